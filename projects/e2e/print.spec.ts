import { execFileSync } from 'node:child_process';
import { animals, expect, expectOpen, mount, names, test } from './support/test';

const print = async (page) =>
  execFileSync('pdftotext', ['-', '-'], { input: await page.pdf() })
    .toString()
    .replace(/\s+/g, ' ')
    .trim();

test('prints every enabled panel under its label, and puts the page back', async ({ page }) => {
  const template = animals({
    group: 'tkTabPrintAll tkTabReveal',
    trigger: `[disabled]="name === 'Dogs'"`,
    body: '<ng-template tkTabContent>and lazy {{ name }}</ng-template>',
  });
  await mount(page, template, { names: [...names, '<b>'] });
  const text = () => page.locator('tk-tab-group').textContent();
  const before = await text();

  expect(await print(page)).toBe(
    'Before Cats About Cats and lazy Cats Cows About Cows and lazy Cows <b> About <b> and lazy <b> After',
  );

  expect(await text()).toBe(before);
  await expectOpen(page, 'Cats');
  await expect(page.getByText('About Cows')).toHaveAttribute('hidden', 'until-found');
});

test('prints a group that is inside lazy content', async ({ page }) => {
  await mount(
    page,
    `<tk-tab-group tkTabPrintAll>
      <div tkTabList aria-label="Outer"><b tkTabTrigger>One</b><b tkTabTrigger>Two</b></div>
      <div tkTabPanel>First</div>
      <div tkTabPanel><ng-template tkTabContent>${animals({ group: 'tkTabPrintAll' })}</ng-template></div>
    </tk-tab-group>`,
    { names },
  );
  expect(await print(page)).toContain('Cats About Cats Dogs About Dogs Cows About Cows');
});
