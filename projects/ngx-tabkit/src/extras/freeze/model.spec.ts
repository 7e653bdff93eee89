// Freezing changes nothing but the time. The same random steps run on a group with the directive and
// on one without, and all that the app and its user can observe must agree after each.
import { OverlayModule } from '@angular/cdk/overlay';
import { Component, effect, inject, InjectionToken, input, type OnDestroy } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, NgForm } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { fireEvent } from '@testing-library/angular';
import { TabFreeze, TabPanel } from 'ngx-tabkit';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import fc from 'fast-check';
import { renderApp, text } from '../../../test/render';

const RUNS = Number(process.env['MODEL_RUNS'] ?? 15);
const SEED = Number(process.env['MODEL_SEED'] ?? 1);
const LOG = new InjectionToken<string[]>('Log');

/** Notes what content learns through an input, an effect and its life cycle. */
@Component({ selector: 'app-witness', template: '{{ data() }}' })
class Witness implements OnDestroy {
  name = input('');
  data = input(0);
  log = inject(LOG);
  panel = inject(TabPanel);

  constructor() {
    effect(() => this.log.push(`${this.name()}: ${this.data()}, open ${this.panel.selected()}`));
  }

  ngOnDestroy() {
    this.log.push(`${this.name()} destroyed`);
  }
}

const page = (directive) => `<form>
  <tk-tabs aria-label="Tabs" ${directive} tkTabPreload tkTabSlide tkTabSwipe [keepAlive]="keepAlive" [(selectedIndex)]="index" (selectionChange)="log.push($event.value)">
    @for (name of names; track name) {
      <tk-tab [label]="name" [value]="name">
        <ng-template tkTabContent>
          <app-witness [name]="name" [data]="data" />
          <input [name]="name" ngModel [required]="required[name]" />
          @if (data % 3 === 1) { <input [name]="name + 'Extra'" ngModel required /> }
          <button type="button" cdkOverlayOrigin #origin="cdkOverlayOrigin" (click)="menus[name] = true">Menu</button>
          <ng-template cdkConnectedOverlay [cdkConnectedOverlayOrigin]="origin"
              [cdkConnectedOverlayOpen]="menus[name]" (overlayOutsideClick)="menus[name] = false">
            <p class="menu">Menu of {{ name }} {{ data }}</p>
          </ng-template>
        </ng-template>
      </tk-tab>
    }
  </tk-tabs>
</form>`;

const all = (selector) => Array.from(document.querySelectorAll<HTMLElement>(selector));
const pick = (items, n) => items[n % items.length];
const inOpenPanel = (selector) => all(`tk-tab[data-selected] ${selector}`)[0];
const click = (element) => element && (element.focus(), fireEvent.click(element));

/** Each does something to the page, or returns changes of the app's fields. */
const STEPS = {
  click: (n) => void click(pick(all('[role="tab"]'), n)),
  key(n) {
    const tab = all('[role="tab"][data-selected]')[0];
    tab.focus();
    fireEvent.keyDown(tab, { key: pick(['ArrowLeft', 'ArrowRight', 'End'], n) });
  },
  preload: (n) =>
    void fireEvent(
      pick(all('[role="tab"]'), n),
      Object.assign(new Event('pointerdown'), { pointerType: 'touch' }),
    ),
  swipe(n) {
    const panel = all('tk-tab[data-selected]')[0];
    fireEvent.touchStart(panel, { touches: [{ clientX: 500, clientY: 0 }] });
    fireEvent.touchMove(panel, { touches: [{ clientX: pick([200, 800], n), clientY: 0 }] });
  },
  lift: () => void all('tk-tab').forEach((panel) => fireEvent.touchEnd(panel)),
  endMotion: () => endAnimations(),
  keepAlive: (n) => ({ keepAlive: n % 2 === 0 }),
  bind: (n, app) => ({ index: n % app.names.length }),
  data: (n) => ({ data: n }),
  require: (n, app) => ({ required: { ...app.required, [pick(app.names, n)]: n % 3 > 0 } }),
  type: (n) =>
    void fireEvent.input(inOpenPanel('input'), { target: { value: pick(['', 'x'], n) } }),
  openMenu: () => void click(inOpenPanel('button')),
  closeMenus: () => ({ menus: {} }),
  add: (n, app) => ({ names: [...new Set([`T${n}`, ...app.names])] }),
  remove: (n, { names }) =>
    names.length > 1 && { names: names.filter((name) => name !== pick(names, n)) },
};

const stateOf = (panel: HTMLElement) => {
  if (panel.hasAttribute('data-selected')) return 'open';
  if (panel.inert) return panel.hasAttribute('data-leaving') ? 'leaving' : 'beside';
  return text(panel) ? 'hidden with content' : 'hidden';
};

/** jsdom has neither layout nor animations. Here each box is 400 px wide, and an animation ends when told to. */
const running: (() => void)[] = [];
const endAnimations = () => running.splice(0).forEach((end) => end());
function pretendToLayOut() {
  Object.assign(globalThis, {
    Animation: class {},
    matchMedia: () => ({ matches: false }),
    visualViewport: null,
  });
  for (const name of ['offsetWidth', 'clientWidth']) {
    Object.defineProperty(HTMLElement.prototype, name, { value: 400 });
  }
  Object.assign(Element.prototype, {
    getAnimations: () => [],
    animate: () => ({
      finished: new Promise<void>((end) => running.push(end)),
      cancel: () => undefined,
    }),
  });
}

async function observe(directive, steps) {
  TestBed.resetTestingModule();
  const log = [];
  const { app, fixture, update } = await renderApp(
    page(directive),
    { names: ['A', 'B', 'C'], keepAlive: true, index: 0, data: 0, required: {}, menus: {}, log },
    {
      imports: [
        StyledTabsModule,
        TabFreeze,
        TabSlide,
        TabSwipe,
        FormsModule,
        OverlayModule,
        Witness,
      ],
      providers: [{ provide: LOG, useValue: log }],
    },
  );
  const form = fixture.debugElement.query(By.directive(NgForm)).injector.get(NgForm);
  const seen = [];
  for (const [step, n] of steps) {
    await update(STEPS[step](n, app) || {});
    seen.push({
      step,
      index: app.index,
      log: log.splice(0),
      form: [form.status, form.value],
      invalid: all('input.ng-invalid').length,
      panels: all('tk-tab').map(text),
      states: all('tk-tab').map(stateOf),
      menus: all('.menu').map(text),
      focus: document.activeElement.localName === 'body' ? '' : text(document.activeElement),
    });
  }
  const frozen = all('tk-tab').filter(({ style }) =>
    style.getPropertyValue('content-visibility'),
  ).length;
  fixture.destroy();
  fixture.nativeElement.remove();
  return { seen, frozen };
}

it(
  'changes nothing that an app or its user can observe',
  async () => {
    // jsdom has no `CSS`, without which nothing would freeze.
    Object.assign(globalThis, { CSS: { supports: () => true } });
    pretendToLayOut();
    const states = new Set<string>();
    const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(11));
    let frozenPanels = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
        const plain = await observe('', steps);
        const { seen, frozen } = await observe('tkTabFreeze', steps);
        frozenPanels += frozen;
        seen.forEach((one) => one.states.forEach((state) => states.add(state)));
        expect(seen).toEqual(plain.seen);
      }),
      { numRuns: RUNS, seed: SEED, endOnFailure: RUNS <= 15 },
    );
    expect(frozenPanels).toBeGreaterThan(0);
    expect([...states].sort()).toEqual([
      'beside',
      'hidden',
      'hidden with content',
      'leaving',
      'open',
    ]);
  },
  10_000 * RUNS,
);
