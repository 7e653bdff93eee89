// Draws the README's picture of one page of the migration check, on Material and after the move.
import { chromium, type Page } from '@playwright/test';
import { chromiumPath } from './browsers';

interface Picture {
  before(url: string): Promise<void>;
  /** Writes the file. */
  after(url: string): Promise<void>;
}

export function drawBeforeAndAfter(path: string): Picture {
  const figures: string[] = [];

  async function add(page: Page, url: string, caption: string): Promise<void> {
    await page.goto(url, { waitUntil: 'networkidle' });
    const shot = await page.screenshot({ clip: { x: 0, y: 0, width: 356, height: 144 } });
    figures.push(`<figure style="margin: 0"><figcaption>${caption}</figcaption>
      <img width="356" style="margin-top: 6px; border: 1px solid #ccc; border-radius: 8px"
        src="data:image/png;base64,${shot.toString('base64')}"></figure>`);
  }

  return {
    before: (url) => withPage((page) => add(page, url, 'Before: Angular Material')),
    after: (url) =>
      withPage(async (page) => {
        await add(page, url, 'After: ngx-tabkit, with no edit by hand');
        await page.setContent(`<main style="display: inline-flex; gap: 16px; padding: 12px;
          font: 14px sans-serif">${figures.join('')}</main>`);
        await page.locator('main').screenshot({ path });
      }),
  };
}

async function withPage(use: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: chromiumPath });
  try {
    await use(await browser.newPage({ deviceScaleFactor: 2 }));
  } finally {
    await browser.close();
  }
}
