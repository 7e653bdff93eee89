import { DestroyRef, Directive, inject } from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { injectTabGroup, seamOf } from '../../parts/group-trigger-panel';
import { guardFocusTraps } from '../offscreen/focus-traps';
import { moveOffscreen } from '../offscreen/offscreen';
import { freezingGroups, injectHoldWidth } from './held-width';

const needsBox = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();

/**
 * Makes going back to a heavy panel quick: once shown, a panel keeps its layout while it is hidden.
 *
 * ```html
 * <tk-tabs aria-label="Reports" tkTabFreeze>…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabFreeze]' })
export class TabFreeze {
  constructor() {
    const seam = seamOf(injectTabGroup('tkTabFreeze'));
    if (!injectIsBrowser() || !globalThis.CSS?.supports?.('content-visibility', 'hidden')) return;
    const holdWidth = injectHoldWidth();
    let open: HTMLElement | undefined;
    const undo = seam.extend({
      yields: true,
      hide: ({ hasBeenOpen }, is) => (hasBeenOpen || is === 'prepared' ? freeze : undefined),
      onShown: (selected) => {
        if (open === selected?.panel?.element) return;
        open = selected?.panel?.element;
        if (!open) return;
        // Has the browser remember the size that the panel has while it is open, and give it that once frozen.
        open.style.setProperty('contain-intrinsic-size', 'auto 0px');
        holdWidth(open);
      },
    });
    inject(DestroyRef).onDestroy(undo);
    guardFocusTraps(seam);
    freezingGroups.add(seam);
  }
}

/** No `inert` and no other `display`: either would have the browser style the content again. */
function freeze(panel: HTMLElement): () => void {
  // On these, `content-visibility` has no effect. It is asked once, since asking costs a restyle.
  if (!needsBox.has(panel)) {
    needsBox.set(panel, /contents|table/.test(getComputedStyle(panel).display));
  }
  return moveOffscreen(panel, {
    'content-visibility': 'hidden',
    // Code that looks for tab stops, as the CDK's does, goes by this.
    visibility: 'hidden',
    ...(needsBox.get(panel) && { display: 'block' }),
  });
}
