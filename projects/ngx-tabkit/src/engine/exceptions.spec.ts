import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TabIdGenerator } from 'ngx-tabkit';
import { screen } from '@testing-library/angular';
import { expectOpen, renderApp } from '../../test/render';

const breaksIn = signal('');
const fail = (where: string) => {
  if (breaksIn() === where) throw new Error(where);
  return '';
};

@Component({ selector: 'app-fragile', template: 'About Dogs{{ fail("a binding") }}' })
class Fragile {
  fail = fail;
  constructor() {
    fail('the constructor');
  }
  /* eslint-disable @angular-eslint/use-lifecycle-interface */
  ngOnInit() {
    fail('ngOnInit');
  }
  ngOnDestroy() {
    fail('ngOnDestroy');
  }
}

async function render(where: string, { index = 0, extra = '', providers = [] } = {}) {
  const errors: string[] = [];
  breaksIn.set(where);
  const page = await renderApp<Record<string, unknown>>(
    `<tk-tab-group keepAlive="false" [(selectedIndex)]="index" (selectionChange)="onChange()">
      <div tkTabList aria-label="Animals">
        <button tkTabTrigger>Cats</button><button tkTabTrigger>Dogs</button>
        @for (name of more; track name) { <button tkTabTrigger>{{ name }}</button> }
      </div>
      <div tkTabPanel>About Cats ${extra}</div>
      <div tkTabPanel><ng-template tkTabContent><app-fragile /></ng-template></div>
      @for (name of more; track name) {
        <div tkTabPanel><ng-template tkTabContent>About {{ name }}</ng-template></div>
      }
    </tk-tab-group>`,
    { index, more: ['Cows'], fail, onChange: () => fail('a listener') },
    {
      imports: [Fragile],
      providers: [
        { provide: ErrorHandler, useValue: { handleError: ({ message }) => errors.push(message) } },
        providers,
      ],
      beforeRender: () => TestBed.configureTestingModule({ rethrowApplicationErrors: false }),
      waitsForStable: false,
    },
  );
  const expectSound = async () => {
    await page.click('Cows');
    expectOpen('Cows');
    expect(page.app['index']).toBe(2);
    await page.update({ more: ['Cows', 'Owls'], index: 3 });
    expectOpen('Owls');
  };
  return Object.assign(page, { errors, expectSound });
}

afterEach(() => breaksIn.set(''));

describe.each(['the constructor', 'ngOnInit', 'a binding', 'ngOnDestroy'])(
  'lazy content that throws in %s',
  (where) => {
    it.each(['a click', 'a binding', 'the first render'])(
      'is reported once, and harms no other tab, when opened by %s',
      async (way) => {
        const page = await render(where, { index: way === 'the first render' ? 1 : 0 });
        if (way === 'a click') await page.click('Dogs');
        if (way === 'a binding') await page.update({ index: 1 });
        await page.update({ more: ['Cows', 'Ants'] });
        expectOpen('Dogs', where === 'ngOnDestroy' ? 'About Dogs' : (/.*/ as never));

        await page.expectSound();
        expect(page.errors).toEqual([where]);
      },
    );

    it('is tried again when its tab next opens', async () => {
      const { click } = await render(where, { index: 1 });
      await click('Cats');
      breaksIn.set('');
      await click('Dogs');
      expectOpen('Dogs');
    });
  },
);

it('settles after an exception has cut a check short', async () => {
  const { errors, update, settle, expectSound } = await render('ngOnInit', {
    extra: '@if (isShown) { <app-fragile /> }',
  });
  await update({ isShown: true, index: 2 });
  await settle();
  expectOpen('Cows');
  await expectSound();
  expect(errors).toEqual(['ngOnInit']);
});

it('switches while every check is cut short', async () => {
  const { app, act, click, update } = await render('', { extra: '{{ fail("the page") }}' });
  await act(() => breaksIn.set('the page'));
  await click('Cows');
  expectOpen('Cows');
  expect(app['index']).toBe(2);
  await update({ index: 1 });
  await click('Dogs');
  expectOpen('Dogs');
});

it('goes on after a listener has thrown', async () => {
  const { errors, expectSound } = await render('a listener');
  await expectSound();
  expect(errors).toEqual(['a listener', 'a listener']);
});

it('goes on after the function of selectWhen has thrown', async () => {
  const { errors, group, act, update, expectSound } = await render('match');
  await act(() => group.selectWhen(() => !!fail('match')));
  await update({ more: ['Cows', 'Ants'] });
  await expectSound();
  expect(errors).toEqual(['match']);
});

it('hides panels itself when an override throws', async () => {
  const { errors, group, act, expectSound } = await render('hide');
  await act(() => group.override({ hidePanel: () => fail('hide') as never }));
  expectOpen('Cats');
  await expectSound();
  expect(new Set(errors)).toEqual(new Set(['hide']));
});

it('shows a panel even if the id generator throws', async () => {
  const providers = [{ provide: TabIdGenerator, useValue: { next: () => fail('ids') } }];
  await render('ids', { providers });
  expect(screen.getByRole('tabpanel')).toHaveTextContent('About Cats');
});
