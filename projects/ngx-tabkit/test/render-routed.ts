import { Location } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  NavigationStart,
  provideRouter,
  Router,
  RouterLink,
  RouterLinkActive,
  RouterOutlet,
  withHashLocation,
} from '@angular/router';
import { TabFragment, TabQueryParam, TabRoutes } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { renderApp } from './render';

@Component({ template: 'Routed' })
class Routed {}

/** Renders a template in the root of an app with the real router, which starts at `url`. */
export async function renderRouted(
  template: string,
  url: string,
  fields = {},
  { hash = false } = {},
) {
  /** The route guard's answer for each URL. It allows any other. */
  const gates: Record<string, () => unknown> = {};
  const routes = [
    {
      path: '**',
      component: Routed,
      runGuardsAndResolvers: 'always' as const,
      canActivate: [(_, state) => (gates[state.url]?.() ?? true) as boolean],
    },
  ];
  const imports = [
    TabFragment,
    TabQueryParam,
    TabRoutes,
    RouterLink,
    RouterLinkActive,
    RouterOutlet,
    StyledTabsModule,
  ];
  const page = await renderApp<Record<string, never>>(template, fields, {
    imports,
    providers: [provideRouter(routes, ...(hash ? [withHashLocation()] : []))],
    beforeRender: () => TestBed.inject(Location).replaceState(url),
  });

  const [router, location] = [TestBed.inject(Router), TestBed.inject(Location)];
  await page.act(() => router.initialNavigation());
  const navigations: string[] = [];
  router.events.subscribe(
    (event) => event instanceof NavigationStart && navigations.push(event.url),
  );
  const travel = async (steps: number) => {
    await page.act(() => location.historyGo(steps));
    await new Promise((resolve) => setTimeout(resolve, 20));
    await page.settle();
  };
  return Object.assign(page, {
    router,
    gates,
    navigations,
    url: () => location.path(true) || '/',
    go: (to: string) => page.act(() => router.navigateByUrl(to)),
    back: () => travel(-1),
    forward: () => travel(1),
  });
}
