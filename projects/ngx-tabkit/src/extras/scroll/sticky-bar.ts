import { injectListen } from 'ngx-tabkit/private';
import { scrollerAround } from '../../dom/scroller-around';
import type { ListLayout } from 'ngx-tabkit/private/bar';

const STICKY = '.tk-theme[data-bar="sticky"]';

/**
 * Tells the theme how much a sticky bar covers, as it may wrap or hold something taller than a tab, and
 * whether it sticks below the bar of an outer group. Call it in the injection context of the list.
 */
export function measureStickyBar({ list, measures }: ListLayout): void {
  const listen = injectListen();
  let isListening = false;

  measures.push(function* () {
    const group = list.closest<HTMLElement>('.tk-theme');
    if (!group?.matches(STICKY)) return;
    const height = (list.closest<HTMLElement>('.tk-bar') ?? list).offsetHeight;
    if (!height) return;
    const outer = group.parentElement?.closest(STICKY);
    const isStacked = !!outer && scrollerAround(outer) === scrollerAround(group);
    yield;

    group.style.setProperty('--_bar-height', `${height}px`);
    group.classList.toggle('tk-stacked', isStacked);
    if (!isListening) listen(group, 'scroll', markScrolled);
    isListening = true;
  });
}

/**
 * The scroll margin that keeps content clear of the bar is wrong in a box that scrolls by itself.
 * No selector finds such a box, and to search a panel for one would be slow.
 */
function markScrolled({ target }: Event): void {
  const box = target as Element;
  if (box.scrollTop) box.classList.add('tk-scrolled');
}
