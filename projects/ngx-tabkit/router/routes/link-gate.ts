import { hasModifierKey } from '@angular/cdk/keycodes';
import { ElementRef, inject, NgZone } from '@angular/core';
import type { TabGroupDirective, TabTrigger } from 'ngx-tabkit';
import { injectListen, isInControlOf, isPressedByKey } from 'ngx-tabkit/private';
import { linkOf } from './closest-link';

/**
 * `routerLink` navigates on any click. So the group's guards are asked before a click reaches the
 * link, and it goes on only if they agree at once.
 */
export class LinkGate {
  private readonly zone = inject(NgZone);
  /** The click that the guards are being asked about, and whether it may go on. */
  private click: { readonly tab: TabTrigger; isAllowed: boolean } | undefined;

  constructor(private readonly group: TabGroupDirective) {
    injectListen()(inject(ElementRef).nativeElement, 'click', (event) => this.beforeLink(event));
  }

  /** Lets a click on this tab go on to its link, and returns whether there is one. */
  letThrough(tab: TabTrigger): boolean {
    if (this.click?.tab !== tab) return false;
    return (this.click.isAllowed = true);
  }

  private beforeLink(event: Event): void {
    const path = event.composedPath();
    const tab = this.group.tabs().find(({ element }) => path.includes(element));
    if (!tab || !linkOf(tab) || hasModifierKey(event as KeyboardEvent)) return;
    if (isInControlOf(tab.element, path[0])) return;

    const click = (this.click = { tab, isAllowed: tab.selected() });
    if (!tab.disabled()) {
      this.zone.run(() => {
        tab.focus({ preventScroll: true });
        void this.group.select(tab, isPressedByKey(tab.element) ? 'keyboard' : 'pointer');
      });
    }
    this.click = undefined;
    if (click.isAllowed && !tab.disabled()) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
