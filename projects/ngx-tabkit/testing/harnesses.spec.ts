import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { TabGroupHarness, TabHarness, TabPanelHarness } from 'ngx-tabkit/testing';
import { renderApp } from '../test/render';

const INNER = `<tk-tabs aria-label="Breeds"><tk-tab label="Pug" /><tk-tab label="Dogs" /></tk-tabs>`;
const ID = `id='a "b", c\\'`;

describe.each([
  [
    'headless',
    `<h2 id="title">Animals</h2><div tkTabGroup>
      <div tkTabPanel ${ID}>About Cats</div><div tkTabPanel>${INNER}</div><div tkTabPanel></div>
      <div tkTabList aria-labelledby="title">
        <b tkTabTrigger>Cats</b>
        <b tkTabTrigger tkTabClosable (tabClose)="close()">Dogs <i tkTabCloseIcon>x</i></b>
        <b tkTabTrigger disabled>Cows</b>
      </div>
    </div>`,
  ],
  [
    'ready-made',
    `<tk-tabs aria-label="Animals">
      <tk-tab label="Cats" ${ID}>About Cats</tk-tab>
      <tk-tab label="Dogs" closable (tabClose)="close()">${INNER}</tk-tab>
      <tk-tab label="Cows" disabled />
    </tk-tabs>`,
  ],
])('harnesses for %s tabs', (_, template) => {
  async function load() {
    const { app, fixture } = await renderApp(
      template,
      { close: jest.fn() },
      { imports: [StyledTabsModule] },
    );
    const loader = TestbedHarnessEnvironment.loader(fixture);
    return {
      app,
      loader,
      group: await loader.getHarness(TabGroupHarness.with({ label: 'Animals' })),
    };
  }
  const labels = async (parts) => Promise.all((await parts).map((part) => part.getLabel()));

  it("list a group's own tabs, by label and state", async () => {
    const { group } = await load();
    expect(await labels(group.getTabs())).toEqual(['Cats', 'Dogs', 'Cows']);
    expect(await labels(group.getTabs({ label: /^C/, disabled: false }))).toEqual(['Cats']);
    expect(await labels(group.getTabs({ selected: false }))).toEqual(['Dogs', 'Cows']);
  });

  it('select a tab, read its panel, and load from it', async () => {
    const { group, loader } = await load();
    expect(await (await group.getSelectedPanel()).getText()).toBe('About Cats');

    await group.selectTab({ label: 'Dogs' });

    const panel = await loader.getHarness(TabPanelHarness.with({ label: 'Dogs', selected: true }));
    expect(await labels(panel.getAllHarnesses(TabGroupHarness))).toEqual(['Breeds']);
    expect(
      await labels(loader.getAllHarnesses(TabGroupHarness.with({ selectedTabLabel: 'Dogs' }))),
    ).toEqual(['Animals']);
    await expect(group.selectTab({ label: 'Pug' })).rejects.toThrow(/has no .*Pug/);
  });

  it('close a tab, or say that they cannot', async () => {
    const { app, loader, group } = await load();
    await (await group.getTabs({ label: 'Dogs' }))[0].close();
    expect(app.close).toHaveBeenCalledTimes(1);

    const cats = await loader.getHarness(TabHarness.with({ label: 'Cats' }));
    await expect(cats.close()).rejects.toThrow('cannot be closed');
  });
});
