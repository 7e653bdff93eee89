import { Location } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  BaseRouteReuseStrategy,
  NavigationStart,
  RouteReuseStrategy,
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

@Component({ selector: 'app-routed', template: 'Routed' })
class Routed {}

/** Renders a template in the root of an app with the real router, which starts at `url`. */
export async function renderRouted(
  template: string,
  url: string,
  fields = {},
  { hash = false, beforeRender = (): unknown => undefined } = {},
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
    beforeRender: () => {
      TestBed.inject(Location).replaceState(url);
      beforeRender();
    },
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

/** A group of route tabs with the given triggers, guarded by the field `guard`. */
export const routeTabs = (triggers: string, attributes = '') => `
  <tk-tab-group tkTabRoutes [canChange]="guard" ${attributes}>
    <div tkTabList aria-label="Pages">${triggers}</div>
    <div tkTabPanel shared><router-outlet /></div>
  </tk-tab-group>`;

class KeepPages extends BaseRouteReuseStrategy {
  private kept = null;
  override shouldDetach = (route) => route.routeConfig?.path === 'zoo';
  override store = (_, handle) => void (this.kept = handle);
  override shouldAttach = (route) => this.shouldDetach(route) && !!this.kept;
  override retrieve = (route) => (this.shouldDetach(route) ? this.kept : null);
}

/** Navigates from `/away` to a page at `/zoo`, as a running app does. */
export async function renderPage(component, url: string, { keeps = false } = {}) {
  const routes = [
    { path: 'zoo', component, children: [{ path: '**', component: Routed }] },
    { path: 'away', component: Routed },
  ];
  const page = await renderApp(
    '<router-outlet />',
    {},
    {
      imports: [RouterOutlet],
      providers: [
        provideRouter(routes),
        keeps ? { provide: RouteReuseStrategy, useClass: KeepPages } : [],
      ],
    },
  );
  const router = TestBed.inject(Router);
  const go = (to: string, extras = {}) =>
    page.act(() => router.navigateByUrl(to, extras)).then(page.settle);
  await go('/away');
  await go(url);
  return Object.assign(page, { router, go, url: () => router.url });
}
