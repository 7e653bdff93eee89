import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile } from 'sass';
import { expect, mount, nextFrames, tab, test } from './support/test';

const doc = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const documented = (text, pattern) => [...new Set(text.match(pattern))].sort();

const TEMPLATE = `
  @for (variant of ['line', 'contained']; track variant) {
    <tk-tabs aria-label="Many" style="width: 400px" [variant]="variant" fill bar="sticky" [items]="items" [selectedIndex]="4">
      <tk-tab-menu />
    </tk-tabs>
  }
  <tk-tab-group tkTabPrintAll [canChange]="guard">
    <div tkTabList aria-label="Few" tkTabReorder>
      <button tkTabTrigger>One</button><button tkTabTrigger>Two</button><button tkTabTrigger disabled>Off</button>
    </div>
    <div tkTabPanel shared></div>
  </tk-tab-group>
  <tk-tab-nav aria-label="Links"><a tkTabLink selected>Here</a><a tkTabLink disabled>There</a></tk-tab-nav>`;
const items = [...'abcdefghij'].map((label) => ({
  label,
  icon: '*',
  content: label,
  closable: true,
  badge: label === 'a' ? 1 : null,
  invalid: true,
}));

test('the documented data attributes and parts are those that exist', async ({ page }) => {
  const sliding = `<tk-tabs aria-label="Slow" tkTabSlide style="--tk-duration: 600s">
    <tk-tab label="Old">Old</tk-tab><tk-tab label="New">New</tk-tab>
  </tk-tabs>`;
  await mount(page, TEMPLATE + sliding, { items });
  const found = new Set<string>();
  const collect = async () => {
    await nextFrames(page);
    const names = await page
      .locator('[data-tk-part], tk-tab-menu')
      .evaluateAll((parts) =>
        parts.flatMap((part) =>
          [
            ...part.getAttributeNames().filter((name) => /^data-(?!cdk-)/.test(name)),
            part.dataset['tkPart'] ?? [],
          ].flat(),
        ),
      );
    names.forEach((name) => found.add(name));
  };

  await page.evaluate(() =>
    window['sandbox'].update({ guard: () => new Promise(() => undefined) }),
  );
  await tab(page, 'New').click();
  await collect();
  await tab(page, 'f').first().click();
  await tab(page, 'Two').click();
  await page.mouse.down();
  await page.mouse.move(5, 300, { steps: 4 });
  await collect();
  await page.mouse.up();
  await page.getByRole('button', { name: 'More tabs' }).first().click();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await collect();

  const section = doc('api').split('## Attributes')[1];
  const parts = section.split('The values of `data-tk-part`')[1].match(/(?<=`)[a-z-]+(?=`)/g);
  expect([...found].sort()).toEqual([...documented(section, /data-[a-z-]+/g), ...parts].sort());
});

test('each documented CSS property is published, or changes the looks', async ({ page }) => {
  await mount(page, TEMPLATE, { items });
  const properties = documented(doc('theming'), /--tk-[a-z-]+/g);
  const theme = ['theme/theme.scss', 'menu/tab-menu.css']
    .map((file) => compile(fileURLToPath(new URL(`../ngx-tabkit/${file}`, import.meta.url))).css)
    .join();
  expect(properties).toEqual(documented(theme, /--tk-[a-z-]+/g));

  const looks = () =>
    page.locator('[data-tk-part], .tk-bar').evaluateAll((parts) =>
      parts
        .flatMap((part) => [getComputedStyle(part), getComputedStyle(part, '::before')])
        .map((style) =>
          [
            'color',
            'background',
            'border',
            'borderBlockEnd',
            'borderRadius',
            'outline',
            'font',
            'minHeight',
            'maxWidth',
            'padding',
            'gap',
            'flexDirection',
            'top',
            'height',
            'transitionDuration',
          ].map((name) => style[name]),
        )
        .join(),
    );
  const set = (name, value) =>
    page.evaluate(([n, v]) => document.body.style.setProperty(n, v), [name, value]);
  const more = page.getByRole('button', { name: 'More tabs' }).first();
  // A switch, because nothing is animated at load.
  await tab(page, 'f').first().click();

  // The last one matters only on a server's page, where the test without JavaScript relies on it.
  for (const name of properties.filter((other) => other !== '--tk-closed-panel-display')) {
    const list = page.getByRole('tablist').first();
    if (await list.evaluate((e, n) => e.style.getPropertyValue(n).endsWith('px'), name)) continue;

    const show = async () => {
      if (name.includes('menu')) await page.keyboard.press('Escape');
      await more.press(name.includes('menu') ? 'Enter' : 'a');
      await nextFrames(page);
      return looks();
    };
    const before = await show();
    const isColour = /color|background|accent/.test(name);
    await set(
      name,
      isColour
        ? 'red'
        : name.includes('duration')
          ? '7s'
          : name.includes('weight')
            ? '900'
            : name.includes('direction')
              ? 'column'
              : '7px',
    );
    expect((await show()) === before ? `${name} has no effect` : '').toBe('');
    await set(name, '');
  }
});
