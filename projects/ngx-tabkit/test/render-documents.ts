import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import {
  Component,
  DestroyRef,
  ErrorHandler,
  inject,
  input,
  provideZoneChangeDetection,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  provideRouter,
  Router,
  RouterOutlet,
  type Routes,
  withComponentInputBinding,
} from '@angular/router';
import { fireEvent, screen } from '@testing-library/angular';
import {
  DocumentTabs,
  injectTabDocument,
  provideDocumentTabs,
  TabDocuments,
} from 'ngx-tabkit/documents';
import { renderApp, tab, text } from './render';

/** Each component that was made or destroyed, as `+name` and `-name`, and those that live. */
export const life = { log: [] as string[], alive: new Set<Probe>() };

/** A page or a child route. It is named by the path up to its route. */
@Component({
  selector: 'app-probe',
  imports: [RouterOutlet],
  template: `<h2>{{ name }}</h2>
    <input [attr.aria-label]="name" /><router-outlet /><router-outlet name="aside" />`,
})
export class Probe {
  id = input<string>();
  q = input<string>();
  route = inject(ActivatedRoute);
  document = injectTabDocument({ optional: true });
  name =
    '/' +
    this.route.snapshot.pathFromRoot.flatMap(({ url }) => url.map(({ path }) => path)).join('/');
  state = inject(Router).currentNavigation()?.extras.state;

  constructor() {
    life.log.push(`+${this.name}`);
    life.alive.add(this);
    inject(DestroyRef).onDestroy(() => {
      life.log.push(`-${this.name}`);
      life.alive.delete(this);
    });
  }
}

@Component({
  selector: 'app-shell',
  imports: [DocumentTabs, RouterOutlet],
  template: '<tk-document-tabs aria-label="Pages" /><router-outlet name="side" />',
})
export class Shell {}

export const probe = (name: string) => [...life.alive].find((one) => one.name === name);
export const titles = () => screen.queryAllByRole('tab').map(text);
export const selected = () => screen.queryAllByRole('tab', { selected: true }).map(text).join();
/** The page and the child routes that can be seen. */
export const shown = () => screen.queryAllByRole('heading').map(text);

export const HOME = { url: '/', title: 'Home' };

export const PAGES: Routes = [
  { path: '', pathMatch: 'full', component: Probe },
  { path: 'orders', pathMatch: 'full', component: Probe, title: 'Orders' },
  {
    path: 'orders/:id',
    component: Probe,
    children: [
      { path: 'items', component: Probe, children: [{ path: ':item', component: Probe }] },
      { path: 'notes', loadComponent: async () => Probe },
      { path: 'help', outlet: 'aside', component: Probe },
    ],
  },
  { path: 'about', component: Probe },
];

/** Starts an app at `url`. Its pages are in a shell beside `/login`, or with `template` in its root. */
export async function renderDocuments({
  url = '/',
  pages = PAGES,
  options = { home: HOME } as Parameters<typeof provideDocumentTabs>[0],
  template = '',
  imports = [],
  providers = [],
  features = [],
  routing = (routes): unknown => provideRouter(routes, withComponentInputBinding(), ...features),
} = {}) {
  TestBed.resetTestingModule();
  life.log.length = 0;
  const errors: Error[] = [];
  const routes = template
    ? pages
    : [
        { path: 'login', component: Probe },
        { path: '', component: Shell, children: pages },
      ];
  const page = await renderApp<Record<string, unknown>>(
    template || '<router-outlet />',
    {},
    {
      imports: [RouterOutlet, DocumentTabs, ...imports],
      providers: [
        routing(routes),
        provideLocationMocks(),
        provideDocumentTabs(options),
        { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
        'Zone' in globalThis ? provideZoneChangeDetection() : [],
        providers,
      ],
      beforeRender: () => TestBed.inject(Location).replaceState(url),
      waitsForStable: false,
      pause: 0,
    },
  );
  const [router, location] = [TestBed.inject(Router), TestBed.inject(Location)];
  const rest = async () => {
    for (let round = 0; round < 3; round++) await page.settle();
    if (page.fixture.isStable()) return;
    // A focused tab that is closed stays for a frame. Stability cannot be awaited, as a guard may be waiting.
    await new Promise(requestAnimationFrame);
    for (let round = 0; round < 3; round++) await page.settle();
  };
  const act = async <R>(code: () => R) => {
    const { result } = await page.act(code);
    await rest();
    return { result };
  };
  await act(() => router.initialNavigation());

  return {
    fixture: page.fixture,
    update: (changes) => page.update(changes).then(rest),
    press: (keys: string) => page.press(keys).then(rest),
    act,
    rest,
    errors,
    router,
    location,
    documents: TestBed.inject(TabDocuments),
    url: () => location.path(true) || '/',
    go: async (...urls: string[]) => {
      for (const to of urls) {
        await act(() => router.navigateByUrl(to).catch((error) => errors.push(error)));
      }
    },
    click: (name: string) => act(() => fireEvent.click(tab(name))),
    close: (name: string) => act(() => fireEvent.keyDown(tab(name), { key: 'Delete' })),
    choose: async (name: string, item: string) => {
      await act(() => fireEvent.contextMenu(tab(name)));
      await act(() => fireEvent.click(screen.getByRole('menuitem', { name: item })));
    },
  };
}
