import { afterNextRender, EnvironmentInjector, inject, Injectable } from '@angular/core';
import type { TabGroupDirective, TabTrigger } from '../../parts/group-trigger-panel';
import { Announcer, layerAround } from '../announce/announcer';
import { readTabLabel } from '../labels/read-tab-label';

interface Request {
  readonly isFor: (tab: TabTrigger) => boolean;
  readonly text: string;
  readonly place: Element | undefined;
}

/** Announces the tabs that the user has asked to close, once they are gone. It outlives their group. */
@Injectable({ providedIn: 'root' })
export class CloseRequests {
  readonly #injector = inject(EnvironmentInjector);
  readonly #announcer = inject(Announcer);
  readonly #requests = new WeakMap<TabGroupDirective, Request[]>();

  add(group: TabGroupDirective, trigger: TabTrigger, textFor: (label: string) => string): void {
    const value = trigger.value() ?? undefined;
    const label = readTabLabel(trigger);
    // Under `track $index`, the trigger stays and becomes another tab.
    const isFor = (tab: TabTrigger): boolean =>
      value === undefined
        ? tab === trigger && readTabLabel(tab) === label
        : Object.is(tab.value(), value);
    const others = this.#requests.get(group)?.filter((other) => !other.isFor(trigger)) ?? [];
    const place = layerAround(trigger.element);
    this.#requests.set(group, [...others, { isFor, text: textFor(label), place }]);
  }

  /** To be called when any trigger of a group is destroyed. */
  review(group: TabGroupDirective): void {
    const injector = this.#injector;
    if (!this.#requests.get(group)?.length || injector.destroyed) return;
    afterNextRender(() => this.#announceGone(group), { injector });
  }

  #announceGone(group: TabGroupDirective): void {
    const requests = this.#requests.get(group) ?? [];
    const left = group.tabs().filter(({ element }) => element.isConnected);
    const gone = requests.filter(({ isFor }) => !left.some(isFor));
    this.#requests.set(
      group,
      requests.filter((request) => !gone.includes(request)),
    );
    // A destroyed group keeps its last tabs. If they were several, the page was left.
    if (left.length === 0 && group.tabs().length > 1) return;
    this.#announcer.announce(gone.map(({ text }) => text).join(', '), gone[0]?.place);
  }
}
