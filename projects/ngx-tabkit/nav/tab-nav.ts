import {
  type AfterViewChecked,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import {
  oneOf,
  provideStrip,
  type Strip,
  type TabOrientation,
  TABS_DEFAULTS,
} from 'ngx-tabkit/private';
import { Button, injectLooks, ScrollButton } from 'ngx-tabkit/private/bar';
import { NavLinks } from './nav-links';
import { NavList } from './nav-list';

/**
 * A navigation landmark whose links look like tabs. Name it with `aria-label`.
 *
 * ```html
 * <tk-tab-nav aria-label="Settings">
 *   <a tkTabLink routerLink="profile">Profile</a>
 *   <a tkTabLink routerLink="billing">Billing</a>
 * </tk-tab-nav>
 * ```
 */
@Component({
  selector: 'tk-tab-nav',
  imports: [Button, NavList, ScrollButton],
  providers: [NavLinks, provideStrip(() => inject(TabNav).strip)],
  template: `
    @let hasButtons = overflow() === 'buttons' || overflow() === 'auto';
    <div class="tk-bar">
      <div class="tk-bar-side"><ng-content select="[tkTabBarStart]" /></div>
      <!-- No real buttons: a disabled fieldset around a read-only form would turn them off. -->
      @if (hasButtons) {
        <tk-button tkTabScrollButton="start" />
      }
      <div class="tk-slot">
        <div
          tkTabScroller
          tkTabIndicator
          data-tk-part="list"
          [attr.data-orientation]="orientation()"
        >
          <ng-content />
        </div>
      </div>
      @if (hasButtons) {
        <tk-button tkTabScrollButton="end" />
      }
      <ng-content select="tk-tab-menu" />
      <div class="tk-bar-side"><ng-content select="[tkTabBarEnd]" /></div>
    </div>
  `,
  styleUrl: './tab-nav.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'navigation',
    class: 'tk-theme',
    // A Material 2 theme sets its tokens on these classes.
    '[class.mat-mdc-tab-nav-bar]': 'variant() === "material"',
    '[class.mat-mdc-tab-header]': 'variant() === "material"',
    'data-tk-part': 'nav',
    '[attr.data-orientation]': 'orientation()',
    '[attr.data-variant]': 'variant()',
    '[attr.data-align]': 'align()',
    '[attr.data-size]': 'size()',
    '[attr.data-overflow]': 'overflow()',
    '[attr.data-bar]': 'bar()',
    // Browsers take this attribute for `text-align`.
    '[attr.align]': 'null',
  },
})
export class TabNav implements AfterViewChecked {
  readonly #defaults = inject(TABS_DEFAULTS);
  readonly #looks = injectLooks();
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #links = inject(NavLinks);

  /** An underline, a box in a track, tabs as in a browser, or Material's style under the app's Material theme. */
  readonly variant = input(this.#looks.variant(), { transform: this.#looks.variant });

  /** Where the links stand when they leave room. */
  readonly align = input(this.#looks.align(), { transform: this.#looks.align });

  /** A preset of the links' height, padding and font. */
  readonly size = input(this.#looks.size(), { transform: this.#looks.size });

  /** Links that do not fit scroll with buttons, without them, or with them for a mouse only (`auto`), or they wrap. */
  readonly overflow = input(this.#looks.overflow(), { transform: this.#looks.overflow });

  /** With `end`, the line and the indicator are on top, for a bar below its page. It has no app-wide default. */
  readonly bar = input<'start' | 'end', 'start' | 'end' | undefined>('start', {
    transform: oneOf('bar', ['start', 'end'], 'start'),
  });

  /** A row of links, or a column. */
  readonly orientation = input<TabOrientation, TabOrientation | undefined>(
    this.#defaults.orientation,
    { transform: oneOf('orientation', ['horizontal', 'vertical'], this.#defaults.orientation) },
  );

  /** @internal */
  readonly strip: Strip = {
    tabs: this.#links.inOrder,
    selectedTab: this.#links.current,
    orientation: this.orientation,
    list: () => this.#host.querySelector<HTMLElement>('[data-tk-part="list"]') ?? undefined,
    isUsable: (link) => !link.disabled() && !link.element.matches(':disabled, [inert]'),
    isHidden: (link) => link.element.hidden,
  };

  ngAfterViewChecked(): void {
    this.#links.update();
  }
}
