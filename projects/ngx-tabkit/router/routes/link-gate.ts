import { hasModifierKey } from '@angular/cdk/keycodes';
import { DestroyRef, ElementRef, inject } from '@angular/core';
import type { TabGroupDirective, TabTrigger } from 'ngx-tabkit';
import { linkOf } from './closest-link';

const NOT_THE_LINK = 'input, textarea, select, [contenteditable], [data-tk-part="close-icon"]';

/**
 * `routerLink` navigates on any click. So the group's guards are asked before a click reaches the
 * link, and it goes on only if they agree at once.
 */
export class LinkGate {
  /** The click that the guards are being asked about, and whether it may go on. */
  private click: { readonly tab: TabTrigger; isAllowed: boolean } | undefined;

  constructor(private readonly group: TabGroupDirective) {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const onClick = (event: MouseEvent): void => this.beforeLink(event);
    host.addEventListener('click', onClick, true);
    inject(DestroyRef).onDestroy(() => host.removeEventListener('click', onClick, true));
  }

  /** Lets a click on this tab go on to its link, and returns whether there is one. */
  letThrough(tab: TabTrigger): boolean {
    if (this.click?.tab !== tab) return false;
    return (this.click.isAllowed = true);
  }

  private beforeLink(event: MouseEvent): void {
    const path = event.composedPath();
    const tab = this.group.tabs().find(({ element }) => path.includes(element));
    if (!tab || !linkOf(tab) || hasModifierKey(event as MouseEvent & KeyboardEvent)) return;
    if (tab.element.contains((path[0] as Element).closest(NOT_THE_LINK))) return;

    const click = (this.click = { tab, isAllowed: tab.selected() });
    if (!tab.disabled()) {
      tab.focus({ preventScroll: true });
      // Enter and Space arrive as a click that the trigger makes itself.
      void this.group.select(tab, event.isTrusted || event.detail ? 'pointer' : 'keyboard');
    }
    this.click = undefined;
    if (click.isAllowed && !tab.disabled()) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
