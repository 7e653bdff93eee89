import type { LocatorFactory, TestElement } from '@angular/cdk/testing';

export const BADGE = '[data-tk-part="badge"]';

/** A selector for an id, whatever characters it has. */
export function byId(id: string): string {
  const escaped = id.replace(/[^\w-]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `);
  return `[id="${escaped}"]`;
}

/** An element's name, without a badge: by `aria-labelledby`, by `aria-label`, or else by its text if a tab or a link. */
export async function nameOf(element: TestElement, page: LocatorFactory): Promise<string> {
  const ids = (await element.getAttribute('aria-labelledby'))?.split(/\s+/).filter(Boolean) ?? [];
  const names: string[] = [];
  for (const id of ids) {
    const label = await page.locatorForOptional(byId(id))();
    if (!label || (await label.matchesSelector(BADGE))) continue;
    names.push((await ariaLabelOf(label, page)) ?? (await textOf(label)));
  }
  if (names.length > 0) return names.join(' ');
  const isTab = await element.matchesSelector('[data-tk-part="trigger"], [data-tk-part="link"]');
  return (await ariaLabelOf(element, page)) ?? (isTab ? textOf(element) : '');
}

/** `tk-tabs` adds the badge to a trigger's `aria-label`. */
async function ariaLabelOf(element: TestElement, page: LocatorFactory): Promise<string | null> {
  const label = await element.getAttribute('aria-label');
  const id = label && (await element.getAttribute('id'));
  const badge = id && (await page.locatorForOptional(`${byId(id)}[role="tab"] ${BADGE}`)());
  const end = badge && ` ${await badge.text()}`;
  return end && label?.endsWith(end) ? label.slice(0, -end.length) : label;
}

async function textOf(element: TestElement): Promise<string> {
  return (await element.text({ exclude: `[aria-hidden="true"], ${BADGE}` })).replace(/\s+/g, ' ');
}
