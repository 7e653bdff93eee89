import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, expectOpen, openSite, tab, test } from './support/test';

const option = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const code = (page: Page, name: string) => page.locator(`app-code-block[name="${name}"] code`);

async function choose(page: Page, choices: Record<string, string>) {
  for (const [name, value] of Object.entries(choices)) await option(page, name).selectOption(value);
}

for (const width of [1280, 320]) {
  test(`the playground's tabs stay in sight at ${width}px, also with bar="end"`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 640 });
    await openSite(page, 'playground');
    await choose(page, { bar: 'end' });
    await expect(page.locator('tk-tabs')).toHaveAttribute('data-bar', 'end');
    await expect(tab(page, 'Overview')).toBeInViewport({ ratio: 0.95 });

    const last = page.getByRole('textbox').last();
    await last.fill('red');
    await expect(last).toBeFocused();
    await expect(tab(page, 'Overview')).toBeInViewport({ ratio: 0.95 });
    await tab(page, 'Activity').click();
    await expectOpen(page, 'Activity');
  });
}

test("the playground's choices survive Back and a reload", async ({ page }) => {
  await openSite(page, 'playground?size=nonsense');
  await choose(page, { variant: 'contained' });
  await page.getByLabel('--tk-tab-max-width').pressSequentially('calc(2rem + 40px)');
  await page.locator('#site-pages [href="/api"]').click();
  await expect(page).toHaveURL(/api$/);

  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await expect(page.locator('tk-tabs')).toHaveAttribute('data-variant', 'contained');
    await expect(tab(page, 'Overview')).toHaveCSS('width', '72px');
    await expect(option(page, 'variant')).toHaveValue('contained');
    await expect(option(page, 'size')).toHaveValue('medium');
    await expect(page.getByLabel('--tk-tab-max-width')).toHaveValue('calc(2rem + 40px)');
  }
});

test('the playground shows cards, badges, errors and icons, and gives their code', async ({
  page,
}) => {
  await openSite(page, 'playground');
  await choose(page, { variant: 'card', overflow: 'auto', badge: 'true', invalid: 'true' });
  await expect(code(page, 'Markup')).toHaveText(`
    <tk-tabs aria-label="Project" variant="card" overflow="auto">
      <tk-tab label="Overview" badge="3">…</tk-tab>
      <tk-tab label="Activity" invalid>…</tk-tab>
      <tk-tab label="Members">…</tk-tab>
    </tk-tabs>`);

  await choose(page, { icons: 'stacked', tabs: '5' });
  await expect(page.getByRole('tab')).toHaveCount(5);
  await expect(tab(page, 'Overview 3').locator('svg')).toBeVisible();
  await expect(tab(page, 'Overview 3')).toHaveCSS('flex-direction', 'column');
  await expect(tab(page, 'Activity')).toHaveAccessibleDescription('Has errors.');
  await expect(code(page, 'Markup')).toContainText(
    /tkTabLabel>\s+<svg.*\s+<span class="tk-label">/,
  );
  await expect(code(page, 'CSS')).toContainText('--tk-tab-direction: column;');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('the playground applies directives, and gives their imports', async ({ page }) => {
  await openSite(page, 'playground');
  await choose(page, { tkTabSlide: 'true', tkTabSwipe: 'true', tkTabPreload: 'idle' });
  await expect(page.getByText('Members, line 3.')).toBeAttached();
  await choose(page, { tkTabSameHeight: 'true', tkTabPreload: 'true' });
  await expect(page.getByText('Members, line 3.')).not.toBeAttached();
  await expect(page.locator('tk-tabs')).toHaveAttribute('style', /min-height/);

  await page.getByLabel('--tk-duration').fill('5s');
  await tab(page, 'Activity').click();
  await expect(page.locator('[data-leaving]')).toHaveCount(1);

  await expect(code(page, 'Markup')).toContainText(`
    <tk-tabs aria-label="Project" tkTabSlide tkTabSwipe tkTabSameHeight tkTabPreload>
      <tk-tab label="Overview"><ng-template tkTabContent>…</ng-template></tk-tab>`);
  await expect(code(page, 'Imports')).toHaveText(`
    import { TabPreload, TabSameHeight } from 'ngx-tabkit';
    import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
    import { StyledTabsModule } from 'ngx-tabkit/styled';
    // In your @Component:
    imports: [TabPreload, TabSameHeight, TabSlide, TabSwipe, StyledTabsModule],`);
});
