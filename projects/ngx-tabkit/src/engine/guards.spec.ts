import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/angular';
import { EMPTY, of, Subject, throwError } from 'rxjs';
import { ANIMALS, expectOpen, renderApp, renderTabs, tab } from '../../test/render';

const renderGuarded = (guard) => renderTabs(ANIMALS, { group: '[canChange]="guard"', guard });

/** A guard that waits until the test answers for it. */
function slowGuard() {
  const answers: ((allowed: boolean) => void)[] = [];
  return { answers, guard: jest.fn(() => new Promise((resolve) => answers.push(resolve))) };
}

describe('a guard', () => {
  it.each([
    ['true', () => true, 'Dogs'],
    ['false', () => false, 'Cats'],
    ['nothing', () => undefined, 'Cats'],
    ['a promise of true', async () => true, 'Dogs'],
    ['a promise of nothing', async () => undefined, 'Cats'],
    ['an observable of true, then false', () => of(true, false), 'Dogs'],
    ['an empty observable', () => EMPTY, 'Cats'],
  ])('that answers %s', async (_, guard, open) => {
    const { app, group, act } = await renderGuarded(guard);
    const { result } = await act(() => group.select(1));
    expectOpen(open);
    expect([await result, app.value, group.pendingTab()]).toEqual([
      open === 'Dogs',
      open,
      undefined,
    ]);
  });

  it.each([
    ['throws', () => JSON.parse('Broken')],
    ['rejects', () => Promise.reject(new Error('Broken'))],
    ['errors', () => throwError(() => new Error('Broken'))],
  ])('that %s refuses, and the ErrorHandler hears of it', async (_, guard) => {
    const handleError = jest.fn();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    const { click } = await renderGuarded(guard);
    await click('Dogs');
    expectOpen('Cats');
    expect(handleError.mock.calls.join()).toContain('Broken');
    expect(handleError).toHaveBeenCalledTimes(1);
  });

  it('is asked once, with the change, while the old tab stays open', async () => {
    const { guard, answers } = slowGuard();
    const { app, group, act, click } = await renderGuarded(guard);
    await click('Dogs');
    await click('Dogs');
    expectOpen('Cats');
    expect(group.pendingTab().element).toBe(tab('Dogs'));
    expect(tab('Dogs')).toHaveAttribute('data-pending');

    await act(() => answers[0](true));

    expectOpen('Dogs');
    expect(tab('Dogs')).not.toHaveAttribute('data-pending');
    expect(guard.mock.calls).toEqual([app.changes]);
  });

  it('has no say in a binding or a removal', async () => {
    const guard = jest.fn(() => false);
    const { update } = await renderGuarded(guard);
    await update({ index: 1 });
    await update({ names: ['Cats', 'Cows'] });
    expectOpen('Cows');
    expect(guard).not.toHaveBeenCalled();
  });

  it('does not stop the arrows from getting past a tab that it refuses', async () => {
    const { click, press } = await renderGuarded(({ value }) => value !== 'Dogs');
    await click('Cats');
    await press('{ArrowRight}{ArrowRight}');
    expectOpen('Cows');
  });

  it('runs after a field has saved on blur', async () => {
    const steps = [];
    const { click, user } = await renderApp(
      `<tk-tab-group [canChange]="guard">
        <div tkTabList aria-label="Tabs"><b tkTabTrigger>A</b><b tkTabTrigger>B</b></div>
        <div tkTabPanel><input (blur)="steps.push('saved')" /></div><div tkTabPanel></div>
      </tk-tab-group>`,
      { steps, guard: () => !!steps.push('asked') },
    );
    await click(screen.getByRole('textbox'));
    await user.keyboard('a');

    // Without a pointer-down first, as in Safari, where a click does not move focus.
    tab('B').click();

    expect(steps).toEqual(['saved', 'asked']);
  });
});

describe('a late answer', () => {
  it.each([
    ['a newer request', ({ click }) => click('Cows'), 'Cats'],
    ['a return to the open tab', ({ click }) => click('Cats'), 'Cats'],
    ['a binding', ({ update }) => update({ index: 2 }), 'Cows'],
    ['its tab was removed', ({ update }) => update({ names: ['Cats', 'Cows'] }), 'Cats'],
    ['its tab was disabled', ({ update }) => update({ disabled: ['Dogs'] }), 'Cats'],
  ])('opens nothing after %s', async (_, interrupt, open) => {
    const { guard, answers } = slowGuard();
    const page = await renderGuarded(guard);
    const { result } = await page.act(() => page.group.select(1, 'pointer'));

    await interrupt(page);
    await page.act(() => answers[0](true));

    expectOpen(open);
    expect(await result).toBe(false);
  });

  it('opens its tab where that now stands', async () => {
    const { guard, answers } = slowGuard();
    const { app, act, click, update } = await renderGuarded(guard);
    await click('Dogs');
    await update({ names: ['Dogs', 'Cats'] });
    await act(() => answers[0](true));
    expect(app.changes).toMatchObject([{ index: 0, previousIndex: 1, reason: 'pointer' }]);
  });

  it('lets the next guard see the tabs as they now stand', async () => {
    const { guard, answers } = slowGuard();
    const next = jest.fn(() => true);
    const { group, act, click, update } = await renderGuarded(guard);
    group.addGuard(next);
    await click('Dogs');
    await update({ names: ['Dogs', 'Cats'] });
    await act(() => answers[0](true));
    expect(next).toHaveBeenCalledWith(expect.objectContaining({ index: 0, previousIndex: 1 }));
  });

  it('is no longer listened for once the group is destroyed', async () => {
    const answer = new Subject();
    const { app, group, fixture } = await renderGuarded(() => answer);
    const result = group.select(1);

    fixture.destroy();

    expect([answer.observed, await result, await group.select(2)]).toEqual([false, false, false]);
    expect(app.changes).toEqual([]);
  });
});

describe('added guards', () => {
  it('are asked in turn until one refuses, and can be removed', async () => {
    const asked = [];
    const guard = (name, answer) => () => (asked.push(name), answer);
    const { group } = await renderGuarded(guard('input', true));
    group.addGuard(guard('last', true), { last: true });
    group.addGuard(guard('first', Promise.resolve(true)));
    const remove = group.addGuard(guard('second', false));

    expect(await group.select(1)).toBe(false);
    remove();
    expect(await group.select(1)).toBe(true);

    expect(asked).toEqual(['input', 'first', 'second', 'input', 'first', 'last']);
  });
});
