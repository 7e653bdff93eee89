import { hasModifierKey } from '@angular/cdk/keycodes';
import { afterRenderEffect, DestroyRef, inject, NgZone } from '@angular/core';
import { ɵisClickForControl, ɵseamOf, type TabGroupDirective, type TabTrigger } from 'ngx-tabkit';
import { isPressedByKey, listen } from 'ngx-tabkit/private';
import { linkOf } from 'ngx-tabkit/private/links';
import { TabNavigator } from '../url/tab-navigator';

/** These take a click for themselves, so the link around them is not followed. */
const TOGGLES = 'label, input[type="checkbox"], input[type="radio"]';

/** Whether a tab's link opens in another window, which leaves this one as it is. */
export function opensElsewhere(tab: TabTrigger): boolean {
  return tab.element.matches('a[href][target]:not([target="_self"])');
}

/**
 * `routerLink` navigates on any click. So the group's guards are asked just before a click reaches
 * the link, and it goes on only if they agree at once.
 */
export class LinkGate {
  readonly #zone = inject(NgZone);
  readonly #navigator = inject(TabNavigator);
  readonly #destroyRef = inject(DestroyRef);
  /** The click that the guards are being asked about, and whether it may go on. */
  #click: { readonly tab: TabTrigger; isAllowed: boolean } | undefined;

  /** @param afterClick Called once a click that was let through is over, wherever it has ended. */
  constructor(
    private readonly group: TabGroupDirective,
    private readonly afterClick: () => void,
  ) {
    // On each trigger, because a portal can take the list out of the group's element.
    afterRenderEffect((onCleanup) => {
      for (const tab of group.tabs()) {
        const listener = (event: Event): void => this.#onWayDown(tab, event as MouseEvent);
        onCleanup(listen(tab.element, ['click', 'auxclick'], listener));
      }
    });
  }

  /** Lets a click on this tab go on to its link, and returns whether there is one. */
  letThrough(tab: TabTrigger): boolean {
    if (this.#click?.tab !== tab) return false;
    return (this.#click.isAllowed = true);
  }

  #onWayDown(tab: TabTrigger, event: MouseEvent): void {
    if (!linkOf(tab)) return;
    const { element } = tab;
    const isAnchor = element.matches('a[href]');
    const isModified = hasModifierKey(event as MouseEvent & KeyboardEvent);
    const isForBrowser =
      event.type !== 'click' || (isAnchor && (isModified || opensElsewhere(tab)));
    if (isForBrowser && ɵseamOf(this.group).isUsable(tab)) return;

    // If the click is stopped before `routerLink` has it, the browser would load the link's page.
    const path = event.composedPath();
    if (isAnchor && !(path[0] as Element).closest(TOGGLES)) event.preventDefault();
    if (event.type !== 'click') return;

    // The trigger's content has its turn first, and may keep the click for itself.
    const child: EventTarget | undefined = path[path.indexOf(element) - 1];
    if (!child) return this.#atLink(tab, event);
    const onWayUp = (other: Event): void => {
      if (other === event && !event.cancelBubble) this.#atLink(tab, event);
    };
    setTimeout(listen(child, 'click', onWayUp, false));
  }

  #atLink(tab: TabTrigger, event: MouseEvent): void {
    if (ɵisClickForControl(event, tab.element)) return event.stopPropagation();

    if (!ɵseamOf(this.group).isUsable(tab) || !this.#zone.run(() => this.#askGuards(tab))) {
      event.preventDefault();
      return event.stopPropagation();
    }
    this.#navigator.claim();
    setTimeout(() => {
      this.#navigator.release();
      if (!this.#destroyRef.destroyed) this.afterClick();
    });
  }

  #askGuards(tab: TabTrigger): boolean {
    const click = (this.#click = { tab, isAllowed: tab.selected() });
    tab.focus({ preventScroll: true });
    void this.group.select(tab, isPressedByKey(tab.element) ? 'keyboard' : 'pointer');
    this.#click = undefined;
    return click.isAllowed;
  }
}
