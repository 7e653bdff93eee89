import { afterNextRender, type Injector } from '@angular/core';
import type { Listen } from 'ngx-tabkit/private';
import { closedAround, tuckAway } from './reveal';

const FOCUSABLE =
  ':is(input:not([type="hidden"]), select, textarea, button, [tabindex]):not(:disabled)';

/** Reveals an element if that is this group's job, and calls `onShown` once it shows. */
export type Show = (element: Element, onShown: () => void) => void;

function focusControl(control: Element): void {
  const target = control.matches(FOCUSABLE) ? control : control.querySelector(FOCUSABLE);
  (target as HTMLElement | null)?.focus();
}

/** Reveals the first control that the browser's own validation rejects. */
export function revealNativeErrors(root: Node, listen: Listen, show: Show): void {
  let submitted: HTMLFormElement | null | undefined;
  /** The first invalid control of this frame, and what undoes making it focusable. */
  let first: { control: HTMLElement; undo: (() => void)[] } | undefined;

  const withdraw = (): void => {
    first?.undo.forEach((step) => step());
    first = undefined;
  };

  listen(root, 'click', ({ target }) => {
    const button = (target as Element).closest?.<HTMLInputElement>('button, input');
    submitted = button?.type === 'submit' || button?.type === 'image' ? button.form : undefined;
    if (submitted) setTimeout(() => (submitted = undefined));
  });

  listen(root, 'invalid', ({ target }) => {
    const control = target as HTMLInputElement;
    const closed = closedAround(control);
    const isSubmit = !!submitted && submitted === control.form;
    if (!closed || (first && !isSubmit)) return;

    withdraw();
    requestAnimationFrame(withdraw);
    submitted = undefined;
    // `requestSubmit()` fires this event, but so does `checkValidity()`, which must open nothing.
    // Only the former goes on to focus the control. So let it, and see whether it does.
    const groups = isSubmit ? [] : closed.map(({ group }) => group);
    first = { control, undo: groups.map((group) => group.override({ hidePanel: tuckAway })) };
    if (isSubmit) show(control, () => control.focus());
  });

  listen(root, 'focusin', (event) => {
    if (event.target !== first?.control || !first.undo.length) return;
    const { control } = first;
    show(control, () => {
      control.focus();
      control.scrollIntoView({ block: 'nearest' });
    });
  });
}

/** Reveals the first invalid control of an Angular form. Its classes spare us `@angular/forms`. */
export function revealFormErrors(root: Node, listen: Listen, show: Show, injector: Injector): void {
  listen(root, 'submit', (event) => {
    const form = event.target as HTMLFormElement;
    const wasInvalid = form.matches('.ng-invalid');
    if ((event as SubmitEvent).submitter?.hasAttribute('formnovalidate')) return;

    // With `updateOn: 'submit'`, the classes are right only after the next render.
    afterNextRender(
      () => {
        const control = Array.from(form.querySelectorAll('.ng-invalid')).find(
          (element) => !element.querySelector('.ng-invalid') && closedAround(element),
        );
        // A form that was accepted and then reset is invalid too, but not dirty.
        if (control && (wasInvalid || control.matches('.ng-dirty'))) {
          show(control, () => focusControl(control));
        }
      },
      { injector },
    );
  });
}
