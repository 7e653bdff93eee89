import { animals, expect, expectOpen, mount, nextFrames, tab, test } from './support/test';

const numbered = (count) => Array.from({ length: count }, (_, i) => `Tab ${i}`);
const items = (labels) => labels.map((label) => ({ label, value: label, content: 'Body' }));
const tabs = (attributes = '') =>
  `<tk-tabs aria-label="Tabs" [items]="items" ${attributes}><tk-tab-menu /></tk-tabs>`;
const themed = ({ group = '', list = '', trigger = '' } = {}) =>
  animals({
    group: `class="tk-theme" ${group}`,
    list: `tkTabScroller tkTabIndicator ${list}`,
    trigger,
  }).replace(/<button>\w+<\/button>/g, '');
const button = (page, name) => page.getByRole('button', { name });

const expectIndicated = (page) =>
  expect
    .poll(() =>
      page.getByRole('tablist').evaluate((list) => {
        const box = list.querySelector('[data-selected]').getBoundingClientRect();
        const read = (name) => parseFloat(list.style.getPropertyValue(`--tk-indicator-${name}`));
        const x = list.getBoundingClientRect().x + read('x') - list.scrollLeft;
        return Math.max(Math.abs(x - box.x), Math.abs(read('width') - box.width));
      }),
    )
    .toBeLessThan(1);

test.describe('the indicator', () => {
  const group = '[selectedValue]="names[1]"';

  for (const transform of ['rotateY(180deg)', 'rotate(90deg)', 'scale(0)', 'skewX(40deg)']) {
    test(`is right after ${transform} around it ends`, async ({ page }) => {
      await mount(page, `<div id="card">${themed({ group })}</div>`, { names: [] });
      await page.evaluate((t) => {
        window['turn'] = document.querySelector('#card').animate({ transform: [t, t] }, 1e6);
        window['sandbox'].update({ names: ['One', 'Second', 'Three', 'Four'] });
      }, transform);
      await nextFrames(page);
      await nextFrames(page);
      await page.evaluate(() => window['turn'].cancel());
      await expectIndicated(page);
    });
  }

  test('follows a tab before it that leaves late', async ({ page }) => {
    const { update } = await mount(
      page,
      themed({ group: '[selectedIndex]="1"', trigger: 'animate.leave="out"' }),
      { names: numbered(3) },
    );
    await page.addStyleTag({
      content: '.out { animation: out 200ms } @keyframes out { to { opacity: 0 } }',
    });
    await update({ names: numbered(3).slice(1) });
    await expect(page.getByText('Tab 0', { exact: true })).toHaveCount(0);
    await expectIndicated(page);
  });

  test('follows margins, gaps, style sheets and things between the tabs', async ({ page }) => {
    await mount(page, themed({ group }), { names: numbered(3) });
    const list = page.getByRole('tablist');
    for (const change of [
      (e) => (e.style.gap = '20px'),
      (e) => (e.firstElementChild.style.marginLeft = '30px'),
      (e) => e.prepend(Object.assign(document.createElement('i'), { textContent: 'Pinned' })),
      (e) => (e.firstChild.firstChild.data = 'Pinned for a long time'),
    ]) {
      await list.evaluate(change);
      await expectIndicated(page);
    }
    await page.addStyleTag({ content: '[role=tab] { margin-right: 15px }' });
    await expectIndicated(page);
  });

  test('is right after a drag is cancelled', async ({ page }) => {
    await mount(page, themed({ group, list: 'tkTabReorder' }), { names: numbered(3) });
    await tab(page, 'Tab 0').hover();
    await page.mouse.down();
    await page.mouse.move(150, 30, { steps: 5 });
    await expect(tab(page, 'Tab 1')).toHaveCSS('translate', /^-\d{2}/);
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map((a) => a.finished)));
    await nextFrames(page);
    await page.keyboard.press('Escape');
    await expectIndicated(page);
  });
});

for (const [kind, group] of Object.entries({ 'tk-tabs': tabs(), 'a themed group': themed() })) {
  test(`${kind} scrolls in any layout, and a few tabs take their natural width`, async ({
    page,
  }) => {
    const layouts = [
      `<div style="display: flex">${group}</div>`,
      `<div style="display: flex"><div style="display: flex"><div>${group}</div></div></div>`,
      `<div style="display: flex; flex-direction: column; align-items: start">${group}</div>`,
      `<div style="display: grid; grid: auto / 1fr; justify-items: start"><div>${group}</div></div>`,
      `<div style="display: grid; grid: auto / auto 1fr"><div>${group}</div></div>`,
      `<div style="display: inline-block">${group}</div>`,
      `<table><tbody><tr><td>${group}</td></tr></tbody></table>`,
      `<fieldset style="display: inline-block">${group}</fieldset>`,
    ];
    const fields = (count) => ({ names: numbered(count), items: items(numbered(count)) });
    const template = layouts.map((layout) => `<div style="width: 500px">${layout}</div>`).join('');
    const { update } = await mount(page, template, fields(3));
    const fits = () =>
      page.getByRole('tablist').evaluateAll((lists) =>
        lists.map(({ clientWidth, scrollWidth }) => {
          if (scrollWidth > clientWidth) {
            return clientWidth > 300 && clientWidth <= 500 && 'scrolls';
          }
          return clientWidth > 150 && clientWidth < 250 && 'natural';
        }),
      );

    for (const [count, fit] of [
      [3, 'natural'],
      [30, 'scrolls'],
      [3, 'natural'],
    ]) {
      await update(fields(count));
      await expect.poll(fits).toEqual(layouts.map(() => fit));
    }
  });
}

test('two themed groups in one flex item both scroll', async ({ page }) => {
  const template = `<div style="display: flex; width: 500px"><div>${themed()}${themed()}</div></div>`;
  await mount(page, template, { names: numbered(30) });
  await expect(page.locator('[data-overflow-end]')).toHaveCount(2);
});

for (const variant of ['line', 'contained']) {
  test(`a sticky ${variant} bar takes the width of a flex row, scrolls and sticks`, async ({
    page,
  }) => {
    const group = themed({ group: `data-bar="sticky" data-variant="${variant}"` });
    await mount(page, `<div style="display: flex; width: 300px"><div>${group}</div></div>`, {
      names: numbered(12),
    });
    await page.addStyleTag({ content: '[role=tabpanel] { height: 300vh }' });
    const list = page.getByRole('tablist');
    await expect(list).toHaveAttribute('data-overflow-end');
    await expect(list).toHaveJSProperty('offsetWidth', 300);

    await page.evaluate(() => scrollTo(0, 500));
    await expect(list).toBeInViewport();
  });
}

test('vertical tabs scroll under a greatest height', async ({ page }) => {
  await mount(page, tabs('orientation="vertical" style="max-height: 300px"'), {
    items: items(numbered(30)),
  });
  await expect(page.getByRole('tablist')).toHaveAttribute('data-overflow-end');
});

test('the list of a themed group can stick, also on a page that is too wide', async ({ page }) => {
  const wide = '<div style="width: 200vw; height: 1px"></div>';
  await mount(page, wide + themed({ list: 'style="position: sticky; top: 0"' }), {
    names: numbered(30),
  });
  await page.addStyleTag({ content: '[role=tabpanel] { height: 300vh }' });
  await page.evaluate(() => scrollTo(0, 500));
  await expect(page.getByRole('tablist')).toBeInViewport();
});

for (const width of [284, 200]) {
  test(`a long tab shows whole in a list of ${width} px`, async ({ page }) => {
    const long = 'Notification history and activity log';
    await mount(page, themed({ group: `style="width: ${width}px" [selectedIndex]="3"` }), {
      names: [...numbered(3), long, 'Last', 'Very last'],
    });
    await expect(tab(page, long)).toBeInViewport({ ratio: 0.99 });
  });
}

test('vertical tabs on a narrow page wrap their labels', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  const labels = ['Notification history and log', 'Benachrichtigungseinstellungen'];
  await mount(page, tabs('orientation="vertical"'), { items: items(labels) });
  for (const label of labels) {
    expect(await tab(page, label).evaluate((e) => e.scrollWidth - e.clientWidth)).toBe(0);
    await expect(tab(page, label)).toBeInViewport({ ratio: 0.99 });
  }
});

test('the theme holds where `scripting` and `:dir()` are unknown', async ({ page }) => {
  await page.route(/\.(css|js)$/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text())
      .replaceAll('(scripting:', '(unknown:')
      .replaceAll(':dir(', ':unknown(');
    await route.fulfill({ response, body });
  });
  const template = `${tabs('orientation="vertical" style="height: 200px"')}<div dir="rtl">${tabs()}</div>`;
  await mount(page, template, { items: items(numbered(30)) });

  await expect(page.locator('tk-tabs').first()).toHaveCSS('display', 'flex');
  await expect(page.getByRole('tablist').last()).toHaveCSS('scrollbar-width', 'none');
  await expect(page.getByRole('tablist').last()).toHaveCSS('mask-image', /to left/);
});

test('the focused tab stays in view when the open one is removed', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { update } = await mount(page, tabs('activation="manual" style="width: 400px"'), {
    items: items(numbered(30)),
  });
  await tab(page, 'Tab 0').press('End');
  await expect(tab(page, 'Tab 29')).toBeInViewport({ ratio: 0.98 });
  await update({ items: items(numbered(30).slice(1)) });
  await expectOpen(page, 'Tab 1');
  await expect(tab(page, 'Tab 29')).toBeInViewport({ ratio: 0.98 });
});

for (const [kind, template] of Object.entries({
  'tk-tabs': tabs(),
  'your own': themed().replace('<div', '<button tkTabScrollButton="start"></button><div'),
})) {
  test(`a scroll button of ${kind} that is off leaves focus alone`, async ({ page }) => {
    await mount(page, `<input aria-label="Name" />${template}`, {
      names: numbered(30),
      items: items(numbered(30)),
    });
    await page.getByRole('textbox').focus();
    await button(page, 'Show earlier tabs').click({ force: true });
    await expect(page.getByRole('textbox')).toBeFocused();
    await expect(button(page, 'Show earlier tabs')).toBeDisabled();
  });
}

test('the menu button hands focus to the open tab when it hides', async ({ page }) => {
  const { update } = await mount(page, tabs(), { items: items(numbered(30)) });
  await button(page, 'More tabs').focus();
  await update({ items: items(numbered(2)) });
  await expect(tab(page, 'Tab 0')).toBeFocused();
});

test('tk-tabs works in a disabled fieldset', async ({ page }) => {
  const { read } = await mount(
    page,
    `<fieldset disabled style="width: 500px">${tabs('(itemClose)="closed = $event.label"')}</fieldset>`,
    { items: items(numbered(30)).map((item) => ({ ...item, closable: true })) },
  );
  // Playwright takes everything in such a fieldset for disabled.
  await tab(page, 'Tab 1').click({ force: true, position: { x: 20, y: 20 } });
  await page.keyboard.press('ArrowRight');
  await expectOpen(page, 'Tab 2');
  await button(page, 'Close Tab 2').press('Enter');
  expect(await read('closed')).toBe('Tab 2');
  await button(page, 'Show later tabs').click({ force: true });
  await expect(tab(page, 'Tab 4')).toBeInViewport();

  await button(page, 'More tabs').press('Space');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expectOpen(page, 'Tab 29');
});

test.describe('the menu', () => {
  const choose = async (page, name) => {
    await button(page, 'More tabs').click();
    await page.getByRole('menuitem', { name }).click({ timeout: 5000 });
  };

  test("runs a trigger's own listener, and follows its link", async ({ page }) => {
    const { read } = await mount(
      page,
      `<tk-tab-group class="tk-theme" style="width: 200px" (selectionChange)="reason = $event.reason">
        <div class="tk-bar">
          <div tkTabList tkTabScroller aria-label="Tabs">
            <a tkTabTrigger>The first of them</a>
            <a tkTabTrigger (click)="clicks = clicks + 1">Listener</a>
            <a tkTabTrigger href="/dialog">A link to a page</a>
          </div>
          <tk-tab-menu />
        </div>
        <div tkTabPanel shared></div>
      </tk-tab-group>`,
      { clicks: 0 },
    );
    await choose(page, 'Listener');
    expect([await read('clicks'), await read('reason')]).toEqual([1, 'pointer']);
    await choose(page, 'A link');
    await expect(page).toHaveURL(/dialog$/);
  });

  test('works in a modal dialog, each time it opens', async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await mount(page, `<dialog style="width: 400px; translate: 20px">${tabs()}</dialog>`, {
      items: items(numbered(9)),
    });
    await page.locator('dialog').evaluate((dialog: HTMLDialogElement) => dialog.showModal());
    for (const name of ['Tab 8', 'Tab 0']) {
      await choose(page, name);
      await expectOpen(page, name);
      await expect(tab(page, name)).toBeInViewport({ ratio: 0.98 });
    }

    await button(page, 'More tabs').press('Enter');
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    const [menu, more] = await Promise.all(
      [page.getByRole('menu'), button(page, 'More tabs')].map((part) => part.boundingBox()),
    );
    expect(Math.hypot(menu.x - more.x, menu.y - more.y - more.height)).toBeLessThan(2);
    await page.keyboard.press('Escape');
    await expect(button(page, 'More tabs')).toBeFocused();
  });

  test('does not scroll a page with a sticky bar', async ({ page }) => {
    await mount(page, tabs(), { items: items(numbered(30)) });
    await page.addStyleTag({
      content: `html { scroll-padding-top: 60px } tk-tab { height: 400vh }
        .tk-bar { position: sticky; top: 0 }`,
    });
    await page.evaluate(() => scrollTo(0, 900));
    await button(page, 'More tabs').evaluate((e) => e.focus({ preventScroll: true }));
    for (const key of ['Enter', 'End', 'Enter']) await page.keyboard.press(key);
    await expect(tab(page, 'Tab 29')).toBeInViewport({ ratio: 0.98 });
    expect(await page.evaluate(() => scrollY)).toBe(900);
  });
});
