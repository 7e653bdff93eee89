import { scrollerAround } from 'ngx-tabkit/private';

const STICKY = '.tk-theme[data-bar="sticky"]';

/**
 * Tells the theme how much a sticky bar covers, as it may wrap or hold something taller than a tab,
 * and whether it sticks below the bar of an outer group.
 */
export function measureSticky(list: HTMLElement): () => void {
  const group = list.closest<HTMLElement>('.tk-theme');
  if (!group?.matches(STICKY)) return () => undefined;

  const height = (list.closest<HTMLElement>('.tk-bar') ?? list).offsetHeight;
  const outer = group.parentElement?.closest(STICKY);
  const isStacked = !!outer && scrollerAround(outer) === scrollerAround(group);
  return () => {
    if (!height) return;
    group.style.setProperty('--_bar-height', `${height}px`);
    group.classList.toggle('tk-stacked', isStacked);
    // Added only once, and it holds nothing, so it goes with the element.
    group.addEventListener('scroll', markScrolled, true);
  };
}

/**
 * The scroll margin that keeps content clear of the bar is wrong in a box that scrolls by itself.
 * No selector finds such a box, and to search a panel for one would be slow.
 */
function markScrolled({ target }: Event): void {
  const box = target as Element;
  if (box.scrollTop) box.classList.add('tk-scrolled');
}
