import { hasModifierKey } from '@angular/cdk/keycodes';
import {
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectorRef,
  Directive,
  ElementRef,
  inject,
  input,
  NgZone,
  type OnDestroy,
  output,
} from '@angular/core';
import {
  injectIsBrowser,
  injectListen,
  injectTabsLabels,
  misplaced,
  preventDefault,
} from 'ngx-tabkit/private';
import { originOf } from '../../dom/event-origin';
import { isInField, markAsControl } from '../../dom/fields';
import { injectOuterGroup, seamOf, TabTrigger } from '../../parts/group-trigger-panel';
import { setHint } from '../labels/hints';
import { CloseRequests } from './close-requests';
import { listenThroughList } from './list-listeners';

const MIDDLE_BUTTON = 1;
/** A Mac calls Backspace "delete". */
const KEYS = ['Delete', 'Backspace'];

/**
 * Emits `(tabClose)` on Delete or Backspace, a middle click, or a click on its `tkTabCloseIcon`. You
 * remove the tab.
 *
 * ```html
 * <button tkTabTrigger tkTabClosable (tabClose)="remove(file)">Notes <span tkTabCloseIcon></span></button>
 * ```
 */
@Directive({
  selector: '[tkTabClosable]',
  host: { '[attr.aria-keyshortcuts]': 'shortcut()' },
})
export class TabClosable implements AfterViewChecked, OnDestroy {
  /** Set it to `false` for a tab that cannot be closed. */
  readonly tkTabClosable = input(true, { transform: booleanAttribute });

  /** The user asks to close the tab. It stays until the app removes it. */
  readonly tabClose = output();

  readonly #trigger =
    inject(TabTrigger, { self: true, optional: true }) ??
    misplaced('tkTabClosable', ngDevMode && 'on an element with tkTabTrigger');

  readonly #group = injectOuterGroup('tkTabClosable');
  readonly #labels = injectTabsLabels();
  readonly #requests = inject(CloseRequests);
  readonly #isBrowser = injectIsBrowser();
  #hint = '';
  #stopListening: (() => void) | undefined;

  constructor() {
    this.tabClose.subscribe(() =>
      this.#requests.add(this.#group, this.#trigger, this.#labels.closed),
    );
  }

  ngAfterViewChecked(): void {
    setHint(this.#trigger.element, 'close', this.#hint, this.#isBrowser);
    if (this.#isBrowser && this.tkTabClosable()) this.#stopListening ??= this.#listen();
  }

  ngOnDestroy(): void {
    this.#stopListening?.();
    this.#requests.review(this.#group);
  }

  /** @internal */
  close(): void {
    if (this.#canClose()) this.tabClose.emit();
  }

  /** It reads the hint as well, since only a binding follows a text that is a signal. */
  protected shortcut(): string | null {
    const canClose = this.#canClose();
    this.#hint = canClose ? this.#labels.closeHint : '';
    return canClose ? 'Delete' : null;
  }

  #canClose(): boolean {
    return this.tkTabClosable() && seamOf(this.#group).isUsable(this.#trigger);
  }

  #listen(): () => void {
    const { element, injector } = this.#trigger;
    const zone = injector.get(NgZone);
    const listener = (event: Event): void => {
      if (!isForClosing(event) || !this.#canClose() || isInField(originOf(event))) return;
      // Or the browser goes back, starts to scroll by itself, or opens a link in a tab of its own.
      preventDefault(event);
      // Focus goes to the next tab, so a key that is held down would close them all.
      if (event.type === 'mousedown' || (event as KeyboardEvent).repeat) return;
      zone.run(() => {
        injector.get(ChangeDetectorRef).markForCheck();
        this.close();
      });
    };
    return zone.runOutsideAngular(() => listenThroughList(seamOf(this.#group), element, listener));
  }
}

/**
 * The icon that closes a tab on a click. ARIA allows no button inside a tab, so it is hidden from
 * screen readers.
 *
 * ```html
 * <button tkTabTrigger tkTabClosable>Notes <span tkTabCloseIcon>×</span></button>
 * ```
 */
@Directive({
  selector: '[tkTabCloseIcon]',
  host: {
    'aria-hidden': 'true',
    'data-tk-part': 'close-icon',
    '(click)': 'onClick($event)',
  },
})
export class TabCloseIcon {
  readonly #closable =
    inject(TabClosable, { optional: true }) ??
    misplaced('tkTabCloseIcon', ngDevMode && 'inside a trigger with tkTabClosable');

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    markAsControl(element);
    // Focus stays where it is. A host listener would wake a block that waits to hydrate, and the
    // click that follows be lost.
    injectListen()(element, 'mousedown', preventDefault);
  }

  protected onClick(event: Event): void {
    // The click must neither open the tab nor follow its link.
    event.stopPropagation();
    preventDefault(event);
    this.#closable.close();
  }
}

function isForClosing(event: Event): boolean {
  return event.type === 'keydown'
    ? KEYS.includes((event as KeyboardEvent).key) && !hasModifierKey(event as KeyboardEvent)
    : (event as MouseEvent).button === MIDDLE_BUTTON;
}
