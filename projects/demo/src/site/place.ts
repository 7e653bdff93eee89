/**
 * A scroll position, as one of the page's blocks and its distance from the top of the window.
 * A count of pixels would be wrong once an example above has another height, as after a reload.
 */
export interface Place {
  block: number;
  top: number;
}

const blocksOf = (main: HTMLElement): HTMLElement[] => [
  ...main.querySelectorAll<HTMLElement>(':scope > * > *'),
];

export function placeIn(main: HTMLElement): Place | undefined {
  const boxes = blocksOf(main).map((block) => block.getBoundingClientRect());
  const block = boxes.findIndex(({ bottom }) => bottom > 0);
  return block < 0 ? undefined : { block, top: boxes[block].top };
}

export function scrollToPlace(main: HTMLElement, { block, top }: Place): void {
  const box = blocksOf(main).at(block)?.getBoundingClientRect();
  if (box) scrollBy(0, box.top - top);
}

/** A renamed heading keeps its old fragment in an empty element just before it. */
export function headingOf(main: HTMLElement, fragment: string): HTMLElement | undefined {
  const blocks = blocksOf(main);
  const target = main.ownerDocument.getElementById(fragment);
  const index = blocks.findIndex((block) => block.contains(target));
  const first =
    index < 0 ? undefined : blocks.slice(index).find((block) => block.textContent.trim());
  return first instanceof HTMLHeadingElement ? first : undefined;
}
