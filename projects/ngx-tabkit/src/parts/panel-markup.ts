import { signal } from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { injectAttempt } from '../engine/attempt';
import type { PanelScene, PanelView } from '../engine/views';
import type { PanelEffect, PanelState } from '../rules/panel-state';
import { hidePanel, undoServerHiding } from './hide-panel';
import { type Part, PartMarkup } from './part-markup';

/** What a panel needs of its lazy content. */
export interface ContentView {
  keepAlive(): boolean | undefined;
  show(state: PanelState['is'], keepAlive: boolean): void;
}

/** A key on the element. A `WeakMap` of every panel would slow the garbage collector down. */
const PANEL = /* @__PURE__ */ Symbol();
type MaybePanel = Node & { [PANEL]?: PanelMarkup };

/** The directive of the panel that a node is, if it is one. */
export function panelPartAt(node: MaybePanel): object | undefined {
  return node[PANEL]?.part;
}

/** Shows a panel's state: on its element, in its lazy content, and as signals. */
export class PanelMarkup extends PartMarkup<Part & { shared(): boolean }> implements PanelView {
  readonly kind = 'panel';
  state: PanelState | undefined;
  hasBeenOpen = false;
  readonly contents = new Set<ContentView>();

  readonly tab = signal<object | undefined>(undefined);

  readonly #isBrowser = injectIsBrowser();
  readonly #hideByDefault: PanelEffect = (panel) => hidePanel(panel, this.#isBrowser);
  readonly #attempt = injectAttempt();
  /** Where the tab stood when it was switched to. A move would play its animation again. */
  #enteredAt: number | undefined;
  #effect: PanelEffect | undefined;
  #undoEffect: (() => void) | undefined;

  get shared(): boolean {
    return this.part.shared();
  }

  prepare(): void {
    undoServerHiding(this.element);
    (this.element as MaybePanel)[PANEL] = this;
  }

  hasContent(): boolean {
    return this.contents.size > 0 || !isEmpty(this.element);
  }

  show({ state, tab, tabs, orientation, direction, keepAlive }: PanelScene): void {
    const { attributes } = this;
    const isSelected = state.is === 'open';
    const wasUnselected = !!this.state && this.state.is !== 'open';
    const hasEntered = isSelected && (wasUnselected || this.#enteredAt === tab?.index);
    this.#enteredAt = hasEntered ? tab?.index : undefined;
    if (isSelected && wasUnselected) this.#settleInnerPanels();
    this.selected.set(isSelected);
    this.tab.set(tab?.trigger.part);

    attributes.offer(
      'aria-labelledby',
      tab?.trigger.id,
      (current) => this.shared && tabs.some(({ trigger }) => trigger.id === current),
    );
    attributes.set('data-selected', isSelected);
    attributes.set('data-entering', hasEntered);
    if (!hasEntered || wasUnselected) attributes.set('data-direction', hasEntered && direction);
    attributes.set('data-disabled', !!tab?.trigger.part.disabled());
    // The element may be a group too, with an orientation of its own.
    attributes.offer('data-orientation', orientation);

    this.state = state;
    this.hasBeenOpen ||= isSelected;
    const isHidden = state.is === 'closed' || state.is === 'prepared';
    this.#apply(state.effect ?? (isHidden ? this.#hideByDefault : undefined));
    for (const content of this.contents) content.show(state.is, keepAlive);
    this.showTabStop(isSelected);
  }

  /** An empty panel cannot be seen, so Tab passes it by. It keeps the focus that it has. */
  showTabStop(isOpen: boolean): void {
    const stop = isOpen && (isEmpty(this.element) ? '-1' : '0');
    this.attributes.offer('tabindex', stop, (current) => current === '0');
  }

  /** A browser restarts the animations of whatever is shown again, but these panels have entered. */
  #settleInnerPanels(): void {
    for (const element of Array.from(this.element.querySelectorAll('[data-entering]'))) {
      const inner = (element as MaybePanel)[PANEL];
      if (!inner) continue;
      inner.#enteredAt = undefined;
      inner.attributes.set('data-entering', false);
      inner.attributes.set('data-direction', false);
    }
  }

  #apply(effect: PanelEffect | undefined): void {
    if (effect === this.#effect) return;
    this.#effect = effect;
    if (this.#undoEffect) this.#attempt(this.#undoEffect);
    this.#undoEffect =
      effect && (this.#attempt(() => effect(this.element)) ?? this.#hideByDefault(this.element));
  }
}

function isEmpty(panel: HTMLElement): boolean {
  return !panel.firstElementChild && !panel.textContent.trim();
}
