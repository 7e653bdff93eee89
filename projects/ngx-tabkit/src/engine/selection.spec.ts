import { type AfterViewInit, Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { screen } from '@testing-library/angular';
import { TabGroup, TabsModule } from 'ngx-tabkit';
import { takeLogs } from '../../test/logs';
import {
  ANIMALS,
  expectNoneOpen,
  expectOpen,
  renderApp,
  renderTabs,
  tab,
  tabStops,
} from '../../test/render';

const bound = () => screen.getByRole('status').textContent.trim();

const withBindings = (bindings: string) => `
  <tk-tab-group #group ${bindings}>
    <div tkTabList aria-label="Animals">
      @for (name of names; track name) { <button tkTabTrigger [value]="name">{{ name }}</button> }
    </div>
    @for (name of names; track name) { <div tkTabPanel [value]="name">About {{ name }}</div> }
  </tk-tab-group>`;

describe('the first selection', () => {
  describe.each([
    [{}, 'Cats', '0 Cats'],
    [{ index: 2 }, 'Cows', '2 Cows'],
    [{ value: 'Dogs' }, 'Dogs', '1 Dogs'],
    [{ index: 2, value: 'Dogs' }, 'Dogs', '1 Dogs'],
    [{ index: 2, value: null }, 'Cows', '2 Cows'],
    [{ index: 99 }, 'Cows', '2 Cows'],
    [{ index: -7 }, 'Cats', '0 Cats'],
    [{ index: 1.5 }, 'Dogs', '1 Dogs'],
    [{ index: NaN }, 'Cats', '0 Cats'],
    [{ index: null }, 'Cats', '0 Cats'],
    [{ disabled: ['Cats'] }, 'Dogs', '1 Dogs'],
    [{ index: 1, disabled: ['Dogs'] }, 'Dogs', '1 Dogs'],
    [{ value: 'Owls' }, 'Cats', '0 Owls'],
  ])('with %j is %s', (fields, name, written) => {
    it.each([
      ['at once', ANIMALS],
      ['late', []],
    ])('when the tabs come %s', async (_, names) => {
      const { app, update } = await renderTabs(names, fields);
      if (names.length === 0) await update({ names: ANIMALS });

      expectOpen(name);
      expect(bound()).toBe(written);
      expect(app.changes).toEqual([]);
    });
  });

  it('passes over a tab with a bare disabled attribute, which stays focusable', async () => {
    await renderApp(`
      <tk-tab-group>
        <div tkTabList aria-label="Animals">
          <button tkTabTrigger disabled>Cats</button><button tkTabTrigger>Dogs</button>
        </div>
        <div tkTabPanel></div><div tkTabPanel>About Dogs</div>
      </tk-tab-group>`);

    expectOpen('Dogs');
    expect(tab('Cats')).not.toHaveAttribute('disabled');
  });

  it('opens nothing while every tab is disabled', async () => {
    const { app, update } = await renderTabs(ANIMALS, { disabled: ANIMALS });
    expectNoneOpen();
    expect(tabStops()).toEqual([]);

    await update({ disabled: ['Cats'] });

    expectOpen('Dogs');
    expect(app.changes).toEqual([]);
  });

  it('opens nothing for -1, and still has a tab stop', async () => {
    const { app, click, update } = await renderTabs(ANIMALS, { index: -1 });
    await update({ names: [...ANIMALS, 'Owls'] });
    expectNoneOpen();
    expect(tabStops()).toEqual([tab('Cats')]);

    await click('Dogs');

    expect(app.changes).toEqual([
      { index: 1, value: 'Dogs', previousIndex: -1, previousValue: undefined, reason: 'pointer' },
    ]);
  });
});

describe.each(['name', '$index'])('tabs that change, with track %s', (track) => {
  it('opens a tab that is appended and selected in one update', async () => {
    const { app, update } = await renderTabs(ANIMALS, { track });
    await update({ names: [...ANIMALS, 'Owls'], index: 3 });
    expectOpen('Owls');
    expect(app.changes).toMatchObject([{ index: 3, previousValue: 'Cats', reason: 'code' }]);
  });

  it('keeps the open tab when an earlier one is removed', async () => {
    const { app, update } = await renderTabs(ANIMALS, { track, index: 1 });
    await update({ names: ['Dogs', 'Cows'] });
    expectOpen('Dogs');
    expect(bound()).toBe('0 Dogs');
    expect(app.changes).toEqual([]);
  });

  it('opens the next tab at the same index when the open one is removed', async () => {
    const { app, update } = await renderTabs(ANIMALS, { track, index: 1 });
    await update({ names: ['Cats', 'Cows'] });
    expectOpen('Cows');
    expect(app.changes).toEqual([
      { index: 1, value: 'Cows', previousIndex: 1, previousValue: 'Dogs', reason: 'removal' },
    ]);
  });

  it('falls back on the previous tab when no later one is enabled', async () => {
    const { update } = await renderTabs(ANIMALS, { track, index: 1, disabled: ['Cows'] });
    await update({ names: ['Cats', 'Cows'] });
    expectOpen('Cats');
  });

  it('finds the next tab when several go at once', async () => {
    const { update } = await renderTabs([...'abcde'], { track, index: 2 });
    await update({ names: ['d', 'e'] });
    expectOpen('d');
  });

  it('follows a reversal with its indexes, arrows and focus', async () => {
    const { click, press, update } = await renderTabs(ANIMALS, { track });
    await click('Cats');

    await update({ names: [...ANIMALS].reverse() });

    expectOpen('Cats');
    expect(bound()).toBe('2 Cats');
    expect(tab('Cats')).toHaveFocus();
    await press('{ArrowLeft}');
    expectOpen('Dogs');
  });

  it('opens the same tab after the list was empty for a reload', async () => {
    const { app, update } = await renderTabs(ANIMALS, { track, index: 1 });
    await update({ names: [] });
    await update({ names: ['Dogs', 'Cats'] });
    expectOpen('Dogs');
    expect(app.changes).toEqual([]);
  });
});

describe('tabs without a value', () => {
  it('are known by their element, and leave selectedValue as it was', async () => {
    const { app, update } = await renderTabs(ANIMALS, { values: false, index: 2 });
    const panel = screen.getByRole('tabpanel');

    await update({ names: [...ANIMALS].reverse() });

    expect(screen.getByRole('tabpanel')).toBe(panel);
    expectOpen('Cows');
    expect([app.index, app.value]).toEqual([0, undefined]);
  });

  it('keep their place when every one is created anew', async () => {
    const { update } = await renderTabs(ANIMALS, { values: false, index: 1, track: 'name + 1' });
    await update({ names: ['Ants', 'Bees', 'Owls'] });
    expectOpen('Bees');
  });
});

describe('tabs whose values are objects', () => {
  const template = `<tk-tab-group [(selectedValue)]="value" (selectionChange)="changes.push($event)">
    <div tkTabList aria-label="Animals">
      @for (item of items(); track item.name) { <b tkTabTrigger [value]="item">{{ item.name }}</b> }
    </div>
    <div tkTabPanel shared>Shared</div>
  </tk-tab-group>`;
  const build = () => ANIMALS.map((name) => ({ name }));

  it('stay open, with no event, when the objects are replaced by copies', async () => {
    const items = signal(build());
    const { app, act } = await renderApp(template, { items, value: items()[1], changes: [] });
    await act(() => items.set(build().reverse()));
    expectOpen('Dogs', 'Shared');
    expect(app.value).toBe(items()[1]);
    expect(app.changes).toEqual([]);
  });

  it('settle when a method builds the objects anew in each pass', async () => {
    const { app, click } = await renderApp(template, { items: build, value: null, changes: [] });
    await click('Cows');
    expectOpen('Cows', 'Shared');
    expect([app.value, app.changes.length]).toEqual([{ name: 'Cows' }, 1]);
  });
});

describe('bindings', () => {
  it('keep a tab open that becomes disabled, with the others in reach', async () => {
    const { user, press, update } = await renderTabs(ANIMALS);
    await update({ disabled: ['Cats'] });
    expectOpen('Cats');

    await user.tab();
    await user.tab();
    await press('{ArrowRight}');
    expectOpen('Dogs');
  });

  it('wait for the tab of a value', async () => {
    const { update } = await renderTabs(ANIMALS, { index: 1 });
    await update({ value: 'Owls' });
    expectOpen('Dogs');
    expect(bound()).toBe('1 Owls');

    await update({ names: [...ANIMALS, 'Owls'] });
    expectOpen('Owls');
  });

  it('stop waiting once the user picks a tab', async () => {
    const { click, update } = await renderTabs(ANIMALS, { value: 'Owls' });
    await click('Dogs');
    await update({ names: [...ANIMALS, 'Owls'] });
    expect(bound()).toBe('1 Dogs');
  });

  it('bound one way, are a starting value and a request whenever they change', async () => {
    const { click, update } = await renderApp(withBindings('[selectedIndex]="index"'), {
      names: ANIMALS,
      index: 1,
    });
    await click('Cows');
    await update({ names: [...ANIMALS] });
    expectOpen('Cows');

    await update({ names: ['Owls', ...ANIMALS], index: 2 });
    expectOpen('Dogs');
  });

  it('work with signals, and can be read above the group', async () => {
    const { app, act } = await renderApp(
      `<output>{{ group.selectedIndex() }} {{ group.selectedTab()?.value() }} {{ index() }}</output>` +
        withBindings('[(selectedIndex)]="index"'),
      { names: ANIMALS, index: signal(9) },
    );
    expect(bound()).toBe('2 Cows 2');

    await act(() => app.index.set(1));
    expect(bound()).toBe('1 Dogs 1');
  });

  it('settle when the app refuses every write-back', async () => {
    const { app, click } = await renderApp(
      withBindings(`[selectedIndex]="9" (selectedIndexChange)="heard.push($event)"
        [selectedValue]="value" (selectedValueChange)="heard.push($event); value = null"`),
      { names: ANIMALS, value: null, heard: [] },
    );
    await click('Cats');

    expectOpen('Cats');
    expect(app.heard).toEqual([2, 'Cows', 0, 'Cats']);
  });

  it('take a write to the model as a request', async () => {
    const { group, act } = await renderTabs(ANIMALS);
    await act(() => group.selectedValue.set('Cows'));
    expectOpen('Cows');
    expect(bound()).toBe('2 Cows');
  });

  it('emit nothing when the router leaves the page', async () => {
    const heard = jest.fn();
    @Component({
      imports: [TabsModule],
      template: `<tk-tab-group
        [selectedIndex]="1"
        (selectedIndexChange)="heard()"
        (selectedValueChange)="heard()"
        (selectionChange)="heard()"
      >
        <div tkTabList aria-label="Animals">
          @for (name of names; track name) {
            <button tkTabTrigger [value]="name">{{ name }}</button>
          }
        </div>
        <div tkTabPanel shared></div>
      </tk-tab-group>`,
    })
    class Page {
      names = ANIMALS;
      heard = heard;
    }
    const routes = [
      { path: '', component: Page },
      { path: 'away', children: [] },
    ];
    TestBed.configureTestingModule({ providers: [provideRouter(routes)] });
    const router = await RouterTestingHarness.create('/');
    heard.mockClear();

    await router.navigateByUrl('/away');
    await router.fixture.whenStable();

    expect(screen.queryByRole('tab')).toBeNull();
    expect(heard).not.toHaveBeenCalled();
  });
});

describe('methods', () => {
  it('select at once, also a disabled tab', async () => {
    const { app, group } = await renderTabs(ANIMALS, { disabled: ['Cows'] });
    const result = group.select(group.tabs()[2]);
    expectOpen('Cows');
    expect(app.index).toBe(2);
    expect(await result).toBe(true);
    expect(await group.select(NaN)).toBe(false);
    await group.select(-1);
    expectNoneOpen();
  });

  it('step over disabled tabs and stop at the ends', async () => {
    const { group } = await renderTabs(ANIMALS, { disabled: ['Dogs'] });
    expect(await group.selectPrevious()).toBe(false);
    expect(await group.selectNext()).toBe(true);
    expect(await group.selectNext()).toBe(false);
    expectOpen('Cows');
  });

  it('wait for a tab that matches', async () => {
    const { group, act, update } = await renderTabs(ANIMALS);
    await act(() => group.selectWhen((tab) => tab.value() === 'Owls'));
    expectOpen('Cats');
    await update({ names: [...ANIMALS, 'Owls'] });
    expectOpen('Owls');
  });

  it('can be called in ngAfterViewInit, with a plain field bound', async () => {
    @Component({
      imports: [TabsModule],
      template: `<output>{{ index }}</output>
        <tk-tab-group [(selectedIndex)]="index">
          <div tkTabList aria-label="Animals">
            <button tkTabTrigger>Cats</button><button tkTabTrigger>Dogs</button>
          </div>
          <div tkTabPanel shared></div>
        </tk-tab-group>`,
      selector: 'app-page',
    })
    class Page implements AfterViewInit {
      index = 0;
      group = viewChild.required(TabGroup);
      ngAfterViewInit() {
        void this.group().select(1);
      }
    }
    await renderApp('<app-page />', {}, { imports: [Page] });
    expect(bound()).toBe('1');
  });

  it('emit nothing more once a listener has destroyed the group', async () => {
    const { app, fixture, group } = await renderTabs(ANIMALS);
    group.selectedIndex.subscribe(() => fixture.destroy());
    await group.select(1);
    expect([app.changes, takeLogs()]).toEqual([[], []]);
  });

  it('report in order when a listener selects again', async () => {
    const { app, click } = await renderTabs(ANIMALS, {
      group: '#group (selectedIndexChange)="$event === 1 && group.select(2)"',
    });
    await click('Dogs');
    expect(bound()).toBe('2 Cows');
    expect(app.changes.map(({ value }) => value)).toEqual(['Dogs', 'Cows']);
  });
});

it('reports the reason that selectNext and selectPrevious are given', async () => {
  const { act, app, group } = await renderTabs(ANIMALS);
  await act(() => group.selectNext('pointer'));
  await act(() => group.selectPrevious('keyboard'));
  await act(() => group.selectNext());

  expect(app.changes.map(({ reason }) => reason)).toEqual(['pointer', 'keyboard', 'code']);
});
