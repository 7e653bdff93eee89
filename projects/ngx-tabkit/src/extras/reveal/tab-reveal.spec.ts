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
