import { Injectable } from '@angular/core';
import { screen } from '@testing-library/angular';
import { provideTabsDefaults, TabIdGenerator } from 'ngx-tabkit';
import {
  ANIMALS,
  expectAccessible,
  expectOpen,
  renderApp,
  renderTabs,
  tab,
  tabStops,
} from '../../test/render';

const ids = () => [...document.querySelectorAll('[data-tk-part][id]')].map(({ id }) => id);

describe('markup', () => {
  it('has the roles, links and state attributes of tabs', async () => {
    await renderTabs(ANIMALS, { disabled: ['Cows'] });

    expectOpen('Cats');
    expect(screen.getByRole('tablist')).toHaveAttribute('aria-orientation', 'horizontal');
    expect(screen.getByRole('tabpanel')).toHaveAttribute('tabindex', '0');
    expect(tab('Dogs')).toHaveAttribute('aria-selected', 'false');
    expect([...document.querySelectorAll('[data-selected]')]).toEqual([
      tab('Cats'),
      screen.getByRole('tabpanel'),
    ]);
    expect(tab('Cows')).toHaveAttribute('aria-disabled', 'true');
    expect(tab('Cows')).toHaveAttribute('data-disabled');
    expect(tabStops()).toEqual([tab('Cats')]);
    await expectAccessible();
  });

  it('finds its parts among other elements, with the panels first', async () => {
    const { click } = await renderApp(`
      <article tkTabGroup>
        <div><p>Note</p><div tkTabPanel>About Cats</div><hr /><div tkTabPanel>About Dogs</div></div>
        <ul tkTabList aria-label="Animals">
          <li role="presentation"><button tkTabTrigger>Cats</button></li>
          <li role="presentation"><span tkTabTrigger>Dogs</span></li>
        </ul>
      </article>`);

    await click('Dogs');

    expectOpen('Dogs');
    await expectAccessible();
  });

  it('keeps sibling and nested groups apart', async () => {
    const group = (a, b, inner = '') => `
      <tk-tab-group idPrefix="same">
        <div tkTabList aria-label="${a}">
          <button tkTabTrigger>${a}</button><button tkTabTrigger>${b}</button>
        </div>
        <div tkTabPanel>${inner}</div><div tkTabPanel></div>
      </tk-tab-group>`;
    const { click, press } = await renderApp(group('A', 'B', group('C', 'D')) + group('E', 'F'));

    await click('C');
    await press('{End}');

    expect(screen.getAllByRole('tab', { selected: true })).toEqual(['A', 'D', 'E'].map(tab));
    expect(new Set(ids()).size).toBe(12);
  });

  it('does not submit a form', async () => {
    const { app, click, press } = await renderApp(
      `<form (submit)="submit(); (false)"><tk-tab-group>
        <div tkTabList aria-label="Animals"><button tkTabTrigger>Cats</button></div>
        <div tkTabPanel></div>
      </tk-tab-group></form>`,
      { submit: jest.fn() },
    );

    await click('Cats');
    await press('{Enter}');

    expect(app.submit).not.toHaveBeenCalled();
  });

  it('pairs by value whatever its type, and the rest by position', async () => {
    enum Kind {
      Wild = 7,
    }
    const values = [0, -0, '', 'a b', Kind.Wild, { id: 1 }, false, NaN];
    const { app, click } = await renderApp(
      `<tk-tab-group [(selectedValue)]="value">
        <div tkTabList aria-label="Values">
          @for (value of values; track $index) {
            <button tkTabTrigger [value]="value">{{ $index }}</button>
          }
          <button tkTabTrigger value="unmatched">Rest</button>
        </div>
        <div tkTabPanel>About Rest</div>
        @for (value of reversed; track $index) {
          <div tkTabPanel [value]="value">About {{ $count - 1 - $index }}</div>
        }
      </tk-tab-group>`,
      { values, reversed: [...values].reverse(), value: '' as unknown },
    );
    expectOpen('2');

    for (const [index, value] of values.entries()) {
      await click(`${index}`);
      expectOpen(`${index}`);
      expect(app.value).toBe(value);
    }
    await click('Rest');
    expectOpen('Rest');
    expect(ids().filter((id) => !/^[\w-]+$/.test(id))).toEqual([]);
  });

  it('labels a shared panel by the tab that it serves', async () => {
    const { click } = await renderApp(`
      <tk-tab-group #group>
        <div tkTabList aria-label="Animals">
          <button tkTabTrigger value="a">Cats</button>
          <button tkTabTrigger value="b">Dogs</button>
          <button tkTabTrigger value="c">Cows</button>
        </div>
        <div tkTabPanel shared>Shared {{ group.selectedValue() }}</div>
        <div tkTabPanel value="c">About Cows</div>
      </tk-tab-group>`);
    expectOpen('Cats', 'Shared a');

    await click('Cows');
    expectOpen('Cows');
    await click('Dogs');
    expectOpen('Dogs', 'Shared b');
  });

  it("keeps the app's classes, listeners, ids, tabindex, styles and ARIA", async () => {
    const { app, click, update } = await renderApp(
      `<h2 id="title">Title</h2>
      <tk-tab-group>
        <div tkTabList aria-labelledby="title" class="list">
          <button tkTabTrigger id="cats" class="own" aria-describedby="title" (click)="log()">Cats</button>
          <button tkTabTrigger [attr.id]="'dogs'" aria-controls="title" tabindex="2">Dogs</button>
        </div>
        <div tkTabPanel [id]="id" [attr.tabindex]="-1" style="display: flex">About Cats</div>
        <div tkTabPanel [attr.aria-labelledby]="'title'"></div>
      </tk-tab-group>`,
      { log: jest.fn(), id: 'first' },
    );

    await click('Dogs');
    expect(screen.getByRole('tabpanel')).toHaveAccessibleName('Title');
    await click('Cats');
    await update({ id: 'second' });

    expectOpen('Cats');
    expect(app.log).toHaveBeenCalledTimes(1);
    expect(ids().slice(0, 3)).toEqual(['cats', 'dogs', 'second']);
    expect(tab('Cats')).toHaveClass('own');
    expect(tab('Cats')).toHaveAccessibleDescription('Title');
    expect(tab('Dogs')).toHaveAttribute('aria-controls', 'title');
    expect(tab('Dogs')).toHaveAttribute('tabindex', '2');
    expect(screen.getByRole('tabpanel')).toHaveAttribute('tabindex', '-1');
    expect(screen.getByRole('tabpanel').style.display).toBe('flex');
  });

  it('starts ids with the prefix, and keeps them when tabs move', async () => {
    const { update } = await renderTabs(ANIMALS, { group: 'idPrefix="my zoo"' });
    const { id } = tab('Cows');

    await update({ names: ['Cows', 'Cats'] });

    expect(id).toBe('my-zoo-tab-2');
    expect(tab('Cows').id).toBe(id);
  });

  it('takes defaults and ids from providers', async () => {
    @Injectable()
    class Ids extends TabIdGenerator {
      override next(part: 'tab' | 'panel') {
        return `own-${super.next(part)}`;
      }
    }
    await renderApp(
      `<tk-tab-group>
        <div tkTabList aria-label="Animals"><button tkTabTrigger>Cats</button></div>
        <div tkTabPanel></div>
      </tk-tab-group>`,
      {},
      {
        providers: [
          provideTabsDefaults({ orientation: 'vertical' }),
          { provide: TabIdGenerator, useClass: Ids },
        ],
      },
    );

    expect(screen.getByRole('tablist')).toHaveAttribute('aria-orientation', 'vertical');
    expect(tab('Cats').id).toMatch(/^own-/);
  });

  it('touches only two triggers and two panels in a switch', async () => {
    const { group, act } = await renderTabs([...'abcdefgh']);
    const touched = new Set();
    const observer = new MutationObserver((all) =>
      all.forEach(({ target }) => touched.add(target)),
    );
    observer.observe(document.body, { attributes: true, subtree: true });

    await act(() => group.select(5));

    observer.disconnect();
    expect(touched.size).toBe(4);
  });
});
