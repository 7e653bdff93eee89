// Orca speaks in order. So to know that it left something out, a story waits for what comes next.
import { expect, names } from '../support/test';
import { PATIENCE, test } from './user';

const tabs = ({ group = '', each = '' } = {}) => `
  <tk-tabs aria-label="Animals" ${group}>
    @for (name of names; track name) {
      <tk-tab [label]="name" [value]="name" ${each}><p>About {{ name }}</p></tk-tab>
    }
  </tk-tabs>`;
const CLOSABLE = 'closable (tabClose)="names.splice($index, 1)"';
const MOVABLE =
  'tkTabReorder (tabReorder)="names.splice($event.to, 0, names.splice($event.from, 1)[0])"';

test('enter the tabs, move through them, and reach the panel', async ({ user }) => {
  await user.open(tabs(), { names });
  await user.press('Tab', 'Cats page tab', '1 of 3');
  await user.press('Right', 'Dogs page tab', '2 of 3');
  await user.press('End', 'Cows page tab', '3 of 3');
  await user.press('Tab', 'scroll pane');
  await user.press('Tab', 'After push button');
  expect(user.timesHeard('Dogs page tab')).toBe(1);
  expect(user.transcript()).not.toMatch(/clickable|to close|to move/);
});

test('close a tab, and the last one', async ({ user }) => {
  await user.open(tabs({ each: CLOSABLE }), { names: ['Cats', 'Dogs'] });
  await user.press('Tab', 'Cats page tab', 'Focus mode');
  await user.press('Delete', 'Cats closed', 'Dogs page tab');
  await user.press('Delete', 'Dogs closed');
  await user.press('Tab', 'After push button');
  expect([user.timesHeard('Cats closed'), user.timesHeard('Dogs closed')]).toEqual([1, 1]);
});

test('close a tab by the button after the list', async ({ user }) => {
  await user.open(tabs({ each: CLOSABLE }), { names });
  await user.press('b', 'Close Cats push button');
  await user.press('Return', 'Cats closed');
});

test('hear the hints, and move a tab', async ({ user }) => {
  await user.open(tabs({ group: MOVABLE, each: CLOSABLE }), { names });
  await user.press('Tab', 'Delete to close. Shift and arrow to move.', 'Focus mode');
  expect(user.timesHeard('Delete to close')).toBe(1);
  await user.press('shift+Right', 'Cats moved to position 2 of 3');
  await user.press('Left', 'Dogs page tab', '1 of 3');
  expect(user.timesHeard('Cats moved')).toBe(1);
});

test('hear a guard wait, and refuse', async ({ page, user }) => {
  await user.open(tabs({ group: '[canChange]="guard"' }), { names });
  await page.evaluate(() =>
    window['sandbox'].update({ guard: () => new Promise((done) => (window['answer'] = done)) }),
  );
  await user.press('Tab', 'Cats page tab', 'Focus mode');
  await user.press('Right', 'Dogs page tab', 'Waiting to open Dogs');
  await page.evaluate(() => window['answer'](false));
  await user.hear('Dogs was not opened');
  await user.press('Left', 'Cats page tab');
  expect([user.timesHeard('Waiting'), user.timesHeard('not opened')]).toEqual([1, 1]);
});

test('hear a guard wait, and the tab open', async ({ page, user }) => {
  await user.open(tabs({ group: '[canChange]="guard"' }), { names });
  await page.evaluate(() =>
    window['sandbox'].update({ guard: () => new Promise((done) => (window['answer'] = done)) }),
  );
  await user.press('Tab', 'Cats page tab', 'Focus mode');
  await user.press('Right', 'Waiting to open Dogs');
  await page.evaluate(() => window['answer'](true));
  await user.hear('Dogs opened');
});

test('hear a refusal from a shadow root in a modal dialog', async ({ page, user }) => {
  const dialog = '<dialog><button>Inside</button><div></div></dialog>';
  await user.open(dialog + tabs({ group: '[canChange]="guard"' }), { names });
  await page.evaluate(() => {
    window['sandbox'].update({ guard: () => false });
    const dialog = document.querySelector('dialog');
    dialog.lastElementChild
      .attachShadow({ mode: 'open' })
      .append(document.querySelector('tk-tabs'));
    dialog.showModal();
  });
  // Orca says nothing as a script opens the dialog.
  await user.press('Tab', 'Cats page tab', 'Focus mode');
  await user.press('End', 'Cows was not opened');
});

test('hear the same refusal again', async ({ page, user }) => {
  await user.open(tabs({ group: '[canChange]="guard"' }), { names });
  await page.evaluate(() => window['sandbox'].update({ guard: () => false }));
  await user.press('Tab', 'Cats page tab', 'Focus mode');
  await user.press('End', 'Cows was not opened');
  await user.press('Return', 'Cows was not opened');
});

test('use the link bar', async ({ page, user }) => {
  await user.open(`
    <tk-tab-nav aria-label="Animals">
      @for (name of ['Cats', 'Dogs']; track name) {
        <a tkTabLink routerLink="." [queryParams]="{ name }">{{ name }}</a>
      }
    </tk-tab-nav>`);
  await user.press('Tab', 'Cats link');
  await user.press('Tab', 'Dogs link');
  await user.press('Return');
  // This Orca does not say which link is current.
  const current = () => page.evaluate(() => document.querySelector('[aria-current]')?.textContent);
  await expect.poll(current, PATIENCE).toBe('Dogs');
  await user.press('Tab', 'leaving navigation', 'After push button');
  expect(user.transcript()).not.toContain('page tab');
});

for (const group of ['', 'tkTabReveal']) {
  test(`hear nothing from a closed panel ${group}`, async ({ user }) => {
    await user.open(tabs({ group: `${group} [selectedIndex]="1"` }), { names });
    await user.press('Down', 'Cows page tab');
    await user.press('Down', 'About Dogs');
    await user.press('Down', 'After push button');
    await user.press('Up', 'About Dogs');
    await user.press('Up', 'Cows page tab');
    await user.press('Up', 'Before push button');
    await user.press('Tab', 'Dogs page tab');
    await user.press('Tab', 'scroll pane');
    await user.press('Tab', 'After push button');
    expect(user.transcript()).not.toMatch(/About Cats|About Cows|clickable/);
  });
}

test("hear a document's title, that it is unsaved, and that it closed", async ({ page, user }) => {
  await user.visit('documents/orders/1/notes');
  await page.evaluate(() => {
    document.querySelector('input').dispatchEvent(new Event('input'));
    window.confirm = () => true;
  });
  // Or Orca may hear of the new description only once the tab has focus, and say it a second time.
  await user.meet();
  await user.press('Tab', 'Order 1 page tab', 'Unsaved changes', 'Focus mode');
  await user.press('Delete', 'Order 1 closed', 'Home page tab');
  expect([user.timesHeard('Unsaved'), user.timesHeard('Order 1 closed')]).toEqual([1, 1]);
});
