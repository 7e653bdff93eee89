// Draws the README's picture of document tabs, from the admin example of the built site.
import { type Browser, chromium } from '@playwright/test';
import { chromiumPath } from '../browsers';
import { serve } from '../serve';

async function shoot(
  browser: Browser,
  url: string,
  colorScheme: 'light' | 'dark',
): Promise<string> {
  const page = await browser.newPage({
    colorScheme,
    deviceScaleFactor: 2,
    reducedMotion: 'reduce',
    viewport: { width: 620, height: 900 },
  });
  await page.goto(`${url}/documents`);
  await page.locator('[data-ready]').waitFor();
  const app = page.locator('app-admin-example');
  for (const order of ['1042', '1043', '1044']) {
    await app.getByRole('tab', { name: 'Orders' }).click();
    await app.getByRole('link', { name: order }).click();
  }
  await app.getByRole('tab', { name: 'Order 1043' }).click();
  await app.getByRole('link', { name: 'Notes' }).click();
  await app.getByRole('textbox', { name: 'Notes' }).fill('Leave it with the neighbour.');
  return (await app.screenshot()).toString('base64');
}

const server = await serve('dist/demo/browser');
const browser = await chromium.launch({ executablePath: chromiumPath });
try {
  const shots = [
    await shoot(browser, server.url, 'light'),
    await shoot(browser, server.url, 'dark'),
  ];
  const page = await browser.newPage({ deviceScaleFactor: 1.5 });
  const images = shots.map((shot) => `<img width="480" src="data:image/png;base64,${shot}">`);
  await page.setContent(`<main style="display: inline-flex; gap: 16px">${images.join('')}</main>`);
  await page
    .locator('main')
    .screenshot({ path: 'docs/images/documents.png', omitBackground: true });
} finally {
  await browser.close();
  server.close();
}
