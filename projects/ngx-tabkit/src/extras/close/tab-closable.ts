import {
  type AfterViewChecked,
  booleanAttribute,
  Directive,
  ElementRef,
  inject,
  input,
  type OnDestroy,
  output,
} from '@angular/core';
import {
  injectIsBrowser,
  injectListen,
  isInField,
  misplaced,
  preventDefault,
} from 'ngx-tabkit/private';
import { injectOuterGroup, TabTrigger } from '../../parts/group-trigger-panel';
import { setHint } from '../labels/hints';
import { injectTabsLabels } from '../labels/labels';
import { CloseRequests } from './close-requests';

const MIDDLE_BUTTON = 1;

/** Lets the user ask to close a tab: by Delete or Backspace, a middle click, or its `tkTabCloseIcon`. */
@Directive({
  selector: '[tkTabClosable]',
  host: {
    '[attr.aria-keyshortcuts]': 'shortcut()',
    '(keydown.delete)': 'onDelete($event)',
    // The key that a Mac calls "delete".
    '(keydown.backspace)': 'onDelete($event)',
    '(auxclick)': 'onMouse($event)',
  },
})
export class TabClosable implements AfterViewChecked, OnDestroy {
  /** Set it to `false` for a tab that cannot be closed. */
  readonly tkTabClosable = input(true, { transform: booleanAttribute });

  /** The user asks to close the tab. It stays until the app removes it. */
  readonly tabClose = output();

  private readonly trigger =
    inject(TabTrigger, { self: true, optional: true }) ??
    misplaced('tkTabClosable', 'on an element with tkTabTrigger');

  private readonly group = injectOuterGroup('tkTabClosable');
  private readonly labels = injectTabsLabels();
  private readonly requests = inject(CloseRequests);
  private readonly isBrowser = injectIsBrowser();
  private hint = '';

  constructor() {
    onMousedown((event) => this.onMouse(event));
    this.tabClose.subscribe(() => this.requests.add(this.group, this.trigger, this.labels.closed));
  }

  ngAfterViewChecked(): void {
    setHint(this.trigger.element, 'close', this.hint, this.isBrowser);
  }

  ngOnDestroy(): void {
    this.requests.review(this.group);
  }

  /** @internal */
  close(): void {
    if (this.canClose()) this.tabClose.emit();
  }

  /** It reads the hint as well, since only a binding follows a text that is a signal. */
  protected shortcut(): string | null {
    this.hint = this.canClose() ? this.labels.closeHint : '';
    return this.canClose() ? 'Delete' : null;
  }

  private canClose(): boolean {
    return this.tkTabClosable() && !this.trigger.disabled();
  }

  protected onDelete(event: Event): void {
    if (!this.canClose() || isInField(event.target)) return;
    // A browser can be set to go back on Backspace.
    preventDefault(event);
    // Focus goes to the next tab, so a key that is held down would close them all.
    if (!(event as KeyboardEvent).repeat) this.close();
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
    '(click)': 'onClick($event)',
  },
})
export class TabCloseIcon {
  private readonly closable =
    inject(TabClosable, { optional: true }) ??
    misplaced('tkTabCloseIcon', 'inside a trigger with tkTabClosable');

  constructor() {
    // Focus stays where it is.
    onMousedown(preventDefault);
  }

  protected onClick(event: Event): void {
    // The click must neither open the tab nor follow its link.
    event.stopPropagation();
    preventDefault(event);
    this.closable.close();
  }
}

/** A host listener would wake a block that waits to hydrate, and the click that follows be lost. */
function onMousedown(listener: (event: MouseEvent) => void): void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  injectListen()(host, 'mousedown', (event) => listener(event as MouseEvent));
}
