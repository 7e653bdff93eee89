import { animals, names } from '../support/test';
import { Key, links, numbered, tabs, test } from './webkit';

const MENU = '[data-tk-part="menu-button"]';

test('Tab leads through the open tab and its panel, and the keys move between tabs', async ({
  webkit,
}) => {
  await webkit.mount(animals(), { names });
  await webkit.click('text=Before');
  await webkit.press(Key.TAB);
  await webkit.expectFocus('Cats');
  for (const [key, name] of [
    [Key.ARROW_RIGHT, 'Dogs'],
    [Key.END, 'Cows'],
    [Key.ARROW_RIGHT, 'Cats'],
    [Key.ARROW_LEFT, 'Cows'],
    [Key.HOME, 'Cats'],
  ]) {
    await webkit.press(key);
    await webkit.expectFocus(name);
    await webkit.expectOpen(name);
  }
  await webkit.press(Key.TAB);
  await webkit.expectFocus('About Cats');
  await webkit.press(Key.TAB);
  await webkit.expectFocus('After');
});

test('the arrows follow a right-to-left list', async ({ webkit }) => {
  await webkit.mount(tabs({ group: 'dir="rtl"' }), { names: numbered(12) });
  await webkit.click('text=Tab 0');
  await webkit.press(Key.ARROW_LEFT);
  await webkit.expectOpen('Tab 1');
  await webkit.press(Key.END);
  await webkit.expectInView('Tab 11');
  await webkit.expectIndicated();
});

test('after a click, the arrows show the ring and the tab, and Space opens it', async ({
  webkit,
}) => {
  await webkit.mount(tabs({ group: 'activation="manual"' }), { names: numbered(12) });
  await webkit.click('text=Tab 2');
  await webkit.expectFocus('Tab 2', { ring: false });
  await webkit.press(...Array(4).fill(Key.ARROW_RIGHT));
  await webkit.expectFocus('Tab 6');
  await webkit.expectInView('Tab 6');
  await webkit.expectOpen('Tab 2');
  await webkit.press(Key.SPACE);
  await webkit.expectOpen('Tab 6');
  await webkit.expectFocus('Tab 6');
});

const CLOSABLE = tabs({ tab: 'closable (tabClose)="names = names.toSpliced($index, 1)"' });

test('after a click, Delete hands focus on with a ring', async ({ webkit }) => {
  await webkit.mount(CLOSABLE, { names });
  await webkit.click('text=Dogs');
  await webkit.press(Key.DELETE);
  await webkit.expectFocus('Cows');
});

test('closing with the mouse hands focus on without a ring', async ({ webkit }) => {
  await webkit.mount(CLOSABLE, { names });
  await webkit.click('text=Dogs');
  await webkit.click('[data-selected] [data-tk-part="close-icon"]');
  await webkit.expectFocus('Cows', { ring: false });
});

test('after a click, a tab that the keys move has a ring', async ({ webkit }) => {
  const group = 'tkTabReorder (tabReorder)="names = moved"';
  await webkit.mount(tabs({ group }), { names, moved: ['Dogs', 'Cats', 'Cows'] });
  await webkit.click('text=Dogs');
  await webkit.pressWith(Key.SHIFT, Key.ARROW_LEFT);
  await webkit.poll(() => document.querySelector('[role="tab"]').textContent).toContain('Dogs');
  await webkit.expectFocus('Dogs');
});

for (const [kind, template] of Object.entries({
  tab: tabs({ extra: '<tk-tab-menu />' }),
  link: links('<tk-tab-menu />'),
})) {
  test(`in a menu that a click opened, the keys choose a ${kind}, with a ring`, async ({
    webkit,
  }) => {
    await webkit.mount(template, { names: numbered(12), current: 'Tab 0' });
    await webkit.click(MENU);
    await webkit.poll(() => document.activeElement.role).toBe('menuitem');
    await webkit.press(Key.END);
    await webkit.poll(() => document.activeElement.textContent.trim()).toBe('Tab 11');
    await webkit.press(Key.ENTER);
    await webkit.expectOpen('Tab 11');
    await webkit.expectFocus('Tab 11');
    await webkit.expectInView('Tab 11');
  });
}

test('after a click on a link, Tab shows the next ones, and Enter follows one', async ({
  webkit,
}) => {
  await webkit.mount(links(), { names: numbered(12), current: 'Tab 0' });
  await webkit.click('text=Tab 2');
  await webkit.expectOpen('Tab 2');
  await webkit.press(...Array(4).fill(Key.TAB));
  await webkit.expectFocus('Tab 6');
  await webkit.expectInView('Tab 6');
  await webkit.press(Key.ENTER);
  await webkit.expectOpen('Tab 6');
  await webkit.expectIndicated();
});
