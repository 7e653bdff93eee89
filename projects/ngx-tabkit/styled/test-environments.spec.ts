// In an app's tests under happy-dom, zone.js wraps MutationObserver and loses its methods, as it copies
// only enumerable ones. That DOM has a ResizeObserver too, unlike jsdom.
import { render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { TabSameHeight } from 'ngx-tabkit';
import { TabNavModule } from 'ngx-tabkit/nav';
import { StyledTabsModule } from 'ngx-tabkit/styled';

const real = { MutationObserver, ResizeObserver: globalThis.ResizeObserver };

beforeEach(() =>
  Object.assign(globalThis, {
    MutationObserver: class {},
    ResizeObserver: class {
      observe = jest.fn();
      unobserve = jest.fn();
      disconnect = jest.fn();
    },
  }),
);
afterEach(() => Object.assign(globalThis, real));

it('works, and is destroyed, where a MutationObserver has no methods', async () => {
  const { fixture, rerender } = await render(
    `<tk-tabs aria-label="Animals" tkTabSameHeight>
      @for (name of names; track name) { <tk-tab [label]="name">About {{ name }}</tk-tab> }
    </tk-tabs>
    <tk-tab-nav aria-label="Pages"><a tkTabLink selected>Home</a></tk-tab-nav>`,
    {
      imports: [StyledTabsModule, TabNavModule, TabSameHeight],
      componentProperties: { names: ['Cats', 'Dogs'] },
    },
  );
  await userEvent.click(screen.getByRole('tab', { name: 'Dogs' }));
  await rerender({ componentProperties: { names: ['Dogs', 'Cows', 'Cats'] } });
  await fixture.whenStable();

  expect(screen.getAllByRole('tab').map((tab) => tab.textContent.trim())).toEqual([
    'Dogs',
    'Cows',
    'Cats',
  ]);
  expect(screen.getByRole('tabpanel')).toHaveAccessibleName('Dogs');
  expect(() => fixture.destroy()).not.toThrow();
});
