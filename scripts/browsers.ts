// Finds the browsers: by CHROMIUM_PATH and FIREFOX_PATH, else on PATH, else Playwright's own.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function find(setting: string, ...names: string[]): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return (
    process.env[setting] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

export const chromiumPath = find('CHROMIUM_PATH', 'chromium', 'chromium-browser', 'google-chrome');
export const firefoxPath = find('FIREFOX_PATH', 'firefox-esr', 'firefox');

/** Playwright hides scrollbars by default, which spares a page the layouts that they cause on a desktop. */
export const chromiumOptions = {
  executablePath: chromiumPath,
  args: ['--disable-gpu'],
  ignoreDefaultArgs: ['--hide-scrollbars'],
};
