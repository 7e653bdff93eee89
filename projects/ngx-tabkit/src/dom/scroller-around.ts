import { ancestorsOf } from 'ngx-tabkit/private';

/** The box in which a sticky element sticks. It is the root element for the page. */
export function scrollerAround(element: Element): Element {
  const { documentElement: page, body } = element.ownerDocument;
  // The body's `overflow` is the page's, unless that has its own.
  return (
    ancestorsOf(element).find((box) => scrolls(box) && (box !== body || scrolls(page))) ?? page
  );
}

/** The nearest box that has something to scroll up or down, else the root element. */
export function overflowingAround(element: Element): Element {
  const box = scrollerAround(element);
  const isPage = box === element.ownerDocument.documentElement;
  return isPage || box.scrollHeight > box.clientHeight + 1 ? box : overflowingAround(box);
}

function scrolls(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
}
