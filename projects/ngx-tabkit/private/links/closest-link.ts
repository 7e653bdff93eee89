import type { Injector } from '@angular/core';
import {
  type Params,
  RouterLink,
  RouterLinkActive,
  type UrlSegment,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';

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
  paths = new Map<string, UrlSegment[]>(),
): Map<string, UrlSegment[]> {
  paths.set(outlet, [...(paths.get(outlet) ?? []), ...group.segments]);
  for (const [name, child] of Object.entries(group.children)) {
    pathsOf(child, name === 'primary' ? outlet : `${outlet}/${name}`, paths);
  }
  return paths;
}

/** For each of a link's parameters, whether the URL has it too. */
function compare(link: Params, url: Params): boolean[] {
  return Object.entries(link).map(([name, value]) => `${value}` === `${url[name]}`);
}

/**
 * How closely a link describes a URL, or -1 if the URL's path is not the link's or one below it. A
 * longer path counts most, and then the parameters and the fragment that the two share.
 */
function closeness(link: UrlTree, url: UrlTree, isExact: boolean): number {
  const actual = pathsOf(url.root);
  const wanted = compare(link.queryParams, url.queryParams);
  if (link.fragment !== null) wanted.push(link.fragment === url.fragment);

  let length = 0;
  for (const [outlet, path] of pathsOf(link.root)) {
    const other = actual.get(outlet) ?? [];
    // Every URL is below the root, so a link to it matches only itself.
    const mustEnd = isExact || path.length === 0;
    if (path.some((segment, index) => segment.path !== other[index]?.path)) return -1;
    if (mustEnd && other.length > path.length) return -1;
    length += path.length;
    wanted.push(
      ...path.flatMap(({ parameters }, index) => compare(parameters, other[index].parameters)),
    );
  }

  const balance = wanted.reduce((sum, isMet) => sum + (isMet ? 1 : -1), 0);
  return length + 0.5 + balance / 1000;
}
