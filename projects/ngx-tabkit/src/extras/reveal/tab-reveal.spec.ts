import { Component, signal } from '@angular/core';
import {
  FormControl,
  FormGroup,
  FormsModule,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { email, form, FormField, FormRoot, required } from '@angular/forms/signals';
import { screen } from '@testing-library/angular';
import { TabsModule } from 'ngx-tabkit';
import { expectOpen, renderApp, text } from '../../../test/render';

const group = (panels: Record<string, string>, attributes = 'tkTabReveal') => `
  <tk-tab-group ${attributes}>
    <div tkTabList aria-label="Tabs">
      ${Object.keys(panels)
        .map((name) => `<b tkTabTrigger ${name === 'Off' ? 'disabled' : ''}>${name}</b>`)
        .join('')}
    </div>
    ${Object.entries(panels)
      .map(([name, body]) => `<div tkTabPanel>About ${name} ${body}</div>`)
      .join('')}
  </tk-tab-group>`;

const selected = () => screen.getAllByRole('tab', { selected: true }).map(text);

describe('reveal()', () => {
  const go = '<button (click)="result = finder.reveal(target)">Go</button>';
  const outer = 'tkTabReveal #finder="tkTabReveal" (selectionChange)="reason = $event.reason"';

  it('opens every tab around an element, also in a group without the directive', async () => {
    const inner = group({ C: '', D: '<i #target></i>' }, '');
    const { app, click } = await renderApp(go + group({ A: '', B: inner }, outer));

    await click(screen.getByText('Go'));

    expect(selected()).toEqual(['B', 'D']);
    expect([await app['result'], app['reason']]).toEqual([true, 'reveal']);
  });

  it('opens nothing if a tab on the way is disabled', async () => {
    const inner = group({ C: '', Off: '<i #target></i>' });
    const { app, click } = await renderApp(go + group({ A: '', B: inner }, outer));

    await click(screen.getByText('Go'));

    expect(selected()).toEqual(['A']);
    expect(await app['result']).toBe(false);
  });

  it('leaves panels simply hidden in a browser without until-found', async () => {
    const support = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'onbeforematch');
    delete HTMLElement.prototype.onbeforematch;
    await renderApp(group({ A: '', B: '' }));
    Object.defineProperty(HTMLElement.prototype, 'onbeforematch', support);

    expect(screen.getByText('About B')).toHaveAttribute('hidden', '');
  });
});

describe('a match that the browser reports again', () => {
  let now;
  beforeEach(() => {
    now = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => now);
  });
  afterEach(() => {
    jest.restoreAllMocks();
    history.replaceState(null, '', location.pathname);
  });

  const frames = async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  };

  /** The guard takes five seconds, as a `confirm()` does. */
  async function renderGuarded(answer) {
    const guard = jest.fn(() => {
      now += 5000;
      return answer;
    });
    const inner = group({ C: '', D: '<i id="deep"></i>', E: '' });
    const page = await renderApp(group({ A: '', B: inner }, 'tkTabReveal [canChange]="guard"'), {
      guard,
    });
    const match = (name) =>
      page.act(() => {
        for (const panel of [`About ${name}`, 'About B'].map((own) => screen.getByText(own))) {
          if (panel.hidden) panel.dispatchEvent(new Event('beforematch', { bubbles: true }));
        }
      });
    return { ...page, guard, match };
  }

  it.each([
    ['refuses', false],
    ['waits', new Promise(() => undefined)],
  ])('does not ask a guard that %s again, some frames later', async (_, answer) => {
    const { guard, match } = await renderGuarded(answer);
    await match('D');
    await frames(4);
    now += 100;
    await match('D');
    expect(guard).toHaveBeenCalledTimes(1);
  });

  it('does not ask again for a fragment that was followed before the match', async () => {
    const { guard, match, act, settle } = await renderGuarded(false);
    await act(() => (location.hash = 'deep'));
    await frames(2);
    await settle();
    expect(guard).toHaveBeenCalledTimes(1);
    await match('D');
    expect(guard).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['a key', ({ press }) => press('{Enter}')],
    ['a click', ({ click }) => click(document.body)],
    ['a second', () => (now += 1000)],
  ])('asks again after %s', async (_, between) => {
    const page = await renderGuarded(false);
    await page.match('D');
    await between(page);
    await page.match('D');
    expect(page.guard).toHaveBeenCalledTimes(2);
  });

  it('asks at once for a match in another panel', async () => {
    const { guard, match } = await renderGuarded(false);
    await match('D');
    await match('E');
    expect(guard).toHaveBeenCalledTimes(2);
  });

  it('opens a tab again that the app has closed since', async () => {
    const page = await renderGuarded(true);
    await page.match('D');
    await page.act(() => page.group.select(page.group.tabs()[0]));
    expect(selected()).toEqual(['A']);
    now = 5100;
    await page.match('D');
    expect(selected()).toEqual(['B', 'D']);
  });
});

describe('a submitted Angular form', () => {
  const imports = [FormsModule, ReactiveFormsModule];
  const save = '<button>Save</button>';

  it('opens the first invalid control of a template-driven form', async () => {
    const field = (name) => `<input aria-label="${name}" name="${name}" ngModel required />`;
    const { click } = await renderApp(
      `<form>${group({ A: '', B: `<div ngModelGroup="b">${field('city')}</div>`, C: field('zip') })}${save}</form>`,
      {},
      { imports },
    );

    await click(screen.getByText('Save'));

    expectOpen('B');
    expect(screen.getByLabelText('city')).toHaveFocus();
  });

  const renderReactive = (control: FormControl, attributes = '') =>
    renderApp(
      `<form [formGroup]="form" ${attributes}>
        ${group({ A: '', B: '<input aria-label="mail" formControlName="mail" />' })}
        ${save}<button formnovalidate>Draft</button>
      </form>`,
      { form: new FormGroup({ mail: control }) },
      { imports },
    );

  it('opens a reactive control that turns invalid on submit', async () => {
    const { click, user } = await renderReactive(
      new FormControl('', { validators: Validators.email, updateOn: 'submit' }),
    );
    await click('B');
    await user.type(screen.getByLabelText('mail'), 'nonsense');
    await click('A');

    await click(screen.getByText('Save'));

    expectOpen('B');
  });

  it('opens nothing for a form that is accepted and reset', async () => {
    const { click } = await renderReactive(
      new FormControl('a', Validators.required),
      '(ngSubmit)="form.reset()"',
    );
    await click(screen.getByText('Save'));
    expectOpen('A');
  });

  it('opens nothing for a button that skips validation', async () => {
    const { click } = await renderReactive(new FormControl('', Validators.required));
    await click(screen.getByText('Draft'));
    expectOpen('A');
  });
});

describe('a submitted signal form', () => {
  const field = (name) => `<input aria-label="${name}" [formField]="order.${name}" />`;

  function renderOrder(values: { city: string; mail: string }) {
    class Order {
      model = signal(values);
      order = form(
        this.model,
        (path) => {
          required(path.city);
          email(path.mail);
        },
        { submission: { action: async () => this.model.set({ city: '', mail: '' }) } },
      );
    }
    Component({
      selector: 'app-order',
      imports: [TabsModule, FormField, FormRoot],
      template: `<form [formRoot]="order">
        ${group({ A: '', B: field('city'), C: field('mail') })}<button>Save</button>
      </form>`,
    })(Order);
    return renderApp('<app-order />', {}, { imports: [Order] });
  }

  it.each([
    ['city', 'B', { city: '', mail: 'nonsense' }],
    ['mail', 'C', { city: 'Oslo', mail: 'nonsense' }],
  ])('opens the first invalid field, %s', async (label, name, values) => {
    const { click } = await renderOrder(values);
    await click(screen.getByText('Save'));
    expectOpen(name);
    expect(screen.getByLabelText(label)).toHaveFocus();
  });

  it('opens nothing when it is accepted and emptied', async () => {
    const { click } = await renderOrder({ city: 'Oslo', mail: '' });
    await click(screen.getByText('Save'));
    expectOpen('A');
  });
});
