import { DestroyRef, Directive, effect, inject, NgZone } from '@angular/core';
import { injectIsBrowser, injectTabsLabels } from 'ngx-tabkit/private';
import { injectAttempt } from '../../engine/attempt';
import { injectTabGroup } from '../../parts/group-trigger-panel';
import { readTabLabel } from '../labels/read-tab-label';
import { Announcer } from './announcer';

/** A guard that answers sooner is not worth a word. */
const PATIENCE = 1000;

/** Tells a screen reader when a guard has waited for a second, and when it refuses. */
@Directive({ selector: '[tkTabAnnounce]' })
export class TabAnnounce {
  readonly #group = injectTabGroup('tkTabAnnounce');
  readonly #labels = injectTabsLabels();
  readonly #announcer = inject(Announcer);

  constructor() {
    if (!injectIsBrowser()) return;
    const zone = inject(NgZone);
    const attempt = injectAttempt();
    const undo = this.#group.engine.extend({
      onVerdict: (tab, verdict) => {
        if (tab && verdict === 'refused') attempt(() => this.#say(verdict, tab.trigger.element));
      },
    });
    inject(DestroyRef).onDestroy(undo);

    effect((onCleanup) => {
      const tab = this.#group.pendingTab();
      if (!tab) return;
      const timer = zone.runOutsideAngular(() =>
        setTimeout(() => this.#say('waiting', tab.element), PATIENCE),
      );
      onCleanup(() => clearTimeout(timer));
    });
  }

  #say(what: 'waiting' | 'refused', element: HTMLElement): void {
    if (!element.isConnected) return;
    this.#announcer.announce(this.#labels[what](readTabLabel({ element })), element);
  }
}
