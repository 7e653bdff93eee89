import { defineConfig } from '@playwright/test';
import { chromiumPath } from '../../../scripts/browsers';

// `npm run check:migration` builds and serves the app.
export default defineConfig({
  testMatch: '*.e2e.ts',
  outputDir: '../../../test-results/migration',
  snapshotPathTemplate: `${process.env['RECORD']}/{arg}{ext}`,
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  reporter: 'dot',
  use: {
    baseURL: process.env['APP_URL'],
    viewport: { width: 1280, height: 800 },
    launchOptions: { executablePath: chromiumPath, args: ['--disable-gpu'] },
  },
});
