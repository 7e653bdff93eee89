import { Location } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  DestroyRef,
  Directive,
  DOCUMENT,
  ElementRef,
  inject,
  Injector,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { injectIsBrowser, injectListen } from 'ngx-tabkit/private';
import { injectTabGroup } from '../../parts/group-trigger-panel';
import { panelsAround } from '../../parts/panels-around';
import { closedAround, reveal, tuckAway } from './reveal';
import { revealFormErrors, revealNativeErrors, type Show } from './reveal-invalid';

const revealingGroups = /* @__PURE__ */ new WeakSet<object>();
const searchablePanels = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Opens the tab that holds what the user is sent to: a find-in-page match, the target of a
 * `#fragment`, or the first invalid control of a submitted form.
 */
@Directive({ selector: '[tkTabReveal]', exportAs: 'tkTabReveal' })
export class TabReveal {
  private readonly group = injectTabGroup('tkTabReveal');
  private readonly document = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private readonly listen = injectListen();

  constructor() {
    if (!injectIsBrowser()) return;
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const injector = inject(Injector);
    const show: Show = (element, onShown) => this.show(element, onShown);
    revealingGroups.add(this.group);

    if ('onbeforematch' in host) this.group.override({ hidePanel: hideUntilFound });
    this.listen(host, 'beforematch', ({ target }) => this.onMatch(target as HTMLElement));
    this.followFragment();
    afterNextRender(() => {
      // The form may be around the group or in it, and its events do not leave a shadow root.
      const root = host.isConnected ? host.getRootNode() : this.document;
      revealNativeErrors(root, this.listen, show);
      revealFormErrors(root, this.listen, show, injector);
    });
  }

  /**
   * Opens every tab around an element, in this group and in those around or inside it. Resolves to
   * `false` if one of them is disabled or a guard refuses.
   */
  reveal(element: Element): Promise<boolean> {
    return untracked(() => reveal(element));
  }

  /** Of nested groups, only the innermost acts, so that each guard is asked once. */
  private show(element: Element, onShown?: () => void): void {
    const panel = panelsAround(element).findLast(({ group }) => revealingGroups.has(group));
    if (panel?.group === this.group) void this.zone.run(() => reveal(element, onShown));
  }

  private onMatch(target: HTMLElement): void {
    this.show(target);
    // The browser removes the attribute after this event, even if a guard keeps the tab closed.
    requestAnimationFrame(() => {
      if (searchablePanels.has(target)) target.setAttribute('hidden', 'until-found');
    });
  }

  private followFragment(): void {
    // The last `#`, since a hash location strategy has one before it.
    const read = (): string => this.document.location.hash.split('#').pop() ?? '';
    const fragment = signal(read());
    const update = (): void => fragment.set(read());
    this.listen(window, 'hashchange', update);
    // The router changes the URL without an event.
    inject(DestroyRef).onDestroy(inject(Location).onUrlChange(update));

    let followed = '';
    afterRenderEffect(() => {
      // The target may arrive with its tab.
      this.group.tabs();
      const id = fragment();
      if (id === followed) return;
      const target = this.document.getElementById(id) ?? this.document.getElementById(decode(id));
      followed = target ? id : '';
      untracked(() => {
        if (target && closedAround(target)?.length)
          this.show(target, () => target.scrollIntoView());
      });
    });
  }
}

function hideUntilFound(panel: HTMLElement): () => void {
  // The attribute hides only the content: the panel's own padding and border would still show.
  const restore = tuckAway(panel);
  panel.setAttribute('hidden', 'until-found');
  searchablePanels.add(panel);
  return () => {
    searchablePanels.delete(panel);
    panel.removeAttribute('hidden');
    restore();
  };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
