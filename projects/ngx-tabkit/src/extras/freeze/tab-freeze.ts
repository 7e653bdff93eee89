import { DestroyRef, Directive, inject } from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { injectTabGroup } from '../../parts/group-trigger-panel';
import { tuckAway } from '../../parts/tuck-away';

const needsBox = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();

/**
 * Makes heavy panels cheap. A panel that has been open keeps its layout while it is closed, and its
 * kept lazy content is not checked until it opens again.
 */
@Directive({ selector: '[tkTabFreeze]' })
export class TabFreeze {
  constructor() {
    const group = injectTabGroup('tkTabFreeze');
    if (!injectIsBrowser()) return;
    const canFreeze = globalThis.CSS?.supports?.('content-visibility', 'hidden');
    const undo = group.engine.extend({
      keepClosed: (_, hasBeenOpen) => ({
        content: 'paused',
        hide: canFreeze && hasBeenOpen ? freeze : undefined,
      }),
    });
    inject(DestroyRef).onDestroy(undo);
  }
}

/** No `inert` and no other `display`: either would have the browser style the content again. */
function freeze(panel: HTMLElement): () => void {
  // On these, `content-visibility` has no effect. It is asked once, since asking costs a restyle.
  if (!needsBox.has(panel)) {
    needsBox.set(panel, /contents|table/.test(getComputedStyle(panel).display));
  }
  return tuckAway(panel, {
    'content-visibility': 'hidden',
    ...(needsBox.get(panel) && { display: 'block' }),
  });
}
