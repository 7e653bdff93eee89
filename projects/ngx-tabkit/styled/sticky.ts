import { ɵscrollerAround } from 'ngx-tabkit';

/** If a group has scrolled up under its sticky bar, scrolls back to where the panel starts. */
export function scrollToStart(group: HTMLElement): void {
  const bar = group.firstElementChild as Element;
  const scroller = ɵscrollerAround(group);
  const isPage = scroller === group.ownerDocument.documentElement;
  const stuckAt = (isPage ? 0 : contentTop(scroller)) + parseFloat(getComputedStyle(bar).top);
  const top = contentTop(group) - stuckAt;
  if (top < 0) scroller.scrollBy({ top, behavior: 'instant' });
}

function contentTop(element: Element): number {
  const padding = parseFloat(getComputedStyle(element).paddingTop);
  return element.getBoundingClientRect().top + element.clientTop + padding;
}
