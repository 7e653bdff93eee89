import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { screen } from '@testing-library/angular';
import { ANIMALS, expectOpen, renderApp } from '../../../test/render';

const count = signal(0);

@Component({ selector: 'app-count', template: '{{ count() }}' })
class Count {
  count = count;
}

const render = (group: string, body: string, fields = {}) =>
  renderApp<Record<string, unknown>>(
    `<form [formGroup]="form"><tk-tab-group #group tkTabFreeze ${group}>
      <div tkTabList aria-label="Animals">
        @for (name of names; track name) { <button tkTabTrigger>{{ name }}</button> }
      </div>
      @for (name of names; track name) {
        <div tkTabPanel [title]="name"><ng-template tkTabContent>${body}</ng-template></div>
      }
    </tk-tab-group><button>Send</button></form>`,
    { names: ANIMALS, word: 'old', form: new FormGroup({}), ...fields },
    { imports: [Count, ReactiveFormsModule] },
  );
const cats = () => screen.getByTitle('Cats');

const expectFrozen = () =>
  expect(cats().style.getPropertyValue('content-visibility')).toBe('hidden');

beforeEach(() => {
  count.set(0);
  // jsdom has no `CSS`, without which nothing would freeze.
  Object.assign(globalThis, { CSS: { supports: () => true } });
});

it('keeps closed content up to date, and has it so as it opens', async () => {
  const { group, act, click, update } = await render('', '{{ word }} <app-count />');
  await click('Dogs');
  expectFrozen();
  await update({ word: 'new' });
  await act(() => count.set(1));
  expectOpen('Dogs', 'new 1');
  expect(cats()).toHaveTextContent('new 1');

  const { result } = await act(() => (group.select(0), cats().textContent));
  expect(result).toBe('new 1');
  await act(() => count.set(2));
  expectOpen('Cats', 'new 2');
});

it('has closed content up to date for a printout, and after it', async () => {
  const { act, click, update } = await render('tkTabPrintAll', '{{ word }}');
  await click('Dogs');
  expectFrozen();
  await update({ word: 'new' });
  const { result } = await act(() => (dispatchEvent(new Event('beforeprint')), cats().textContent));
  expect(result).toContain('new');

  await act(() => dispatchEvent(new Event('afterprint')));
  expectFrozen();
  await update({ word: 'newer' });
  expect(cats().textContent).toBe('newer');
});

it('reveals a control that became invalid while its panel was closed', async () => {
  // As in a browser without `until-found`, which would hide the panel in place of freezing.
  delete HTMLElement.prototype.onbeforematch;
  const form = new FormGroup({
    Cats: new FormControl('Tom', Validators.required),
    Dogs: new FormControl(''),
  });
  const { act, click, settle } = await render('tkTabReveal', '<input [formControlName]="name" />', {
    form,
  });
  await click('Dogs');
  expectFrozen();
  await act(() => form.patchValue({ Cats: '' }));
  await click(screen.getByText('Send'));
  await settle();
  expect(cats()).toHaveAttribute('data-selected');
});

it('leaves no listener on the window when a group with a frozen panel goes', async () => {
  const spies = [jest.spyOn(window, 'addEventListener'), jest.spyOn(window, 'removeEventListener')];
  const counts = () =>
    spies.map(({ mock }) => mock.calls.filter(([type]) => type === 'focus').length);
  try {
    const { click, fixture } = await render('', '{{ word }}');
    await click('Dogs');
    expect(counts()).toEqual([1, 0]);
    fixture.destroy();
    expect(counts()).toEqual([1, 1]);
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
});
