// Every way in which a tab can be unavailable, against every feature that opens, closes or moves one.
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { fireEvent, screen } from '@testing-library/angular';
import { TabScroller } from 'ngx-tabkit';
import { TabMenu } from 'ngx-tabkit/menu';
import { TabReorder } from 'ngx-tabkit/reorder';
import { TabQueryParam } from 'ngx-tabkit/router';
import { provideRouter, Router } from '@angular/router';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { ANIMALS, expectOpen, renderApp, text } from '../../test/render';

@Component({
  selector: 'app-gate',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '@if (isOpen()) { <ng-content /> }',
})
class Gate {
  isOpen = input(true);
}

const trigger = (attributes = '') =>
  `<b tkTabTrigger tkTabClosable [value]="name" (tabClose)="log.push('close ' + name)" ${attributes}>{{ name }}</b>`;

const WAYS = {
  'the input': trigger('[disabled]="name === off"'),
  'the attribute': trigger(`[attr.disabled]="name === off ? '' : null"`),
  inert: trigger(`[attr.inert]="name === off ? '' : null"`),
  'an inert element around it': `<span [attr.inert]="name === off ? '' : null">${trigger()}</span>`,
  hidden: trigger('[hidden]="name === off"'),
  'a hidden element around it': `<span [hidden]="name === off">${trigger()}</span>`,
  'not being projected': `<app-gate [isOpen]="name !== off">${trigger()}</app-gate>`,
};

afterEach(() => localStorage.clear());

describe.each(Object.entries(WAYS))('a tab that is unavailable by %s', (_, triggers) => {
  async function render(directives = '', off = 'Dogs') {
    const page = await renderApp(
      `<form novalidate (submit)="$event.preventDefault()"><tk-tab-group ${directives}>
        <div tkTabList tkTabScroller aria-label="Animals" tkTabReorder (tabReorder)="log.push('move ' + $event.from)">
          @for (name of names; track name) { ${triggers} }
        </div>
        <tk-tab-menu data-overflow />
        @for (name of names; track name) {
          <div tkTabPanel [value]="name">About {{ name }} <input [class.ng-invalid]="name !== 'Cats'" class="ng-dirty" /></div>
        }
      </tk-tab-group><button>Send</button></form>`,
      { names: ANIMALS, off, log: [] },
      {
        imports: [Gate, TabMenu, TabReorder, TabQueryParam],
        providers: [provideRouter([{ path: '**', children: [] }])],
      },
    );
    return Object.assign(page, { dogs: page.group.tabs()[1].element });
  }

  it('is passed over by reveal, for the next invalid field', async () => {
    const { click, settle } = await render('tkTabReveal');
    await click(screen.getByText('Send'));
    await settle();
    expectOpen('Cows');
  });

  it('cannot be closed, until it is available again', async () => {
    const { app, dogs, update } = await render();
    const close = () => fireEvent.keyDown(dogs, { key: 'Delete' });
    close();
    expect([app.log, dogs.getAttribute('aria-keyshortcuts')]).toEqual([[], null]);
    await update({ off: '' });
    close();
    expect([app.log, dogs.getAttribute('aria-keyshortcuts')]).toEqual([['close Dogs'], 'Delete']);
  });

  it('is not offered by the menu', async () => {
    const { click, fixture, group } = await render();
    const scroller = fixture.debugElement
      .query(By.directive(TabScroller))
      .injector.get(TabScroller);
    // jsdom has no layout, so every tab is said to be out of view.
    jest.spyOn(scroller, 'tabsOutOfView').mockImplementation(() => [...group.tabs()]);
    await click(screen.getByLabelText('More tabs'));
    const offered = screen
      .getAllByRole('menuitem')
      .filter((item) => item.getAttribute('aria-disabled') !== 'true');
    expect(offered.map(text)).toEqual(['Cats', 'Cows']);
  });

  it('cannot be moved, and has no hint of how to', async () => {
    const { app, dogs, update } = await render();
    const move = () => (
      dogs.focus(),
      fireEvent.keyDown(dogs, { key: 'ArrowRight', shiftKey: true })
    );
    move();
    expect([app.log, dogs.getAttribute('aria-description')]).toEqual([[], null]);
    await update({ off: '' });
    move();
    expect(app.log).toEqual(['move 1']);
  });

  it('is not opened by the URL, until it is available', async () => {
    const { act, settle, update } = await render('tkTabQueryParam');
    await act(() => TestBed.inject(Router).navigateByUrl('/?tab=Dogs')).then(settle);
    expectOpen('Cats');
    await update({ off: '' }).then(settle);
    expectOpen('Dogs');
  });

  it('is not opened from storage, until it is available', async () => {
    localStorage.setItem('ngx-tabkit:pet', 'Dogs');
    const { update } = await render('tkTabRemember="pet"');
    expectOpen('Cats');
    await update({ off: '' });
    expectOpen('Dogs');
  });

  it('is not printed', async () => {
    const { act } = await render('tkTabPrintAll');
    await act(() => dispatchEvent(new Event('beforeprint')));
    const printed = screen
      .getAllByRole('tabpanel')
      .map((panel) => text(panel.firstChild as Element));
    await act(() => dispatchEvent(new Event('afterprint')));
    expect(printed).toEqual(['Cats', 'Cows']);
  });
});
