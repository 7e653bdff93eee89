import { DestroyRef, Directive, effect, inject } from '@angular/core';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { injectTabGroup } from '../../parts/group-trigger-panel';
import { guardFocusTraps, tuckAway } from '../tuck-away';

const needsBox = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();

/** Makes going back to a heavy panel cheap: a panel that has been open keeps its layout while closed. */
@Directive({ selector: '[tkTabFreeze]' })
export class TabFreeze {
  constructor() {
    const group = injectTabGroup('tkTabFreeze');
    if (!injectIsBrowser() || !globalThis.CSS?.supports?.('content-visibility', 'hidden')) return;
    const undo = group.engine.extend({ hide: (hasBeenOpen) => (hasBeenOpen ? freeze : undefined) });
    inject(DestroyRef).onDestroy(undo);
    guardFocusTraps(group);

    // Has the browser remember the size that a panel has while it is open, and give it that once frozen.
    effect(() => {
      group.selectedTab()?.panel()?.element.style.setProperty('contain-intrinsic-size', 'auto 0px');
    });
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
    // Code that looks for tab stops, as the CDK's does, goes by this.
    visibility: 'hidden',
    ...(needsBox.get(panel) && { display: 'block' }),
  });
}
