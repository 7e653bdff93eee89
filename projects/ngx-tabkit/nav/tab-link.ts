import {
  type AfterViewChecked,
  booleanAttribute,
  Directive,
  ElementRef,
  HostAttributeToken,
  inject,
  Injector,
  input,
  type OnDestroy,
  type OnInit,
} from '@angular/core';
import { injectListen, misplaced, SharedAttribute, writeAttribute } from 'ngx-tabkit/private';
import { type LinkView, NavLinks } from './nav-links';

/**
 * A link of a `tk-tab-nav`: an `<a>` or a `<button>`. The URL decides whether it is the current one,
 * unless you bind `selected`.
 *
 * ```html
 * <a tkTabLink routerLink="billing" [disabled]="!isOwner">Billing</a>
 * ```
 */
@Directive({
  selector: '[tkTabLink]',
  // The attributes that other directives write too, or that follow the bar's state, are in `show`.
  host: {
    'data-tk-part': 'link',
    '[attr.aria-disabled]': 'disabled() || null',
    '[attr.data-disabled]': 'disabled() ? "" : null',
  },
})
export class TabLink implements OnInit, AfterViewChecked, OnDestroy {
  /** Makes this the current link. Once any link of a bar binds it, the URL no longer decides. */
  readonly selected = input<boolean | undefined, unknown>(undefined, {
    transform: booleanAttribute,
  });

  /** Takes the link out of the tab order, and keeps every click and key from it. */
  readonly disabled = input(false, { transform: booleanAttribute });

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #links =
    inject(NavLinks, { optional: true }) ??
    misplaced('tkTabLink', ngDevMode && 'used inside <tk-tab-nav>');
  readonly #role = injectShared(this.#element, 'role');
  readonly #tabIndex = injectShared(this.#element, 'tabindex');
  readonly #view: LinkView = {
    element: this.#element,
    injector: inject(Injector),
    disabled: this.disabled,
    selected: this.selected,
    show: (isCurrent) => this.#show(isCurrent),
  };

  constructor() {
    const element = this.#element;
    // These capture, and so come before `routerLink` and the app's listeners.
    const listen = injectListen();
    listen(element, ['click', 'auxclick'], (event) => this.#stopIfDisabled(event));
    listen(element, 'keydown', (event) => this.#onKey(event as KeyboardEvent));
    if (element.localName === 'button' && !element.hasAttribute('type')) {
      writeAttribute(element, 'type', 'button');
    }
  }

  ngOnInit(): void {
    this.#links.add(this.#view);
  }

  ngAfterViewChecked(): void {
    // A component around the link may be checked without the bar.
    this.#links.updateSoon();
  }

  ngOnDestroy(): void {
    this.#links.remove(this.#view);
  }

  /** Whether the browser gives the element no role, focus or Enter key. */
  #isPlain(): boolean {
    return this.#element.localName !== 'button' && !this.#element.hasAttribute('href');
  }

  #show(isCurrent: boolean): void {
    const element = this.#element;
    const isPlain = this.#isPlain();
    writeAttribute(element, 'aria-current', isCurrent ? 'page' : null);
    writeAttribute(element, 'data-selected', isCurrent ? '' : null);
    this.#role.update((own) => own ?? (isPlain ? 'link' : null));
    this.#tabIndex.update((own) => (this.disabled() ? '-1' : (own ?? (isPlain ? '0' : null))));
  }

  #onKey(event: KeyboardEvent): void {
    const { key, target, repeat } = event;
    if (key === 'Enter' || key === ' ') this.#stopIfDisabled(event);
    if (key === 'Enter' && !repeat && target === this.#element && this.#isPlain()) {
      this.#element.click();
    }
  }

  #stopIfDisabled(event: Event): void {
    if (!this.disabled()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

/** Resets the attribute to the template's, since what a server has left there would pass for the app's. */
function injectShared(element: HTMLElement, name: string): SharedAttribute {
  writeAttribute(element, name, inject(new HostAttributeToken(name), { optional: true }));
  return new SharedAttribute(element, name);
}
