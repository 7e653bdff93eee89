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
  const previous: Partial<Record<PartView['kind'], PartView>> = {};
  const followers = new Map<PartView | undefined, PartView[]>();
  for (const part of declared) {
    const leader = previous[part.kind];
    if (!leftOut.has(part)) previous[part.kind] = part;
    else if (followers.has(leader)) followers.get(leader)?.push(part);
    else followers.set(leader, [part]);
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...sorted.flatMap((part) => (leftOut.has(part) ? [] : [part, ...(followers.get(part) ?? [])])),
  ];
}
