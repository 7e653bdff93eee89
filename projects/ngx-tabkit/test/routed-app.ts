import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  inject,
  NgZone,
  provideZoneChangeDetection,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterLink } from '@angular/router';
import { TabGroupDirective, TabsModule } from 'ngx-tabkit';
import { TabFragment, TabQueryParam, TabRoutes } from 'ngx-tabkit/router';
import { setImmediate } from 'node:timers/promises';

export const NAMES = [...'abcd'];

export interface Options {
  kind: 'query' | 'fragment' | 'routes';
  names: string[];
  /** The tab that the first URL names. */
  start: string | undefined;
  hasValues: boolean;
  byIndex: boolean;
  history: 'push' | 'replace';
  /** An attribute is written at once, as by a script, so that the DOM is ahead of the group's last pass. */
  disabledBy: 'input' | 'disabled' | 'inert';
}

function host(directive: string, link = '') {
  return Component({
    selector: 'app-host',
    imports: [TabsModule, TabFragment, TabQueryParam, TabRoutes, RouterLink],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: `<div tkTabGroup ${directive} [(selectedIndex)]="app.index" [(selectedValue)]="app.value"
        [canChange]="app.groupGuard" (selectionChange)="app.onChange($event)">
      <div tkTabList aria-label="Letters">
        @for (name of app.names(); track app.options.byIndex ? $index : name) {
          <button tkTabTrigger [value]="app.options.hasValues ? name : undefined" ${link}
            [disabled]="app.isOff(name, 'input')" [attr.disabled]="app.isOff(name, 'disabled') ? '' : null"
            [attr.inert]="app.isOff(name, 'inert') ? '' : null">{{ name }}</button>
        }
      </div>
      <div tkTabPanel shared></div>
    </div>`,
  })(
    class {
      app = inject(RoutedApp);
    },
  );
}

const render = () => TestBed.inject(NgZone).run(() => TestBed.tick());

const HOSTS = {
  query: host('tkTabQueryParam [history]="app.options.history"'),
  fragment: host('tkTabFragment [history]="app.options.history"'),
  routes: host('tkTabRoutes', `[routerLink]="['/', app.page(), name]"`),
};

/** An app with the real router, for the model test to drive step by step. */
export class RoutedApp {
  names = signal<string[]>([]);
  disabled = signal<string[]>([]);
  /** The first segment of the route tabs' links. */
  page = signal(1);
  index = signal(0);
  value = signal<string | undefined>(undefined);
  manners = { groupGuard: 'allows', routeGuard: 'allows' };
  /** The answers that guards still owe. */
  held: ((isAllowed: boolean) => void)[] = [];
  /** How often the group's guard was asked, and the URLs that the route guard was asked about. */
  questions = 0;
  visits: string[] = [];
  /** Each tab that has been the default since the URL last named an open tab. */
  standIns = new Set();
  /** A value whose tab went in the very update that bound it. It waits for that tab. */
  awaited: string | undefined;
  router: Router;
  location: Location;

  private fixture;
  private redirect: string;
  private approvals = 0;
  private unapproved = [];
  private errors = [];

  constructor(readonly options: Options) {
    this.names.set(options.names);
  }

  static async start(options: Options) {
    const app = new RoutedApp(options);
    const route = {
      path: '**',
      children: [],
      runGuardsAndResolvers: 'always' as const,
      canActivate: [(_, { url }) => app.routeGuard(url)],
    };
    TestBed.configureTestingModule({
      providers: [
        provideRouter([route]),
        provideLocationMocks(),
        { provide: RoutedApp, useValue: app },
        { provide: ErrorHandler, useValue: { handleError: (error) => app.errors.push(error) } },
        // Each run has a test module of its own, which the set-up for zone.js has not seen.
        'Zone' in globalThis ? provideZoneChangeDetection() : [],
      ],
    });
    app.router = TestBed.inject(Router);
    app.location = TestBed.inject(Location);
    app.location.replaceState(app.urlOf(1, options.start));
    app.fixture = TestBed.createComponent(HOSTS[options.kind]);
    app.fixture.autoDetectChanges();
    TestBed.inject(NgZone).run(() => app.router.initialNavigation());
    await app.rest();
    return app;
  }

  groupGuard = () => {
    this.questions++;
    const approve = (isAllowed) => ((this.approvals += +isAllowed), isAllowed);
    const answer = this.answer(this.manners.groupGuard);
    return typeof answer === 'boolean' ? approve(answer) : answer.then(approve);
  };

  /** Notes a change by the user that no answer of the guard accounts for. */
  onChange(change) {
    if (!['pointer', 'keyboard'].includes(change.reason)) return;
    if (this.approvals === 0) this.unapproved.push(change);
    this.approvals = Math.max(0, this.approvals - 1);
  }

  isEnabled = (name: string) => !this.disabled().includes(name);

  isOff = (name: string, by: string) => by === this.options.disabledBy && !this.isEnabled(name);
  defaultTab = () => this.names().find(this.isEnabled);

  /** Without values, triggers that are tracked by index stay the same tabs under other labels. */
  identityOf(name: string | undefined) {
    return this.options.byIndex && !this.options.hasValues ? this.names().indexOf(name) : name;
  }

  /** The text in the URL that names a tab. */
  key() {
    const url = this.router.parseUrl(this.router.url);
    if (this.options.kind === 'query') return url.queryParams['tab'];
    if (this.options.kind === 'fragment') return url.fragment ?? undefined;
    const [, page, name] = this.router.url.split('/');
    return +page === this.page() ? name : undefined;
  }

  look() {
    const texts = (selector) => this.all(selector).map((element) => element.textContent);
    return {
      open: texts('[aria-selected="true"]').join() || undefined,
      named: this.names().find((name) => this.keyOf(name) === this.key()),
      pending: [...texts('[data-pending]'), ...(this.router.currentNavigation() ? ['router'] : [])],
      index: this.index(),
      value: this.value(),
      errors: this.errors,
      unapproved: this.unapproved,
    };
  }

  async take(step) {
    // Angular misses a binding that is set back to its old value before the view was checked.
    if (step.type === 'bind' || (step.type === 'disable' && this.options.disabledBy !== 'input')) {
      render();
    }
    TestBed.inject(NgZone).run(() => this.act(step));
    this.standIns.add(this.identityOf(this.defaultTab()));
    // The router hears of Back and Forward in a timer.
    if (step.type === 'travel') await new Promise((resolve) => setTimeout(resolve));
    if (step.pause === 'microtasks') await setImmediate();
    if (step.pause === 'render') render();
    if (step.pause === 'rest') await this.rest();
  }

  /** Lets every guard that waits agree. */
  async finish() {
    await this.rest();
    for (let round = 0; this.held.length > 0; round++) {
      if (round > 50) throw new Error('The guards are asked without end.');
      TestBed.inject(NgZone).run(() => this.held.shift()(true));
      await this.rest();
    }
  }

  destroy() {
    TestBed.resetTestingModule();
  }

  private act(step) {
    const trigger = this.all('button').find(({ textContent }) => textContent === step.name);
    const { shiftKey, key } = step;
    const init = { bubbles: true, cancelable: true };
    switch (step.type) {
      case 'click':
        return trigger?.dispatchEvent(new MouseEvent('click', { ...init, shiftKey, detail: 1 }));
      case 'key':
        trigger?.focus();
        return trigger?.dispatchEvent(new KeyboardEvent('keydown', { ...init, key }));
      case 'select': {
        const group = this.fixture.debugElement.children[0].injector.get(TabGroupDirective);
        return trigger && group.select(this.all('button').indexOf(trigger));
      }
      case 'bind':
        if (!this.names().includes(step.name)) return;
        // While no tab is open, the value stays that of the last one, and to set it is no change.
        if (this.options.hasValues && this.value() !== step.name) return this.value.set(step.name);
        return this.index.set(this.names().indexOf(step.name));
      case 'go':
        return this.router.navigateByUrl(this.urlOf(step.page, step.name));
      case 'travel':
        return this.location.historyGo(step.by);
      case 'list':
        if (this.value() !== this.look().open) this.awaited = this.value();
        return this.names.set(step.names);
      case 'disable':
        if (this.options.disabledBy !== 'input') {
          trigger?.toggleAttribute(this.options.disabledBy, this.isEnabled(step.name));
        }
        return this.disabled.update((names) =>
          names.includes(step.name)
            ? names.filter((name) => name !== step.name)
            : [...names, step.name],
        );
      case 'links':
        return this.page.set(step.page);
      case 'answer':
        return this.held.splice(step.which % this.held.length, 1)[0]?.(step.isAllowed);
      default:
        this.manners[step.type] = step.manner;
        if (step.manner === 'redirects') this.redirect = this.urlOf(1, step.name);
    }
  }

  /** Runs microtasks and renders until neither changes anything. */
  private async rest() {
    let last;
    for (let round = 0; round < 30; round++) {
      await setImmediate();
      render();
      const now = JSON.stringify([
        this.look(),
        this.router.url,
        this.visits.length,
        this.questions,
      ]);
      if (now === last) return this.noteStandIn();
      last = now;
    }
    throw new Error('The app does not come to rest.');
  }

  private noteStandIn() {
    const { open, named, pending } = this.look();
    if (open && open === named && pending.length === 0) this.standIns.clear();
    this.standIns.add(this.identityOf(this.defaultTab()));
  }

  private routeGuard(url: string) {
    const { routeGuard } = this.manners;
    if (routeGuard === 'redirects' && url === this.redirect) return true;
    this.visits.push(url);
    return routeGuard === 'redirects'
      ? this.router.parseUrl(this.redirect)
      : this.answer(routeGuard);
  }

  private answer(manner: string) {
    if (manner !== 'waits') return manner === 'allows';
    return new Promise<boolean>((resolve) => this.held.push(resolve));
  }

  private keyOf(name: string) {
    const isByName = this.options.hasValues || this.options.kind === 'routes';
    return isByName || !this.names().includes(name) ? name : `${this.names().indexOf(name)}`;
  }

  private urlOf(page: number, name: string | undefined) {
    const slot = { query: '?tab=', fragment: '#', routes: '/' }[this.options.kind];
    return name === undefined ? `/${page}` : `/${page}${slot}${this.keyOf(name)}`;
  }

  private all(selector: string): HTMLElement[] {
    return [...this.fixture.nativeElement.querySelectorAll(selector)];
  }
}
