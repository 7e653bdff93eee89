import type { Injector } from '@angular/core';
import { RouterLink, RouterLinkActive, type UrlSegmentGroup, type UrlTree } from '@angular/router';

/** Anything on an element that may have a `routerLink`. */
export interface Linked {
  readonly injector: Injector;
}

export function linkOf(item: Linked | undefined): RouterLink | undefined {
  return item?.injector.get(RouterLink, null, { self: true }) ?? undefined;
}

/** The item whose link describes a URL most closely, if any does. Of equals, it is the first. */
export function closestLink<T extends Linked>(items: readonly T[], url: UrlTree): T | undefined {
  let best: T | undefined;
  let bestScore = -1;
  for (const item of items) {
    const link = linkOf(item)?.urlTree;
    const score = link ? closeness(link, url, wantsExactMatch(item)) : -1;
    if (score > bestScore) [best, bestScore] = [item, score];
  }
  return best;
}

function wantsExactMatch({ injector }: Linked): boolean {
  const options = injector.get(RouterLinkActive, null, { self: true })?.routerLinkActiveOptions;
  return !!options && ('exact' in options ? options.exact : options.paths === 'exact');
}

/** The path segments of each outlet. A primary outlet goes on with the path of its parent. */
function pathsOf(
  group: UrlSegmentGroup,
  outlet = '',
  paths = new Map<string, string[]>(),
): Map<string, string[]> {
  paths.set(outlet, [...(paths.get(outlet) ?? []), ...group.segments.map(({ path }) => path)]);
  for (const [name, child] of Object.entries(group.children)) {
    pathsOf(child, name === 'primary' ? outlet : `${outlet}/${name}`, paths);
  }
  return paths;
}

/**
 * How closely a link describes a URL, or -1 if the URL's path is not the link's or one below it. A
 * longer path counts most, and then the query parameters and the fragment that the two share.
 */
function closeness(link: UrlTree, url: UrlTree, isExact: boolean): number {
  const actual = pathsOf(url.root);
  let length = 0;
  for (const [outlet, path] of pathsOf(link.root)) {
    const other = actual.get(outlet) ?? [];
    // Every URL is below the root, so a link to it matches only itself.
    const mustEnd = isExact || path.length === 0;
    if (path.some((segment, index) => segment !== other[index])) return -1;
    if (mustEnd && other.length > path.length) return -1;
    length += path.length;
  }

  const wanted = Object.entries(link.queryParams).map(
    ([name, value]) => `${value}` === `${url.queryParams[name]}`,
  );
  if (link.fragment !== null) wanted.push(link.fragment === url.fragment);
  const balance = wanted.reduce((sum, isMet) => sum + (isMet ? 1 : -1), 0);
  return length + 0.5 + balance / 1000;
}
