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
import { injectTabGroup } from '../../parts/group-trigger-panel';
import { readTabLabel } from '../labels/read-tab-label';

/** A group that lazy content creates for the printout has missed `beforeprint`. */
let isPrinting = false;

/** Prints the panel of every enabled tab, lazy ones too, each under its tab's label. */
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
    const group = this.#group;
    const undo = this.#undo;
    if (undo.length > 0) return;

    const lists = new Set(group.tabs().map(({ element }) => element.closest('[role="tablist"]')));
    for (const list of lists) {
      if (list) undo.push(forceStyle(list as HTMLElement, 'display', 'none'));
    }
    for (const tab of group.tabs()) {
      const panel = tab.panel();
      if (panel?.tab() !== tab) continue;
      const label = panel.element.ownerDocument.createElement('div');
      label.textContent = readTabLabel(tab);
      label.setAttribute('data-tk-part', 'print-label');
      label.style.cssText = 'font-weight: bold; margin-block: 1em 0.5em; break-after: avoid';
      panel.element.prepend(label);
      undo.push(() => label.remove());
    }
    undo.push(group.override({ eagerContent: true, hidePanel: () => () => undefined }));
  }

  #collapse(): void {
    this.#undo.splice(0).forEach((step) => step());
  }
}
