import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { screen } from '@testing-library/angular';
import { TabsModule } from 'ngx-tabkit';
import { ANIMALS, expectOpen, renderApp, tab, tabStops } from '../../test/render';

@Component({
  selector: 'app-gate',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<span>@if (isOpen()) { <ng-content /> }</span>',
})
class Gate {
  isOpen = input(true);
}

const trigger = (attributes = '') => `<button tkTabTrigger ${attributes}>{{ name }}</button>`;
const HIDDEN = {
  hidden: trigger('[hidden]="name === off"'),
  'in a hidden element': `<span [hidden]="name === off">${trigger()}</span>`,
  'not projected': `<app-gate [isOpen]="name !== off">${trigger()}</app-gate>`,
};
const UNUSABLE = {
  ...HIDDEN,
  'natively disabled': trigger(`[attr.disabled]="name === off ? '' : null"`),
  inert: trigger(`[attr.inert]="name === off ? '' : null"`),
};

const render = (triggers: string, fields = {}) =>
  renderApp<Record<string, unknown>>(
    `<tk-tab-group [(selectedIndex)]="index" (selectionChange)="changes.push($event)">
      <div tkTabList aria-label="Animals">@for (name of names; track name) { ${triggers} }</div>
      @for (name of names; track name) { <div tkTabPanel>About {{ name }}</div> }
    </tk-tab-group>`,
    { names: ANIMALS, index: 0, changes: [], ...fields },
    { imports: [Gate] },
  );

describe.each(Object.entries(UNUSABLE))('a trigger that is %s', (_, triggers) => {
  it.each(ANIMALS)('is passed over by every key, as %s', async (off) => {
    const { press } = await render(triggers, { off });
    const [first, last] = ANIMALS.filter((name) => name !== off);
    expectOpen(first);
    expect(tabStops()).toEqual([tab(first)]);
    tab(first).focus();

    for (const [key, name] of [
      ['ArrowRight', last],
      ['ArrowRight', first],
      ['End', last],
      ['Home', first],
      ['ArrowLeft', last],
    ]) {
      await press(`{${key}}`);
      expectOpen(name);
      expect(tab(name)).toHaveFocus();
    }
  });

  it('is passed over by selectNext, until it can be used again', async () => {
    const { group, act, update } = await render(triggers, { off: 'Dogs' });
    await act(() => group.selectNext());
    expectOpen('Cows');
    await update({ off: undefined });
    await act(() => group.selectPrevious());
    expectOpen('Dogs');
  });

  it('hands on focus and the tab stop', async () => {
    const { click, update } = await render(triggers);
    await click('Cats');
    await update({ off: 'Cats' });
    expect(tab('Dogs')).toHaveFocus();
    expect(tabStops()).toEqual([tab('Dogs')]);
  });
});

describe.each(Object.entries(HIDDEN))('an open tab whose trigger is %s', (_, triggers) => {
  it('gives way to its neighbour', async () => {
    const { app, update } = await render(triggers, { index: 1 });
    await update({ off: 'Dogs' });
    expectOpen('Cows');
    expect(app['changes']).toMatchObject([{ index: 2, reason: 'removal' }]);
  });

  it('stays open if the app asked for it so', async () => {
    const { update } = await render(triggers, { index: 1, off: 'Dogs' });
    await update({ names: [...ANIMALS, 'Owls'] });
    expect(screen.getByRole('tabpanel')).toHaveTextContent('About Dogs');
  });
});

it('keeps its panel open when every trigger is hidden, as in a wizard', async () => {
  const { group, act } = await render(trigger('hidden'));
  expect(screen.getByRole('tabpanel')).toHaveTextContent('About Cats');
  await act(() => group.selectNext());
  expect(screen.getByRole('tabpanel')).toHaveTextContent('About Dogs');
});

it('passes over a trigger that refuses focus for a reason of its own', async () => {
  const { click, press } = await render(trigger());
  tab('Dogs').focus = () => undefined;
  await click('Cats');
  await press('{ArrowRight}');
  expectOpen('Cows');
});

it('keeps one tab stop when another directive writes tabindex', async () => {
  const { update } = await render(trigger('[attr.tabindex]="tabindex"'), { tabindex: -1 });
  for (const tabindex of [0, null]) {
    await update({ tabindex });
    expect(tabStops()).toEqual([tab('Cats')]);
  }
});

it('gives focus to its tab when a rename box goes', async () => {
  const isRenaming = signal(true);
  @Component({
    selector: 'app-name',
    imports: [TabsModule],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: '@if (isRenaming()) { <input /> } @else { Dogs }',
  })
  class Name {
    isRenaming = isRenaming;
  }
  const { act } = await renderApp(
    `<tk-tab-group>
      <div tkTabList aria-label="Animals">
        <div tkTabTrigger>Cats</div><div tkTabTrigger><app-name /></div>
      </div>
      <div tkTabPanel shared></div>
    </tk-tab-group>`,
    {},
    { imports: [Name] },
  );
  screen.getByRole('textbox').focus();
  await act(() => isRenaming.set(false));
  expect(tab('Dogs')).toHaveFocus();
});

it('comes to rest when no tab can take the focus that was lost', async () => {
  const { act, click, update } = await render(trigger());
  await click('Dogs');
  await act(() => screen.getByRole('tablist').remove());
  await update({ names: [...ANIMALS, 'Owls'] });
  expect(document.querySelector('tk-tab-group')).toHaveFocus();
});

it('does not follow a disabled link, whatever key is held', async () => {
  await render('<a tkTabTrigger href="/far" [disabled]="name === off">{{ name }}</a>', {
    off: 'Dogs',
  });
  const click = new MouseEvent('click', { ctrlKey: true, bubbles: true, cancelable: true });
  tab('Dogs').dispatchEvent(click);
  expect(click.defaultPrevented).toBe(true);
});
