import { parentOf } from 'ngx-tabkit/private';

/** If a group has scrolled up under its sticky bar, scrolls back to where the panel starts. */
export function scrollToStart(group: HTMLElement, bar: Element): void {
  const scroller = scrollerAround(group);
  const page = group.ownerDocument.documentElement;
  const stuckAt = (scroller ? contentTop(scroller) : 0) + parseFloat(getComputedStyle(bar).top);
  const top = contentTop(group) - stuckAt;
  if (top < 0) (scroller ?? page).scrollBy({ top, behavior: 'instant' });
}

function contentTop(element: Element): number {
  const padding = parseFloat(getComputedStyle(element).paddingTop);
  return element.getBoundingClientRect().top + element.clientTop + padding;
}

/** The box in which a sticky child sticks, unless that is the page. */
function scrollerAround(element: Element): Element | undefined {
  const { documentElement: page, body } = element.ownerDocument;
  for (let node = parentOf(element); node && node !== page; node = parentOf(node)) {
    // The body's `overflow` is the page's, unless that has its own.
    if (!(node instanceof Element) || (node === body && !scrolls(page))) continue;
    if (scrolls(node)) return node;
  }
  return undefined;
}

function scrolls(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
}
