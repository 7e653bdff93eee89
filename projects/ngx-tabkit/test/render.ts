import { ChangeDetectionStrategy, ChangeDetectorRef, Component, NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import axe from 'axe-core';
import { TabGroupDirective, TabsModule } from 'ngx-tabkit';

/** Renders a template in an OnPush component with the given plain fields, as an app would run it. */
export async function renderApp<F extends object>(
  template: string,
  fields = {} as F,
  {
    imports = [],
    providers = [],
    beforeRender = (): unknown => undefined,
    waitsForStable = true,
    /** Without `waitsForStable`, how many milliseconds a step is given. */
    pause = 30,
  } = {},
) {
  class App {
    constructor() {
      Object.assign(this, fields);
    }
  }
  Component({
    template,
    imports: [TabsModule, ...imports] as never,
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(App);

  TestBed.configureTestingModule({ providers });
  beforeRender();
  const fixture = TestBed.createComponent(App);
  const settle = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    // `whenStable` rejects with the errors that some tests are about.
    await (waitsForStable
      ? fixture.whenStable()
      : new Promise((resolve) => setTimeout(resolve, pause)));
  };
  fixture.autoDetectChanges();
  await settle();

  const app = fixture.componentInstance as F;
  /** Runs app code, and waits for its effect on the page. */
  const act = async <R>(code: () => R) => {
    const result = TestBed.inject(NgZone).run(code);
    await settle();
    return { result };
  };
  const user = userEvent.setup();

  return {
    app,
    fixture,
    act,
    settle,
    get group() {
      return fixture.debugElement
        .query(By.directive(TabGroupDirective))
        .injector.get(TabGroupDirective);
    },
    update: (changes: Partial<F>) =>
      act(() => {
        Object.assign(app, changes);
        fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
      }),
    user,
    click: (target: string | Element) =>
      user.click(typeof target === 'string' ? tab(target) : target).then(settle),
    press: (keys: string) => user.keyboard(keys).then(settle),
  };
}

/** Tabs named and valued by `names`, with `index` and `value` bound and `changes` recorded. */
export function renderTabs<F extends object>(
  names: string[],
  {
    group = '',
    track = 'name',
    values = true,
    ...fields
  }: { group?: string; track?: string; values?: boolean } & F = {} as never,
) {
  const value = values ? '[value]="name"' : '';
  return renderApp(
    `<button>Before</button>
    <tk-tab-group [(selectedIndex)]="index" [(selectedValue)]="value" ${group}
        (selectionChange)="changes.push($event)">
      <div tkTabList aria-label="Animals">
        @for (name of names; track ${track}) {
          <button tkTabTrigger ${value} [disabled]="disabled.includes(name)">{{ name }}</button>
        }
      </div>
      @for (name of names; track ${track}) {
        <section tkTabPanel ${value}>About {{ name }}</section>
      }
    </tk-tab-group>
    <output>{{ index }} {{ value }}</output>`,
    { names, index: 0, value: undefined, disabled: [], changes: [], ...fields },
  );
}

export const ANIMALS = ['Cats', 'Dogs', 'Cows'];

export const tab = (name: string) => screen.getByRole('tab', { name });

export const text = (element: Element) => element.textContent.trim();

export const tabStops = () =>
  screen.queryAllByRole('tab').filter((element) => element.tabIndex === 0);

/** Asserts that just this tab is selected, and that just its panel shows. */
export function expectOpen(name: string, content = `About ${name}`) {
  expect(screen.getAllByRole('tab', { selected: true }).map(text)).toEqual([name]);
  const panel = screen.getByRole('tabpanel');
  expect(panel).toHaveAccessibleName(name);
  expect(panel).toHaveTextContent(content);
  expect(tab(name)).toHaveAttribute('aria-controls', panel.id);
}

export function expectNoneOpen() {
  expect(screen.queryByRole('tab', { selected: true })).toBeNull();
  expect(screen.queryByRole('tabpanel')).toBeNull();
}

export async function expectAccessible() {
  const rules = { region: { enabled: false }, 'color-contrast': { enabled: false } };
  const { violations } = await axe.run(document.body, { rules });
  expect(violations.map(({ id }) => id)).toEqual([]);
}
