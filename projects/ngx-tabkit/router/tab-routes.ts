import { hasModifierKey } from '@angular/cdk/keycodes';
import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  inject,
  type OnInit,
} from '@angular/core';
import { Router, RouterLink, RouterLinkActive } from '@angular/router';
import { injectTabGroup, type TabTrigger } from 'ngx-tabkit';
import { closeness } from './link-match';
import { UrlEditor } from './url-editor';
import { UrlSync } from './url-sync';

const NOT_THE_LINK = 'input, textarea, select, [contenteditable], [data-tk-part="close-icon"]';

const linkOf = (tab: TabTrigger | undefined): RouterLink | null | undefined =>
  tab?.injector.get(RouterLink, null, { self: true });

/** For triggers with a `routerLink`, and a `shared` panel around the `router-outlet`. */
@Directive({ selector: '[tkTabRoutes]' })
export class TabRoutes implements OnInit {
  private readonly group = injectTabGroup('tkTabRoutes');
  private readonly router = inject(Router);
  private readonly editor = inject(UrlEditor);
  private readonly errors = inject(ErrorHandler);
  /** The click that is on its way to a link, and whether every guard has agreed to it. */
  private click: { readonly tab: TabTrigger; isAllowed: boolean } | undefined;

  private readonly sync = new UrlSync(this.group, {
    // When the URL has changed, the router has replaced the outlet's content already.
    isGuarded: false,
    keyOf: (tab) => this.keyOf(tab),
    read: () => this.keyOf(this.find()),
    find: () => this.find(),
    defaultIndex: () => -1,
    write: (tab, isCorrection, onStart) => {
      onStart();
      if (this.click && this.click.tab === tab) this.click.isAllowed = true;
      else this.navigate(tab, isCorrection);
    },
  });

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const onClick = (event: MouseEvent): void => this.beforeLink(event);
    host.addEventListener('click', onClick, true);
    inject(DestroyRef).onDestroy(() => host.removeEventListener('click', onClick, true));
    this.group.override({ activation: 'manual' });
  }

  ngOnInit(): void {
    this.sync.connect(-1);
  }

  /**
   * `routerLink` navigates on any click. So the group's guards are asked as the click comes down, and
   * it goes on to the link only if they agree at once. If they agree later, `navigate` stands in.
   */
  private beforeLink(event: MouseEvent): void {
    const path = event.composedPath();
    const tab = this.group.tabs().find(({ element }) => path.includes(element));
    const isModified = hasModifierKey(event as MouseEvent & KeyboardEvent);
    if (
      !tab ||
      !linkOf(tab) ||
      isModified ||
      tab.element.contains((path[0] as Element).closest(NOT_THE_LINK))
    )
      return;

    const click = (this.click = { tab, isAllowed: tab.selected() });
    if (!tab.disabled()) {
      tab.focus({ preventScroll: true });
      // Enter and Space arrive as a click that the trigger makes itself.
      void this.group.select(tab, event.isTrusted || event.detail ? 'pointer' : 'keyboard');
    }
    this.click = undefined;
    if (click.isAllowed && !tab.disabled()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private navigate(tab: TabTrigger | undefined, isCorrection: boolean): void {
    const link = linkOf(tab);
    if (!link?.urlTree) return;
    const { state, info, skipLocationChange } = link;
    const replaceUrl = isCorrection || link.replaceUrl;
    this.router
      .navigateByUrl(link.urlTree, { state, info, skipLocationChange, replaceUrl })
      .catch((error: unknown) => this.errors.handleError(error));
  }

  private keyOf(tab: TabTrigger | undefined): string | undefined {
    const url = linkOf(tab)?.urlTree;
    return url ? this.router.serializeUrl(url) : undefined;
  }

  private find(): TabTrigger | undefined {
    const url = this.editor.current;
    let best: TabTrigger | undefined;
    let bestScore = -1;
    for (const tab of this.group.tabs()) {
      const link = linkOf(tab)?.urlTree;
      const options = tab.injector.get(RouterLinkActive, null, {
        self: true,
      })?.routerLinkActiveOptions;
      const isExact = !!options && ('exact' in options ? options.exact : options.paths === 'exact');
      const score = link ? closeness(link, url, isExact) : -1;
      if (score > bestScore) [best, bestScore] = [tab, score];
    }
    return best;
  }
}
