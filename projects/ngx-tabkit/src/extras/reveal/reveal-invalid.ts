import { afterNextRender, type Injector } from '@angular/core';
import type { Listen } from 'ngx-tabkit/private';
import { seamOf } from '../../parts/group-trigger-panel';
import { invalidControls } from './invalid-controls';
import { listenForClicks } from './listen-for-clicks';
import { closedAround, hideRendered, type Show } from './reveal';

const FOCUSABLE =
  ':is(input:not([type="hidden"]), select, textarea, button, [tabindex]):not(:disabled)';

function focusControl(control: Element): void {
  const target = control.matches(FOCUSABLE) ? control : control.querySelector(FOCUSABLE);
  (target as HTMLElement | null)?.focus();
}

/** Enter in a field clicks a button of its form. */
function submitButtonsFor(path: Element[]): Element[] {
  const form = (
    path.find((element) => element.matches('button, input, select')) as HTMLInputElement | undefined
  )?.form;
  const root = form?.getRootNode() as ParentNode | undefined;
  return Array.from(root?.querySelectorAll<HTMLInputElement>('button, input') ?? []).filter(
    (button) => button.form === form && ['submit', 'image'].includes(button.type),
  );
}

/** Reveals the first control that the browser's own validation rejects. */
export function revealNativeErrors(root: Node, listen: Listen, show: Show): void {
  let submitted: HTMLFormElement | null | undefined;
  /** The first invalid control of this frame, and what undoes making it focusable. */
  let first: { control: HTMLElement; undo: (() => void)[]; isAsked: boolean } | undefined;

  const withdraw = (): void => {
    first?.undo.forEach((step) => step());
    first = undefined;
  };

  listenForClicks(submitButtonsFor, ({ currentTarget }) => {
    submitted = (currentTarget as HTMLButtonElement).form;
    setTimeout(() => (submitted = undefined));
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
    const undo = groups.map((group) => seamOf(group).extend({ hide: () => hideRendered }));
    // WebKit decides whether the control can take focus by the layout as it was.
    control.getBoundingClientRect();
    first = { control, undo, isAsked: isSubmit };
    if (isSubmit) show(control, () => control.focus());
  });

  listen(root, 'focusin', (event) => {
    if (event.target !== first?.control || !first.undo.length || first.isAsked) return;
    // Focus comes a second time when a guard's `confirm()` closes.
    first.isAsked = true;
    const { control } = first;
    show(control, () => {
      control.focus();
      control.scrollIntoView({ block: 'nearest' });
    });
  });
}

/** Reveals the first invalid control of an Angular form. */
export function revealFormErrors(root: Node, listen: Listen, show: Show, injector: Injector): void {
  listen(root, 'submit', (event) => {
    const form = event.target as HTMLFormElement;
    if ((event as SubmitEvent).submitter?.hasAttribute('formnovalidate')) return;
    const wasInvalid = form.matches('.ng-invalid') || invalidControls(form).length > 0;

    // With `updateOn: 'submit'`, the classes are right only after the next render.
    afterNextRender(
      () => {
        // A group is followed by the invalid controls in it, if it has any.
        const control = invalidControls(form).find(
          ({ element }, index, all) =>
            !element.contains(all[index + 1]?.element ?? null) && closedAround(element),
        );
        // A form that was accepted and then reset is invalid too, but not dirty.
        if (control && (wasInvalid || control.isDirty)) {
          show(control.element, () => focusControl(control.element));
        }
      },
      { injector },
    );
  });
}
