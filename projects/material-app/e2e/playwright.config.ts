import { defineConfig } from '@playwright/test';
import { chromiumPath } from '../../../scripts/browsers';

// `npm run check:migration` builds and serves the app.
export default defineConfig({
  testMatch: '*.e2e.ts',
  outputDir: '../../../test-results/migration',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  reporter: 'dot',
  use: {
    baseURL: process.env['APP_URL'],
    launchOptions: { executablePath: chromiumPath, args: ['--disable-gpu'] },
  },
});
