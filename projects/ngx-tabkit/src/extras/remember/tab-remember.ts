import {
  afterNextRender,
  Directive,
  inject,
  Injector,
  input,
  type OnChanges,
  type OnDestroy,
} from '@angular/core';
import { injectIsBrowser, keyOf, namedTab, scrollerAround } from 'ngx-tabkit/private';
import { injectTabGroup } from '../../parts/group-trigger-panel';
import { withPreference } from './preference';
import { TabMemory } from './tab-memory';

/** Reopens the user's last choice after a reload, and keeps the groups that have the same key in step. */
@Directive({ selector: '[tkTabRemember]' })
export class TabRemember implements OnChanges, OnDestroy {
  /** The key under which the choice is stored. While it is empty, nothing is. */
  readonly tkTabRemember = input.required<string>();

  readonly #group = injectTabGroup('tkTabRemember');
  readonly #injector = inject(Injector);
  readonly #memory = injectIsBrowser() ? inject(TabMemory) : undefined;
  /** The remembered tab, until the group has it. From then on, a change goes through the guards. */
  #awaited: string | undefined;
  /** Whether the open tab was asked for. A remembered one that arrives late does not replace that. */
  #isChosen = false;
  #stopListening: (() => void) | undefined;

  constructor() {
    const group = this.#group;
    group.engine.extend({
      choose: (choice, situation) => {
        if (this.#isChosen) return choice;
        const preferred = situation.tabs[namedTab(group.tabs(), this.#awaited)?.index() ?? -1];
        const revised = withPreference(choice, situation, preferred);
        this.#isChosen = !revised.unasked;
        return revised;
      },
      onVerdict: (_, verdict) => (this.#isChosen ||= verdict === 'opened'),
    });
    group.selectionChange.subscribe(({ reason }) => {
      if (reason === 'pointer' || reason === 'keyboard') this.#save();
    });
  }

  ngOnChanges(): void {
    const key = this.tkTabRemember();
    this.#stopListening?.();
    this.#stopListening = key ? this.#memory?.listen(key, (name) => this.#follow(name)) : undefined;
    this.#follow(key ? this.#memory?.read(key) : undefined);
  }

  ngOnDestroy(): void {
    this.#stopListening?.();
  }

  #follow(name: string | undefined): void {
    const tab = namedTab(this.#group.tabs(), name);
    this.#awaited = tab ? undefined : name;
    // Also to the open tab, if that calls off a change that still waits for a guard.
    if (tab && (!tab.selected() || this.#group.pendingTab())) void this.#group.select(tab);
  }

  /** Groups further up may change height as they follow. The chosen tab stays under the pointer. */
  #save(): void {
    const tab = this.#group.selectedTab();
    const name = keyOf(tab);
    if (!tab || name === undefined || !this.tkTabRemember()) return;
    const { element } = tab;
    const { top } = element.getBoundingClientRect();
    const keepInPlace = (): void => {
      const moved = element.getBoundingClientRect().top - top;
      if (moved && element.isConnected) {
        scrollerAround(element, true).scrollBy({ top: moved, behavior: 'instant' });
      }
    };
    this.#memory?.write(this.tkTabRemember(), name);
    keepInPlace();
    afterNextRender(keepInPlace, { injector: this.#injector });
  }
}
