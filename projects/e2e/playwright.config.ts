import { defineConfig } from '@playwright/test';
import { chromiumOptions, firefoxPath } from '../../scripts/browsers';
import { FIXTURES, SITE } from './support/urls';

export default defineConfig({
  testDir: '.',
  testIgnore: '**/e2e/orca/**',
  outputDir: '../../test-results',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  projects: [
    {
      name: 'chromium',
      use: { launchOptions: chromiumOptions },
    },
    {
      name: 'firefox',
      testMatch: [
        'keyboard.spec.ts',
        'focus.spec.ts',
        'reveal.spec.ts',
        'guards.spec.ts',
        'page-scroll.spec.ts',
        'documents-state.spec.ts',
        'slide.spec.ts',
        'same-height.spec.ts',
      ],
      // This channel drives a stock Firefox. It needs Playwright 1.64, which is why that is pinned.
      use: {
        browserName: 'firefox',
        channel: 'moz-firefox',
        launchOptions: { executablePath: firefoxPath },
      },
    },
  ],
  webServer: Object.entries({ demo: SITE, fixtures: FIXTURES }).map(([app, url]) => ({
    command: `npx jiti scripts/serve.ts dist/${app}/browser ${new URL(url).port}`,
    cwd: '../..',
    url,
  })),
});
