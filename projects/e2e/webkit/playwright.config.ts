import { defineConfig } from '@playwright/test';
import { FIXTURES, WEBKIT_DRIVER } from '../support/urls';

/** Playwright is only the runner here: it cannot drive WebKitGTK, which speaks W3C WebDriver. */
export default defineConfig({
  testDir: '.',
  // Not `.spec.ts`, which the other browsers' configuration would pick up.
  testMatch: '*.webkit.ts',
  outputDir: '../../../test-results/webkit',
  forbidOnly: !!process.env['CI'],
  // The driver serves one session at a time.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
  // Each of these gets a process group of its own, which is ended as a whole.
  webServer: [
    {
      command: `npx jiti scripts/serve.ts dist/fixtures/browser ${new URL(FIXTURES).port}`,
      cwd: '../../..',
      url: FIXTURES,
    },
    {
      command: `xvfb-run -a -s '-screen 0 1280x1024x24' dbus-run-session -- WebKitWebDriver --host=127.0.0.1 --port=${new URL(WEBKIT_DRIVER).port}`,
      url: `${WEBKIT_DRIVER}/status`,
      env: { NO_AT_BRIDGE: '1' },
      stderr: 'ignore',
      gracefulShutdown: { signal: 'SIGTERM', timeout: 5000 },
    },
  ],
});
