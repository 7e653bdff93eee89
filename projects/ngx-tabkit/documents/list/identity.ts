import { type ActivatedRouteSnapshot, PRIMARY_OUTLET, type Routes } from '@angular/router';
import type { DocumentTabsOptions } from './options';

/** What decides whether two routes are one document. */
export interface Identity {
  /** The app's key, else the route's path. It is stored with the tab. */
  readonly key: string;
  readonly isAppKey: boolean;
  /** The route's component or its loader. Unlike the route, it outlasts `resetConfig`. */
  readonly kind: unknown;
  /** How many routes are above it. The router cannot take a shown page to another depth. */
  readonly depth: number;
}

/** Whether one page can serve both. */
export function isSameKind(a: Pick<Identity, 'kind' | 'depth'>, b: Identity): boolean {
  return a.kind === b.kind && a.depth === b.depth;
}

export function identify(route: ActivatedRouteSnapshot, { key }: DocumentTabsOptions): Identity {
  const own = key?.(route) ?? undefined;
  return {
    key: `${own ?? pathOf(route)}`,
    isAppKey: own !== undefined,
    kind: kindOf(route),
    depth: route.pathFromRoot.length - 1,
  };
}

/** Not `route.component`, which Angular 22 loads only after it has asked what to reuse. */
export function kindOf({ routeConfig }: ActivatedRouteSnapshot): unknown {
  return routeConfig?.loadComponent ?? routeConfig?.component;
}

/** The path up to and including a route, without matrix parameters. */
export function pathOf(route: ActivatedRouteSnapshot): string {
  const segments = route.pathFromRoot.flatMap(({ url }) => url.map(({ path }) => path));
  return `/${segments.join('/')}`;
}

/** A URL's path after the fixed `redirectTo`s that are known without loading anything. */
export function pathAfterRedirects(url: string, routes: Routes): string {
  const redirects = new Map<string, string>();
  const visit = (level: Routes, base: string): void => {
    for (const { path = '', redirectTo, children, outlet = PRIMARY_OUTLET } of level) {
      const from = join(base, path);
      if (outlet !== PRIMARY_OUTLET) continue;
      if (typeof redirectTo === 'string' && !redirects.has(from)) {
        redirects.set(from, join(redirectTo.startsWith('/') ? '' : base, redirectTo));
      }
      visit(children ?? [], from);
    }
  };
  visit(routes, '');

  const seen = new Set<string>();
  let path = join(url);
  while (!seen.has(path)) {
    seen.add(path);
    path = redirects.get(path) ?? path;
  }
  return path;
}

/** A URL without its query and its fragment. */
export function withoutQuery(url: string): string {
  return url.split(/[?#]/)[0];
}

function join(...paths: string[]): string {
  const segments = paths.flatMap((path) => withoutQuery(path).split('/'));
  return `/${segments.filter(Boolean).join('/')}`;
}
