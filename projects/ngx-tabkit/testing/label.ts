import type { LocatorFactory, TestElement } from '@angular/cdk/testing';

/** A selector for an id, whatever characters it has. */
export function byId(id: string): string {
  const escaped = id.replace(/[^\w-]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `);
  return `[id="${escaped}"]`;
}

/** An element's name: by `aria-labelledby`, by `aria-label`, or else by its text if a tab or a link. */
export async function nameOf(element: TestElement, page: LocatorFactory): Promise<string> {
  const ids = (await element.getAttribute('aria-labelledby'))?.split(/\s+/).filter(Boolean) ?? [];
  const names: string[] = [];
  for (const id of ids) {
    const label = await page.locatorForOptional(byId(id))();
    if (label) names.push((await label.getAttribute('aria-label')) ?? (await textOf(label)));
  }
  if (names.length > 0) return names.join(' ');
  const isTab = await element.matchesSelector('[data-tk-part="trigger"], [data-tk-part="link"]');
  return (await element.getAttribute('aria-label')) ?? (isTab ? textOf(element) : '');
}

async function textOf(element: TestElement): Promise<string> {
  return (await element.text({ exclude: '[aria-hidden="true"]' })).replace(/\s+/g, ' ');
}
