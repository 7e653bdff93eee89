import { Directive } from '@angular/core';
import { PINNED_TABS } from 'ngx-tabkit/private';
import { TabReorder } from 'ngx-tabkit/reorder';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { renderApp, tab } from '../test/render';

@Directive({ selector: '[appPinned]', providers: [{ provide: PINNED_TABS, useValue: () => 1 }] })
class Pinned {}

it('moves no pinned tab and none before it, but those of an inner group', async () => {
  const moves = [];
  const { press } = await renderApp(
    `<tk-tabs aria-label="Pages" appPinned tkTabReorder (tabReorder)="moves.push($event)">
      <tk-tab label="Home">
        <tk-tabs aria-label="Inner" tkTabReorder><tk-tab label="Owls" /></tk-tabs>
      </tk-tab>
      <tk-tab label="Cats" />
      <tk-tab label="Dogs" />
    </tk-tabs>`,
    { moves },
    { imports: [StyledTabsModule, TabReorder, Pinned] },
  );
  for (const name of ['Home', 'Cats', 'Dogs']) {
    tab(name).focus();
    await press('{Shift>}{ArrowLeft}{ArrowRight}{/Shift}');
  }

  expect(moves).toEqual([
    { from: 1, to: 2 },
    { from: 2, to: 1 },
  ]);
  expect(tab('Home')).not.toHaveAccessibleDescription();
  expect(tab('Owls')).toHaveAccessibleDescription();
});
