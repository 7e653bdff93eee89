import { defineConfig } from '@playwright/test';
import { chromiumPath } from '../../scripts/browsers.js';
import { FIXTURES, SITE } from './support/urls';

export default defineConfig({
  testDir: '.',
  outputDir: '../../test-results',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  projects: [
    {
      name: 'chromium',
      use: { launchOptions: { executablePath: chromiumPath, args: ['--disable-gpu'] } },
    },
  ],
  webServer: Object.entries({ demo: SITE, fixtures: FIXTURES }).map(([app, url]) => ({
    command: `node scripts/serve.js dist/${app}/browser ${new URL(url).port}`,
    cwd: '../..',
    url,
  })),
});
