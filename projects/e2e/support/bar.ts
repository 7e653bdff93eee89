import type { Locator, Page } from '@playwright/test';

export const numbered = (count: number) => Array.from({ length: count }, (_, i) => `Tab ${i}`);
export const itemsOf = (labels: string[]) => labels.map((label) => ({ label, value: label }));
export const button = (scope: Page | Locator, name: string) => scope.getByRole('button', { name });

export async function centreOf(locator: Locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Waits until no animation runs, and no list has scrolled or changed its size for some frames. */
export function rest(page: Page) {
  return page.evaluate(async () => {
    const read = () =>
      [...document.querySelectorAll('[role="tablist"]')]
        .flatMap((list) => [list.scrollLeft, list.scrollTop, list.clientWidth, list.clientHeight])
        .join();
    for (let still = 0, last = read(); still < 5; last = read()) {
      await new Promise(requestAnimationFrame);
      still = read() === last && document.getAnimations().length === 0 ? still + 1 : 0;
    }
  });
}

/** The labels of the tabs that show whole in a list, and of those that do not. */
export function sightOf(list: Locator) {
  return list.evaluate((element) => {
    const outer = element.getBoundingClientRect();
    const sight = { whole: [] as string[], cut: [] as string[] };
    for (const tab of element.querySelectorAll('[role="tab"]')) {
      const { left, right, top, bottom } = tab.getBoundingClientRect();
      const hidden = Math.max(
        outer.left - left,
        right - outer.right,
        outer.top - top,
        bottom - outer.bottom,
      );
      sight[hidden > 1.5 ? 'cut' : 'whole'].push(tab.textContent.trim());
    }
    return sight;
  });
}
