import {
  afterNextRender,
  DestroyRef,
  Directive,
  effect,
  inject,
  NgZone,
  untracked,
} from '@angular/core';
import { injectListen } from 'ngx-tabkit/private';
import { forceStyle } from '../../parts/force-style';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { readTabLabel } from '../labels/read-tab-label';

/** A group that lazy content creates for the printout has missed `beforeprint`. */
let isPrinting = false;

/**
 * Prints the panel of every enabled tab, lazy ones too, each under its tab's label.
 *
 * ```html
 * <tk-tabs aria-label="Invoice" tkTabPrintAll>…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabPrintAll]' })
export class TabPrintAll {
  readonly #group = injectTabGroup('tkTabPrintAll');
  readonly #undo: (() => void)[] = [];

  constructor() {
    const zone = inject(NgZone);
    const listen = injectListen();

    afterNextRender(() => {
      listen(window, 'beforeprint', () => {
        isPrinting = true;
        zone.run(() => this.#expand());
      });
      listen(window, 'afterprint', () => {
        isPrinting = false;
        this.#collapse();
      });
    });
    effect(() => this.#group.tabs().length > 0 && isPrinting && untracked(() => this.#expand()));
    inject(DestroyRef).onDestroy(() => (isPrinting &&= this.#undo.length === 0));
  }

  #expand(): void {
    const seam = seamOf(this.#group);
    const list = seam.list();
    if (this.#undo.length > 0) return;

    const tabs = seam
      .records()
      .filter(({ trigger, panel }) => !panel?.shared || trigger.part === seam.selectedTab());
    const panels = tabs.flatMap(({ panel }) => panel?.element ?? []);
    this.#undo.push(
      ...(list ? [forceStyle(list, 'display', 'none')] : []),
      ...tabs.flatMap(({ trigger, panel }) =>
        panel ? addLabel(panel.element, readTabLabel(trigger)) : [],
      ),
      ...putInOrder(panels),
      seam.extend({ stateOf: (_, tab) => (tab && !tab.disabled ? { is: 'beside' } : undefined) }),
    );
  }

  #collapse(): void {
    this.#undo.splice(0).forEach((step) => step());
  }
}

function addLabel(panel: HTMLElement, text: string): () => void {
  const label = panel.ownerDocument.createElement('div');
  label.textContent = text;
  label.setAttribute('data-tk-part', 'print-label');
  label.style.cssText = 'font-weight: bold; margin-block: 1em 0.5em; break-after: avoid';
  panel.prepend(label);
  return () => label.remove();
}

/** Where tabs were reordered and their panels stayed, CSS orders those: a move would reload their frames. */
function putInOrder(panels: readonly HTMLElement[]): (() => void)[] {
  const parent = panels[0]?.parentElement;
  if (!parent || panels.some((panel) => panel.parentElement !== parent)) return [];
  const children = Array.from(parent.children) as HTMLElement[];
  const queue = [...panels];
  const ordered = children.map((child) => (panels.includes(child) && queue.shift()) || child);
  if (ordered.every((child, index) => child === children[index])) return [];
  return [
    forceStyle(parent, 'display', 'flex'),
    forceStyle(parent, 'flex-direction', 'column'),
    ...ordered.map((child, index) => forceStyle(child, 'order', `${index}`)),
  ];
}
