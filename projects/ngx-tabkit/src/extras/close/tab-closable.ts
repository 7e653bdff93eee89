import { booleanAttribute, Directive, inject, input, output } from '@angular/core';
import { isInField, preventDefault } from 'ngx-tabkit/private';
import { TabTrigger } from '../../parts/group-trigger-panel';

const MIDDLE_BUTTON = 1;

/** Lets the user ask to close a tab: by Delete, a middle click, or its `tkTabCloseIcon`. */
@Directive({
  selector: '[tkTabClosable]',
  host: {
    '[attr.aria-keyshortcuts]': 'canClose() ? "Delete" : null',
    '(keydown.delete)': 'onDelete($event)',
    '(mousedown)': 'onMouse($event)',
    '(auxclick)': 'onMouse($event)',
  },
})
export class TabClosable {
  /** Set it to `false` for a tab that cannot be closed. */
  readonly tkTabClosable = input(true, { transform: booleanAttribute });

  /** The user asks to close the tab. It stays until the app removes it. */
  readonly tabClose = output();

  private readonly trigger =
    inject(TabTrigger, { self: true, optional: true }) ??
    misplaced('tkTabClosable must be on an element with tkTabTrigger');

  /** @internal */
  close(): void {
    if (this.canClose()) this.tabClose.emit();
  }

  protected canClose(): boolean {
    return this.tkTabClosable() && !this.trigger.disabled();
  }

  protected onDelete(event: Event): void {
    // Focus goes to the next tab, so a key that is held down would close them all.
    if (!(event as KeyboardEvent).repeat && !isInField(event.target)) this.close();
  }

  protected onMouse(event: MouseEvent): void {
    if (event.button !== MIDDLE_BUTTON || !this.canClose() || isInField(event.target)) return;
    // Or the browser starts to scroll by itself, or opens a link in a new tab of its own.
    preventDefault(event);
    if (event.type === 'auxclick') this.close();
  }
}

/** The mark in a closable trigger that a pointer clicks. A tab may hold no control, so it is none. */
@Directive({
  selector: '[tkTabCloseIcon]',
  host: {
    'aria-hidden': 'true',
    'data-tk-part': 'close-icon',
    '(mousedown)': 'keepFocus($event)',
    '(click)': 'onClick($event)',
  },
})
export class TabCloseIcon {
  private readonly closable =
    inject(TabClosable, { optional: true }) ??
    misplaced('tkTabCloseIcon must be inside a trigger with tkTabClosable');

  protected keepFocus(event: Event): void {
    preventDefault(event);
  }

  protected onClick(event: Event): void {
    // The click must neither open the tab nor follow its link.
    event.stopPropagation();
    preventDefault(event);
    this.closable.close();
  }
}

function misplaced(rule: string): never {
  throw new Error(`ngx-tabkit: ${rule}.`);
}
