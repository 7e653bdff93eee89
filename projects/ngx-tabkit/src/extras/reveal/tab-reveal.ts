import {
  afterNextRender,
  Directive,
  DOCUMENT,
  ElementRef,
  inject,
  Injector,
  NgZone,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { injectIsBrowser, injectListen } from 'ngx-tabkit/private';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { panelsAround } from '../../parts/panels-around';
import { guardFocusTraps } from '../offscreen/focus-traps';
import { forgetRequests, isEcho, noteRequest } from './echoes';
import { FragmentFollower } from './fragment-follower';
import { reveal, type Show, hideRendered } from './reveal';
import { revealFormErrors, revealNativeErrors } from './reveal-invalid';

const revealingGroups = /* @__PURE__ */ new WeakSet<object>();
const searchablePanels = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Selects the tab that holds a find-in-page match, the target of a `#fragment`, or the first invalid
 * control of a submitted form.
 *
 * ```html
 * <form><tk-tabs aria-label="Checkout" tkTabReveal>…</tk-tabs></form>
 * ```
 */
@Directive({ selector: '[tkTabReveal]', exportAs: 'tkTabReveal' })
export class TabReveal {
  readonly #group = injectTabGroup('tkTabReveal');
  readonly #document = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  readonly #listen = injectListen();

  constructor() {
    if (!injectIsBrowser()) return;
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const injector = inject(Injector);
    const show: Show = (element, onShown) => this.#show(element, onShown);
    revealingGroups.add(this.#group);
    const seam = seamOf(this.#group);
    guardFocusTraps(seam);

    if ('onbeforematch' in host) seam.extend({ hide: () => hideUntilFound });
    const fragment = new FragmentFollower(() => this.#group.tabs(), show);
    this.#listen(host, 'beforematch', ({ target }) => this.#onMatch(target as Element, fragment));
    // What follows a press in the page is a new request.
    this.#listen(window, ['pointerdown', 'keydown'], () => {
      forgetRequests();
      fragment.forgetClick();
    });
    afterNextRender(() => {
      // The form may be around the group or in it, and its events do not leave a shadow root.
      const root = host.isConnected ? host.getRootNode() : this.#document;
      runInInjectionContext(injector, () => revealNativeErrors(root, this.#listen, show));
      revealFormErrors(root, this.#listen, show, injector);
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
  #show(element: Element, onShown?: () => void): void {
    const panel = panelsAround(element).findLast(({ group }) => revealingGroups.has(group));
    if (panel?.group !== this.#group) return;
    void this.#zone.run(() => reveal(element, onShown));
    noteRequest(element);
  }

  /** The browser fires this for a link too. That is left to the follower, which knows the target. */
  #onMatch(panel: Element, fragment: FragmentFollower): void {
    if (!isEcho(panel) && !fragment.isHeadingInto(panel)) this.#show(panel);
    requestAnimationFrame(() => {
      // The browser removes the attribute after this event, even if a guard keeps the tab closed.
      if (searchablePanels.has(panel)) panel.setAttribute('hidden', 'until-found');
    });
  }
}

function hideUntilFound(panel: HTMLElement): () => void {
  // The attribute hides only the content: the panel's own padding and border would still show.
  const restore = hideRendered(panel);
  panel.setAttribute('hidden', 'until-found');
  searchablePanels.add(panel);
  return () => {
    searchablePanels.delete(panel);
    panel.removeAttribute('hidden');
    restore();
  };
}
