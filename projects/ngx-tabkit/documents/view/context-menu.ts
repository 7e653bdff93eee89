import { hasModifierKey } from '@angular/cdk/keycodes';
import { CdkContextMenuTrigger, CdkMenu, CdkMenuItem } from '@angular/cdk/menu';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { ɵAnnouncer, injectTabsLabels } from 'ngx-tabkit';
import { ɵMenuOverlay } from 'ngx-tabkit/menu';
import { focusedElement, preventDefault } from 'ngx-tabkit/private';
import { Documents } from '../list/documents';
import { injectLabelOf } from '../list/labels';
import type { OpenDocument } from '../list/open-document';

/** On a tab that has a context menu: opens it by keyboard too, and takes focus back from it. */
@Directive({
  selector: '[tkContextMenuKeys]',
  host: { '(keydown)': 'onKeydown($event)' },
})
export class ContextMenuKeys {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    // The CDK says so just before it removes the menu, and leaves focus to fall to the page.
    inject(CdkContextMenuTrigger).closed.subscribe(() => {
      if (focusedElement(this.#element)?.closest('[data-tk-part="menu"]')) {
        this.#element.focus({ preventScroll: true });
      }
    });
  }

  /** Not every system makes a `contextmenu` event of Shift+F10. */
  protected onKeydown(event: KeyboardEvent): void {
    const isShiftF10 =
      event.key === 'F10' &&
      event.shiftKey &&
      !hasModifierKey(event, 'altKey', 'ctrlKey', 'metaKey');
    if (!isShiftF10) return;
    preventDefault(event);
    const { left, right, bottom } = this.#element.getBoundingClientRect();
    const clientX = getComputedStyle(this.#element).direction === 'rtl' ? right : left;
    this.#element.dispatchEvent(
      new MouseEvent('contextmenu', { clientX, clientY: bottom, cancelable: true }),
    );
  }
}

/** What can be done to one document. */
@Component({
  selector: 'tk-document-menu',
  imports: [CdkMenu, CdkMenuItem, ɵMenuOverlay],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div cdkMenu [tkMenuOverlay]="trigger()" [attr.aria-label]="document().title()">
      <button type="button" cdkMenuItem (cdkMenuItemTriggered)="document().reload()">
        {{ labelOf('reloadTab') }}
      </button>
      @for (item of closers(); track item.label) {
        <button
          type="button"
          cdkMenuItem
          [cdkMenuItemDisabled]="item.documents.length === 0"
          (cdkMenuItemTriggered)="close(item.documents)"
        >
          {{ labelOf(item.label) }}
        </button>
      }
    </div>
  `,
})
export class DocumentMenu {
  readonly document = input.required<OpenDocument>();
  readonly trigger = input.required<HTMLElement>();

  protected readonly labelOf = injectLabelOf();

  readonly #documents = inject(Documents);
  readonly #labels = injectTabsLabels();
  readonly #announcer = inject(ɵAnnouncer);

  protected readonly closers = computed(() => {
    const { list } = this.#documents;
    const [all, own] = [list.all(), this.document()];
    const closable = (documents: readonly OpenDocument[]): OpenDocument[] =>
      documents.filter((one) => list.canClose(one));
    return [
      { label: 'closeTab', documents: closable([own]) },
      { label: 'closeOthers', documents: closable(all.filter((one) => one !== own)) },
      { label: 'closeToRight', documents: closable(all.slice(all.indexOf(own) + 1)) },
    ] as const;
  });

  protected async close(documents: readonly OpenDocument[]): Promise<void> {
    const [own, place] = [this.document(), this.trigger().parentElement ?? undefined];
    const closed = await this.#documents.closeAll(
      documents,
      documents.includes(own) ? undefined : own,
    );
    this.#announcer.announce(
      closed.map(({ title }) => this.#labels.closed(title())).join(', '),
      place,
    );
  }
}
