import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
  provideRouter,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
  withComponentInputBinding,
} from '@angular/router';
import {
  DocumentTabs,
  injectTabDocument,
  provideDocumentTabs,
  TabDocuments,
} from 'ngx-tabkit/documents';
import { start } from '../harness';
import { HeavyTable } from '../heavy-table';

const isPlain = location.search === '?plain';

/** Keeps each table as apps do by hand, with the router's own detach and attach. */
class KeepTables extends BaseRouteReuseStrategy {
  readonly #handles = new Map<string, DetachedRouteHandle | null>();

  override shouldReuseRoute(
    future: ActivatedRouteSnapshot,
    current: ActivatedRouteSnapshot,
  ): boolean {
    return (
      super.shouldReuseRoute(future, current) && future.params['name'] === current.params['name']
    );
  }

  override shouldDetach(): boolean {
    return true;
  }

  override store(route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null): void {
    this.#handles.set(route.params['name'], handle);
  }

  override shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return !!this.retrieve(route);
  }

  override retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return this.#handles.get(route.params['name']) ?? null;
  }
}

/** A light page with a child route, for the leak check. */
@Component({
  selector: 'app-record',
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<input aria-label="Name" [value]="id()" /><router-outlet />',
})
class RecordPage {
  readonly id = input('');

  constructor() {
    injectTabDocument().title.set('Record');
  }
}

/** Routed pages in document tabs or, with `?plain`, in a plain outlet. */
@Component({
  selector: 'app-root',
  imports: [DocumentTabs, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.Eager,
  template: '@if (isPlain) { <router-outlet /> } @else { <tk-document-tabs aria-label="Pages" /> }',
})
class Page {
  protected readonly isPlain = isPlain;

  constructor() {
    const router = inject(Router);
    const documents = inject(TabDocuments);
    Object.assign(window, {
      routed: {
        go: (url: string) => router.navigateByUrl(url, { replaceUrl: true }),
        close: () => documents.selected()?.close(),
      },
    });
  }
}

const routes = [
  { path: '', pathMatch: 'full' as const, children: [] },
  { path: 'table/:name', component: HeavyTable },
  {
    path: 'record/:id',
    component: RecordPage,
    children: [{ path: 'part', component: RecordPage }],
  },
];

void start(Page, [
  provideRouter(routes, withComponentInputBinding()),
  provideDocumentTabs({ storageKey: 'bench' }),
  isPlain ? { provide: RouteReuseStrategy, useClass: KeepTables } : [],
]);
