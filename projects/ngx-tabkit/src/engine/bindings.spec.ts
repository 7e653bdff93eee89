import { Component, effect, Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/angular';
import { TabGroupDirective, TabList } from 'ngx-tabkit';
import { Subject } from 'rxjs';
import { ANIMALS, expectOpen, renderApp, renderTabs, tab, text } from '../../test/render';

const render = (group: string, fields = {}, body = '', imports = []) =>
  renderApp<Record<string, unknown>>(
    `<tk-tab-group ${group}>
      <div tkTabList aria-label="Animals">
        @for (name of names; track name) {
          <button tkTabTrigger [value]="values?.[name]">{{ name }}</button>
        }
      </div>
      @for (name of names; track name) { <div tkTabPanel>About {{ name }} ${body}</div> }
    </tk-tab-group>`,
    { names: ANIMALS, ...fields },
    { imports },
  );

it('takes a one-way binding for a request, even if it is what was just written back', async () => {
  const { update } = await render('[selectedIndex]="index"', { index: 2 });
  await update({ names: ['Dogs', 'Cows'] });
  await update({ names: ['Ants', 'Dogs', 'Cows'], index: 1 });
  expectOpen('Dogs');
});

it('gives an unbound selectedValue every copy of an object', async () => {
  const { group, update } = await render('', { values: { Cats: {} } });
  for (let copy = 0; copy < 5; copy++) {
    await update({ values: { Cats: { copy } } });
    expect(group.selectedValue()).toEqual({ copy });
  }
});

it("adds no dependency to the app's effect that answers a guard", async () => {
  const answers = new Subject<boolean>();
  const unrelated = signal(true);
  const { group, act, click } = await render('[canChange]="guard"', { guard: () => answers });
  group.addGuard(() => unrelated());
  await click('Dogs');
  const answer = jest.fn(() => answers.next(true));
  await act(() => effect(answer, { injector: TestBed.inject(Injector) }));
  expectOpen('Dogs');

  await act(() => [unrelated.set(false), group.selectedIndex.set(0)]);

  expect(answer).toHaveBeenCalledTimes(1);
});

it('takes a component whose host is a group as a panel', async () => {
  @Component({
    selector: 'ds-tabs',
    imports: [TabList],
    hostDirectives: [{ directive: TabGroupDirective, inputs: ['orientation'] }],
    template:
      '<div tkTabList aria-label="Inner"><ng-content select="button" /></div><ng-content />',
  })
  class DsTabs {}
  const { click } = await renderApp(
    `<tk-tab-group>
      <div tkTabList aria-label="Outer"><b tkTabTrigger>Cats</b><b tkTabTrigger>Dogs</b></div>
      <div tkTabPanel>About Cats</div>
      <ds-tabs tkTabPanel orientation="vertical">
        <button tkTabTrigger>Pugs</button><p tkTabPanel>About Pugs</p>
      </ds-tabs>
    </tk-tab-group>`,
    {},
    { imports: [DsTabs] },
  );
  expectOpen('Cats');
  await click('Dogs');
  expect(screen.getAllByRole('tab', { selected: true }).map(text)).toEqual(['Dogs', 'Pugs']);
  expect(screen.getByRole('tabpanel', { name: 'Dogs' })).toHaveAttribute(
    'data-orientation',
    'vertical',
  );
});

it.each(['a click', 'a binding'])('lets a listener reach lazy content after %s', async (way) => {
  const { click, update } = await render(
    '[selectedIndex]="index" (selectionChange)="focus()"',
    { index: 0, focus: () => screen.getByRole('textbox').focus() },
    '<ng-template tkTabContent>@if (name) { <input [name]="name" /> }</ng-template>',
  );
  await (way === 'a click' ? click('Dogs') : update({ index: 1 }));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

it('keeps data-entering on a panel while other things change', async () => {
  const { click, update } = await render(
    '',
    {},
    `<ng-template tkTabContent><tk-tab-group>
      <div tkTabList aria-label="Inner"><b tkTabTrigger>In {{ name }}</b></div><p tkTabPanel></p>
    </tk-tab-group></ng-template>`,
  );
  await click('Dogs');
  await update({ names: [...ANIMALS, 'Owls'] });
  expect(screen.getByRole('tabpanel', { name: 'Dogs' })).toHaveAttribute('data-entering');
});

it('unselects a removed trigger, which a leave animation may keep on the page', async () => {
  const { update } = await renderTabs(ANIMALS);
  const gone = tab('Cats');
  await update({ names: ['Dogs', 'Cows'] });
  expect(gone).toHaveAttribute('aria-selected', 'false');
  expect(gone).not.toHaveAttribute('data-selected');
});
