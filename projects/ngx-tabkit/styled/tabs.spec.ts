import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { screen } from '@testing-library/angular';
import { injectTabGroup, provideTabsLabels } from 'ngx-tabkit';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { ANIMALS, expectAccessible, expectOpen, renderApp, tab, text } from '../test/render';

const render = (template, fields = {}, { imports = [], providers = [] } = {}) =>
  renderApp<Record<string, never>>(template, fields, {
    imports: [StyledTabsModule, ...imports],
    providers,
  });

const item = (label: string) => ({ label, value: label, content: `About ${label}` });
const labels = () => screen.queryAllByRole('tab').map(text);

describe('tk-tabs with tk-tab children', () => {
  it("has labels, rich labels, lazy content and the group's bindings", async () => {
    const { app, click } = await render(
      `<tk-tabs aria-label="Animals" align="center" [(selectedValue)]="value">
        <tk-tab label="Cats" disabled>About Cats</tk-tab>
        <tk-tab label="Dogs" id="dogs">About Dogs</tk-tab>
        <tk-tab value="cows">
          <ng-template tkTabLabel><b>Cows</b></ng-template>
          <ng-template tkTabContent>About Cows</ng-template>
        </tk-tab>
      </tk-tabs>`,
    );
    expectOpen('Dogs');
    expect(screen.getByRole('tabpanel').id).toBe('dogs');
    expect(screen.queryByText('About Cows')).toBeNull();

    await click('Cows');

    expectOpen('Cows');
    expect(app['value']).toBe('cows');
    expect(screen.getByLabelText('Animals')).toHaveRole('tablist');
    expect(document.querySelector('tk-tabs')).not.toHaveAttribute('align');
    await expectAccessible();
  });

  it('follows a name and a label that change', async () => {
    const { update } = await render(
      `<tk-tabs [attr.aria-label]="name"><tk-tab [label]="name" /></tk-tabs>`,
      { name: 'Cats' },
    );
    await update({ name: 'Dogs' });
    expect(screen.getByRole('tablist')).toHaveAccessibleName('Dogs');
    expect(labels()).toEqual(['Dogs']);
  });

  it.each(['aria-label', 'aria-labelledby'])('drops a bound %s that is emptied', async (name) => {
    const { update } = await render(
      `<h2 id="Pets">Pets</h2><tk-tabs [attr.${name}]="name"><tk-tab label="Cats" /></tk-tabs>`,
      { name: 'Pets' },
    );
    for (const nothing of [null, '']) {
      await update({ name: 'Pets' });
      expect(screen.getByRole('tablist')).toHaveAccessibleName('Pets');
      await expectAccessible();
      await update({ name: nothing });
      expect(screen.getByRole('tablist')).not.toHaveAccessibleName();
    }
  });

  it('finds tabs in a wrapper component, as they come, go and move', async () => {
    const names = signal(ANIMALS);
    @Component({
      selector: 'app-more',
      imports: [StyledTabsModule],
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: `@for (name of names(); track name) {
        <tk-tab [label]="name">About {{ name }}</tk-tab>
      }`,
    })
    class More {
      names = names;
    }
    const { app, act } = await render(
      `<tk-tabs aria-label="Animals" [(selectedIndex)]="index"><app-more /><tk-tab label="Last" /></tk-tabs>`,
      { index: 2 },
      { imports: [More] },
    );
    expectOpen('Cows');

    await act(() => names.set(['Cows', 'Dogs', 'Cats']));
    expect(labels()).toEqual(['Cows', 'Dogs', 'Cats', 'Last']);
    await act(() => names.set(['Owls', 'Cows']));

    expectOpen('Cows');
    expect([labels(), app['index']]).toEqual([['Owls', 'Cows', 'Last'], 1]);
  });

  it('closes the open tab by a named button outside the list', async () => {
    const { app, click } = await render(
      `<tk-tabs aria-label="Animals">
        <tk-tab label="Cats" />
        <tk-tab closable (tabClose)="close()">
          <ng-template tkTabLabel><i aria-hidden="true">pets</i> Dogs</ng-template>
        </tk-tab>
      </tk-tabs>`,
      { close: jest.fn() },
      { providers: [provideTabsLabels(() => ({ close: (name) => `${name} schließen` }))] },
    );
    expect(screen.queryByRole('button', { name: /schließen/ })).toBeNull();
    await click('Dogs');

    await click(screen.getByRole('button', { name: 'Dogs schließen' }));

    expect(app['close']).toHaveBeenCalledTimes(1);
    expect(screen.getByRole('button', { name: 'Show later tabs' })).toBeDisabled();
  });

  it('says where a tk-tab belongs', async () => {
    await expect(render('<tk-tab />')).rejects.toThrow('tk-tab must be used inside <tk-tabs>');
  });
});

describe('tk-tabs with items', () => {
  const template = `<tk-tabs aria-label="Animals" [items]="items" [(selectedIndex)]="index"
    (itemClose)="closed = $event" />`;

  it('works while the items are missing, empty and changing', async () => {
    const { app, update } = await render(template, { items: null, index: 1 });
    await update({ items: [] });
    await update({ items: ANIMALS.map(item) });
    const panel = screen.getByRole('tabpanel');

    await update({ items: ['Dogs', 'Owls'].map(item) });

    expectOpen('Dogs');
    expect(screen.getByRole('tabpanel')).toBe(panel);
    expect(app['index']).toBe(0);
  });

  it.each([
    [['Sent', 'Inbox (3)'], ['Sent', 'Inbox (4)'], true],
    [['Sent', 'Inbox (3)'], ['Inbox (4)'], true],
    [['Sent', 'Inbox (3)'], ['Gesendet', 'Eingang'], true],
    [['Inbox (3)', 'Sent'], ['Sent', 'Inbox (4)'], false],
  ])('from %j to %j without values, keeps the panel: %s', async (from, to, isKept) => {
    const build = (names) => names.map((label) => ({ label, content: label }));
    const { update, click } = await render(template, { items: build(from) });
    await click('Inbox (3)');
    const panel = screen.getByRole('tabpanel');

    await update({ items: build(to) });

    expect(labels()).toEqual(to);
    expect(screen.getByRole('tabpanel') === panel).toBe(isKept);
  });

  it('settles when a method builds the items anew in each pass', async () => {
    const build = () => ANIMALS.map((label) => ({ label, content: `About ${label}` }));
    const { click } = await render('<tk-tabs aria-label="Animals" [items]="build()" />', { build });
    await click('Dogs');
    expectOpen('Dogs');
    expect(tab('Dogs')).toHaveFocus();
  });

  it.each([true, false])('never reads text as HTML (with an icon: %s)', async (hasIcon) => {
    const html = '<img src="x"><b>Hi</b>';
    await render(template, { items: [{ label: html, content: html, icon: hasIcon && html }] });
    expect(screen.getByRole('tabpanel')).toHaveTextContent(html);
    expect(tab(html).querySelector('img, b')).toBeNull();
  });

  it('shows templates and components, which can reach the group', async () => {
    @Component({ selector: 'app-count', template: 'One of {{ group.tabs().length }}' })
    class Count {
      group = injectTabGroup();
    }
    @Component({
      selector: 'app-page',
      imports: [StyledTabsModule, Count],
      template: `<ng-template #body let-item>{{ item.label }}: <app-count /></ng-template>
        <tk-tabs aria-label="Kinds" [items]="[{ label: 'A', content: body }, second]" />`,
    })
    class Page {
      second = { label: 'B', content: Count, icon: Count };
    }
    const { click } = await render('<app-page />', {}, { imports: [Page] });
    expectOpen('A', 'A: One of 2');
    await click('B');
    expect(screen.getByRole('tabpanel', { name: 'B' })).toHaveTextContent('One of 2');
    expect(tab('B')).toHaveTextContent('One of 2 B');
  });

  it('names the item that is to be closed', async () => {
    const items = ANIMALS.map((name) => ({ ...item(name), closable: name !== 'Cats' }));
    const { app, click, press } = await render(template, { items });
    await click('Cats');
    await press('{Delete}');
    expect(app['closed']).toBeUndefined();

    await press('{End}{Delete}');
    expect(app['closed']).toBe(items[2]);
  });
});
