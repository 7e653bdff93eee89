import { DestroyRef, DOCUMENT, inject, NgZone, PendingTasks } from '@angular/core';
import type { ɵSeam } from 'ngx-tabkit';
import { focusedElement } from 'ngx-tabkit/private';
import type { Documents } from '../list/documents';

/**
 * Moves focus from a closing tab to the selected one, and keeps the closing tab until that is painted.
 * If Orca hears of both changes at once, it may not name the tab that now has focus.
 */
export function handOverFocus(documents: Documents, seam: () => ɵSeam): void {
  const page = inject(DOCUMENT);
  const zone = inject(NgZone);
  const tasks = inject(PendingTasks);
  const triggerOf = (document: unknown): HTMLElement | undefined =>
    seam()
      .records()
      .find(({ value }) => value === document)?.trigger.element;

  documents.beforeRemoval = (closing) => {
    const trigger = triggerOf(closing);
    // A page in the background paints no frames.
    if (!trigger || trigger !== focusedElement(trigger) || page.hidden) return undefined;
    triggerOf(documents.list.selected())?.focus({ preventScroll: true });
    const done = tasks.add();
    return zone.runOutsideAngular(afterPaint).finally(done);
  };
  inject(DestroyRef).onDestroy(() => (documents.beforeRemoval = undefined));
}

function afterPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
