import { animals, expect, mount, names, tab, test } from './support/test';
import { FIXTURES } from './support/urls';

const style = (locator, property, pseudo?) =>
  locator.evaluate((e, [name, part]) => getComputedStyle(e, part)[name], [property, pseudo]);

for (const variant of ['line', 'contained']) {
  test(`in forced colours, selected, focused and disabled ${variant} tabs differ`, async ({
    page,
  }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    const group = `class="tk-theme" data-variant="${variant}" activation="manual"`;
    await mount(page, animals({ group, trigger: `[disabled]="name === 'Owls'"` }), {
      names: [...names, 'Owls'],
    });
    await tab(page, 'Cats').press('ArrowRight');

    const looks = [];
    for (const name of [...names, 'Owls']) {
      const trigger = tab(page, name);
      const mark = await style(trigger, 'borderBottomStyle', '::before');
      looks.push(
        [mark, await style(trigger, 'outlineStyle'), await style(trigger, 'color')].join(),
      );
    }
    expect(new Set(looks).size).toBe(4);
    expect(parseFloat(await style(tab(page, 'Dogs'), 'outlineOffset'))).toBeLessThanOrEqual(-2);
  });
}

test("nested groups do not take each other's looks", async ({ page }) => {
  const group = (name, attributes, inner = '') => `<tk-tab-group ${attributes}>
    <div tkTabList aria-label="${name}"><button tkTabTrigger>${name}</button></div>
    <div tkTabPanel>${inner}</div>
  </tk-tab-group>`;
  const inner = group(
    'Line',
    'class="tk-theme"',
    group('Plain', '', group('Again', 'class="tk-theme"', group('Deep', ''))),
  );
  await mount(
    page,
    group('Outer', 'class="tk-theme" data-variant="contained"', inner) + group('Alone', ''),
  );

  const looks = async (name) => [
    await style(tab(page, name), 'padding'),
    await style(tab(page, name), 'borderTopWidth', '::before'),
    await style(tab(page, name), 'borderBottomWidth', '::before'),
  ];
  expect(await looks('Outer')).toEqual(['0px 16px', '1px', '1px']);
  for (const name of ['Line', 'Again']) {
    expect(await looks(name)).toEqual(['0px 16px', '0px', '2px']);
  }
  for (const name of ['Plain', 'Deep']) expect(await looks(name)).toEqual(await looks('Alone'));
});

test("a class of the app's wins, and a reset does not", async ({ page }) => {
  await mount(page, animals({ group: 'class="tk-theme"', trigger: '[class]="name"' }), { names });
  await page.addStyleTag({
    content: '*, button { padding: 0; border: 0 } :root { --tk-accent: red }',
  });
  await page.evaluate(() => {
    const first = Object.assign(document.createElement('style'), {
      textContent: '.Dogs { padding: 3px }',
    });
    document.head.prepend(first);
  });
  await expect(tab(page, 'Cats')).toHaveCSS('padding', '0px 16px');
  await expect(tab(page, 'Cats')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(tab(page, 'Dogs')).toHaveCSS('padding', '3px');
});

test('reduced motion stops the panel and the indicator', async ({ page }) => {
  await mount(page, animals({ group: 'class="tk-theme"', list: 'tkTabIndicator' }), { names });
  await expect(page.getByRole('tabpanel')).toHaveCSS('animation-name', 'none');
  await tab(page, 'Dogs').click();
  await expect(page.getByRole('tabpanel')).toHaveCSS('animation-duration', '0.2s');

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.getByRole('tabpanel')).toHaveCSS('animation-duration', '0s');
  expect(await style(page.getByRole('tablist'), 'transitionDuration', '::before')).toBe('0s');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every themed panel can be read, and a link jumps to its own', async ({ page }) => {
    await page.goto(`${FIXTURES}/server`);
    await expect(page.getByText('About Red')).toBeVisible();
    await expect(page.getByText('About Green')).toBeVisible();
    expect(await style(tab(page, 'Green'), 'borderBottomWidth', '::before')).toBe('2px');

    await tab(page, 'Far').click();
    await expect(page.getByText('About Far')).toBeInViewport();
  });
});

test('tk-tabs stretches a header whose trigger is in a list item', async ({ page }) => {
  await mount(
    page,
    `<tk-tabs aria-label="Animals" align="stretch" style="width: 600px">
      @for (name of names; track name) {
        <tk-tab>
          <ng-template tkTabHeader>
            <li role="presentation"><a tkTabTrigger>{{ name }}</a></li>
          </ng-template>
        </tk-tab>
      }
    </tk-tabs>`,
    { names },
  );
  // An app that has only ready-made tabs loads no `theme.css`.
  await page.locator('link[rel=stylesheet]').evaluate((link) => link.remove());
  let total = 0;
  for (const name of names) total += (await tab(page, name).boundingBox()).width;
  expect(total).toBeCloseTo(600, 0);
});
