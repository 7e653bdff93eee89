import { DestroyRef, Directive, effect, inject, NgZone } from '@angular/core';
import { injectIsBrowser, injectTabsLabels } from 'ngx-tabkit/private';
import { injectAttempt } from '../../engine/attempt';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { readTabLabel } from '../labels/read-tab-label';
import { Announcer } from './announcer';

/** A guard that answers sooner is not worth a word. */
const PATIENCE = 1000;

/**
 * Tells a screen reader when a guard has waited for a second, how that ends, and when one refuses.
 *
 * ```html
 * <tk-tab-group tkTabAnnounce [canChange]="confirmLeave">…</tk-tab-group>
 * ```
 */
@Directive({ selector: '[tkTabAnnounce]' })
export class TabAnnounce {
  readonly #group = injectTabGroup('tkTabAnnounce');
  readonly #labels = injectTabsLabels();
  readonly #announcer = inject(Announcer);

  constructor() {
    if (!injectIsBrowser()) return;
    const zone = inject(NgZone);
    const attempt = injectAttempt();
    const undo = seamOf(this.#group).extend({
      onVerdict: (tab, verdict) => {
        if (tab && verdict === 'refused') attempt(() => this.#say(verdict, tab.trigger.element));
      },
    });
    inject(DestroyRef).onDestroy(undo);

    effect((onCleanup) => {
      const tab = this.#group.pendingTab();
      if (!tab) return;
      let hasWaited = false;
      const tell = (): void => {
        hasWaited = true;
        this.#say('waiting', tab.element);
      };
      const timer = zone.runOutsideAngular(() => setTimeout(tell, PATIENCE));
      onCleanup(() => {
        clearTimeout(timer);
        if (hasWaited && tab.selected()) this.#say('opened', tab.element);
      });
    });
  }

  #say(what: 'waiting' | 'opened' | 'refused', element: HTMLElement): void {
    if (!element.isConnected) return;
    this.#announcer.announce(this.#labels[what](readTabLabel({ element })), element);
  }
}
