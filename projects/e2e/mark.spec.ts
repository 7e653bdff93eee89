import { expect, mount, nextFrames, tab, test } from './support/test';

const LABELS = [
  'One',
  'A label that is longer than the first',
  'And one that is much longer than both of the others together',
];

/** Stops the slide a part of its way, and returns the start and the length of what is drawn. */
const pauseMark = (page, isVertical) =>
  page.getByRole('tablist').evaluate((list, vertical) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = 25_000;
    }
    const mark = getComputedStyle(list, '::before');
    const [x, y = 0] = mark.translate.split(' ').map(parseFloat);
    const { a, d, e, f } = new DOMMatrix(mark.transform);
    const outer = list.getBoundingClientRect();
    const [at, size, scale] = vertical
      ? [outer.y + y + f, parseFloat(mark.height), d]
      : [outer.x + x + e, parseFloat(mark.width), a];
    return { start: at + (size * (1 - scale)) / 2, length: size * scale, scale };
  }, isVertical);

for (const variant of ['line', 'contained']) {
  for (const layout of ['dir="ltr"', 'dir="rtl"', 'orientation="vertical" style="width: 240px"']) {
    test(`a ${variant} mark with ${layout} moves and grows evenly, also when redirected`, async ({
      page,
    }) => {
      const isVertical = layout.includes('vertical');
      await mount(
        page,
        `<div style="--tk-duration: 100s"><tk-tabs aria-label="Tabs" variant="${variant}" ${layout}>
          @for (label of labels; track label) { <tk-tab [label]="label" /> }
        </tk-tabs></div>`,
        { labels: LABELS },
      );
      let from = await pauseMark(page, isVertical);
      for (const label of LABELS.slice(1)) {
        await tab(page, label).click();
        await nextFrames(page);
        const now = await pauseMark(page, isVertical);
        const { x, y, width, height } = await tab(page, label).boundingBox();
        const [start, length] = isVertical ? [y, height] : [x, width];
        const progress = (now.start - from.start) / (start - from.start);

        expect(progress).toBeCloseTo(0.5, 0);
        expect(now.length).toBeCloseTo(from.length + progress * (length - from.length), 0);
        // Only a plain line can be stretched without showing it.
        expect(now.scale === 1).toBe(variant === 'contained');
        from = now;
      }
    });
  }
}
