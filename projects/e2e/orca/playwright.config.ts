import { defineConfig } from '@playwright/test';
import { FIXTURES } from '../support/urls';

export default defineConfig({
  testDir: '.',
  outputDir: '../../../test-results/orca',
  globalSetup: './desktop.ts',
  forbidOnly: !!process.env['CI'],
  // There is one keyboard, and one Orca.
  workers: 1,
  timeout: 180_000,
  reporter: 'list',
  webServer: {
    command: `npx jiti scripts/serve.ts dist/fixtures/browser ${new URL(FIXTURES).port}`,
    cwd: '../../..',
    url: FIXTURES,
  },
});
