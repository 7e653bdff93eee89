import {
  afterNextRender,
  Directive,
  effect,
  inject,
  Injector,
  input,
  type OnChanges,
  type OnDestroy,
  untracked,
} from '@angular/core';
import { findByKey, injectIsBrowser, KEY_IN_URL, keyOf } from 'ngx-tabkit/private';
import { overflowingAround } from '../../dom/scroller-around';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { withPreference } from './preference';
import { type Listener, TabMemory } from './tab-memory';

interface Remembered {
  readonly name: string;
  /** Whether the group had the tab when it was asked for, so that the guards have had their say. */
  readonly wasGuarded: boolean;
}

/**
 * Restores the user's last choice from `localStorage`, and keeps the groups that have the same key in
 * sync.
 *
 * ```html
 * <tk-tabs aria-label="Package manager" tkTabRemember="package-manager">…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabRemember]' })
export class TabRemember implements OnChanges, OnDestroy {
  /** The key under which the choice is stored. While it is empty, nothing is. */
  readonly tkTabRemember = input.required<string>();

  readonly #group = injectTabGroup('tkTabRemember');
  readonly #seam = seamOf(this.#group);
  readonly #injector = inject(Injector);
  readonly #memory = injectIsBrowser() ? inject(TabMemory) : undefined;
  readonly #keyInUrl = inject(KEY_IN_URL, { self: true, optional: true });
  /** The remembered tab, which opens as it arrives, until it has or another is asked for. */
  #awaited: Remembered | undefined;

  readonly #listener: Listener = (name, source) => {
    if (source === 'choice' || this.#keyInUrl?.() === undefined) this.#follow(name);
  };

  constructor() {
    const group = this.#group;
    this.#seam.extend({
      choose: (choice, situation) => {
        const preferred = findByKey(situation.tabs, this.#awaited?.name);
        const revised = withPreference(choice, situation, preferred, !!this.#awaited?.wasGuarded);
        if (!revised.unasked) this.#awaited = undefined;
        return revised;
      },
      onVerdict: (tab, verdict) => {
        if (verdict === 'opened' && keyOf(tab) !== this.#awaited?.name) this.#awaited = undefined;
      },
    });
    group.selectionChange.subscribe(({ reason }) => {
      if (reason === 'pointer' || reason === 'keyboard') this.#save();
    });

    effect((onCleanup) => {
      const [key, name] = [this.tkTabRemember(), this.#keyInUrl?.()];
      const memory = this.#memory;
      if (!memory || !key || name === undefined || name !== this.#selectedName()) return;
      onCleanup(untracked(() => memory.share(key, name, this.#listener)));
    });
  }

  ngOnChanges(): void {
    const key = this.tkTabRemember();
    this.#memory?.listen(this.#listener, key);
    this.#follow(key ? this.#memory?.read(key) : undefined);
  }

  ngOnDestroy(): void {
    this.#memory?.listen(this.#listener, '');
  }

  /** It stays awaited though the group has it, since the tabs may be about to load again. */
  #follow(name: string | undefined): void {
    const tab = findByKey(this.#seam.records(), name);
    this.#awaited = name === undefined ? undefined : { name, wasGuarded: !!tab };
    // Also to the open tab, if that calls off a change that still waits for a guard.
    if (tab && (tab.trigger.part !== this.#group.selectedTab() || this.#group.pendingTab())) {
      void this.#group.select(tab.index);
    }
  }

  #selectedName(): string | undefined {
    return keyOf(this.#seam.recordOf(this.#group.selectedTab()));
  }

  /** Groups further up may change height as they follow. The chosen tab stays under the pointer. */
  #save(): void {
    const tab = this.#group.selectedTab();
    const name = this.#selectedName();
    if (!tab || name === undefined || !this.tkTabRemember()) return;
    const { element } = tab;
    const { top } = element.getBoundingClientRect();
    const keepInPlace = (): void => {
      const moved = element.getBoundingClientRect().top - top;
      if (moved && element.isConnected) {
        overflowingAround(element).scrollBy({ top: moved, behavior: 'instant' });
      }
    };
    this.#memory?.write(this.tkTabRemember(), name, this.#listener);
    keepInPlace();
    afterNextRender(keepInPlace, { injector: this.#injector });
  }
}
