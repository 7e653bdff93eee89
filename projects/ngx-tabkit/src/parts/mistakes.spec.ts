import { takeLogs } from '../../test/logs';
import { ANIMALS, expectOpen, renderApp, renderTabs } from '../../test/render';

describe('mistakes', () => {
  it.each([
    ['<div tkTabList></div>', /tkTabList must be used inside <tk-tab-group>/],
    ['<div tkTabTrigger></div>', /tkTabTrigger must be used inside <tk-tab-group>/],
    ['<div tkTabPanel></div>', /tkTabPanel must be used inside <tk-tab-group>/],
    ['<ng-template tkTabContent />', /tkTabContent must be used inside a tkTabPanel/],
  ])('%s alone throws', async (template, message) => {
    await expect(renderApp(template)).rejects.toThrow(message);
  });

  it.each([
    ['no accessible name', '', ['a', 'b'], ['a', 'b']],
    ['value is repeated', 'Letters', ['a', 'a'], ['a', 'a']],
    ['has no panel', 'Letters', ['a', 'b', 'c', 'd'], ['a', 'b']],
    ['has no trigger', 'Letters', ['a', 'b'], ['a', 'b', 'c']],
  ])('warns once that there is %s, and keeps working', async (message, label, tabs, panels) => {
    const { app, click, update } = await renderApp(
      `<tk-tab-group [orientation]="axis" (selectionChange)="heard()">
        <div tkTabList [attr.aria-label]="label">
          @for (value of tabs; track $index) { <b tkTabTrigger [value]="value">{{ $index }}</b> }
        </div>
        @for (value of panels; track $index) { <p tkTabPanel [value]="value">About {{ $index }}</p> }
      </tk-tab-group>`,
      { label, tabs, panels, axis: 'horizontal', heard: jest.fn() },
    );
    await click('1');
    await update({ axis: 'vertical' });

    expectOpen('1');
    expect(app.heard).toHaveBeenCalledTimes(1);
    expect(takeLogs()).toEqual([expect.stringContaining(message)]);
  });

  it('warns of a trigger outside the list', async () => {
    await renderApp(`<tk-tab-group>
      <div tkTabList aria-label="Animals"></div>
      <button tkTabTrigger>Cats</button><div tkTabPanel>About Cats</div>
    </tk-tab-group>`);

    expectOpen('Cats');
    expect(takeLogs()).toEqual([expect.stringContaining('outside the tkTabList')]);
  });

  it.each([
    ['tkTabReorder', "TabReorder from 'ngx-tabkit/reorder'"],
    ['tkTabQueryParam="tab"', "TabQueryParam from 'ngx-tabkit/router'"],
  ])('warns of %s without its import', async (attribute, advice) => {
    await renderTabs(ANIMALS, { group: `tkTabFreeze tkTabOfTheApp ${attribute}` });

    expect(takeLogs()).toEqual([expect.stringContaining(advice)]);
  });

  it.each(['activation', 'orientation'])('warns of an unknown %s', async (name) => {
    const { click, press } = await renderTabs(ANIMALS, { group: `${name}="odd"` });
    await click('Cats');
    await press('{ArrowRight}');

    expectOpen('Dogs');
    expect(takeLogs()).toEqual([expect.stringContaining(`Unknown ${name} "odd"`)]);
  });
});
