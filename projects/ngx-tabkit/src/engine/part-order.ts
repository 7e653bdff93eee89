import { containsDeep } from 'ngx-tabkit/private';
import type { PartView } from './views';

/** Whether a part is out of the page while its group may be in it, as when it is not projected. */
export function isLeftOut(
  { element }: PartView,
  group: HTMLElement,
  list: HTMLElement | undefined,
): boolean {
  return (
    !element.isConnected && !containsDeep(group, element) && !(list && containsDeep(list, element))
  );
}

/** Puts each part that is left out back after the part of its kind that was declared before it. */
export function withLeftOut(
  sorted: readonly PartView[],
  declared: Iterable<PartView>,
  leftOut: ReadonlySet<PartView>,
): PartView[] {
  const parts = sorted.filter((part) => !leftOut.has(part));
  const previous: Partial<Record<PartView['kind'], PartView>> = {};
  for (const part of declared) {
    const leader = previous[part.kind];
    if (leftOut.has(part)) parts.splice(leader ? parts.indexOf(leader) + 1 : 0, 0, part);
    previous[part.kind] = part;
  }
  return parts;
}
