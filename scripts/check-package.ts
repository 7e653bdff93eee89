// Installs the real package into fresh `ng new` apps outside the checkout, builds them for
// production, and switches tabs in a browser. The git URL installs what is committed.
// Usage: npm run check:package -- [name of one app]
import { chromium, expect, type Locator, type Page } from '@playwright/test';
import { execSync, type SpawnSyncReturns } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromiumPath } from './browsers';
import { readmeSnippets } from './readme';
import { serve } from './serve';

interface App {
  name: string;
  /** Angular's major version. */
  major: number;
  isNgModule?: boolean;
  hasZone?: boolean;
  /** What runs `from-material` on a component, if anything does. */
  migrates?: 'ng' | 'nx';
  /** More options for `ng new`. */
  options?: string;
  /** The commands that add the package. */
  install: string[];
}

/** Runs a command, and returns what it printed. */
type Shell = (command: string) => string;

const work = mkdtempSync(join(tmpdir(), 'ngx-tabkit-'));
// The apps must see neither this project's tools nor the settings of the npm that runs this script.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  ),
  PATH: (process.env['PATH'] ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  NX_DAEMON: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

function shell(cwd: string, tools = ''): Shell {
  const PATH = [tools, env.PATH].filter(Boolean).join(delimiter);
  return (command) => {
    console.log(`  ${command}`);
    try {
      return execSync(command, { cwd, env: { ...env, PATH }, stdio: 'pipe' })
        .toString()
        .trim();
    } catch (error) {
      const { stdout, stderr } = error as SpawnSyncReturns<Buffer>;
      throw new Error(`${command} failed in ${cwd}:\n${stdout}${stderr}`);
    }
  };
}

function edit(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

function createApp({ name, major, options = '' }: App): { folder: string; run: Shell } {
  const tools = join(work, `${name}-tools`);
  mkdirSync(tools);
  // Angular 22 needs a newer Node than this project does. These packages hold its binary.
  const node = `node-${process.platform}-${process.arch}`
    .replace('darwin-arm64', 'bin-darwin-arm64')
    .replace('win32', 'win');
  shell(tools)(`npm install --prefix . @angular/cli@${major} ${major > 21 ? `${node}@24` : ''}`);
  const bin = [join(tools, 'node_modules', node, 'bin'), join(tools, 'node_modules/.bin')];
  shell(
    work,
    bin.join(delimiter),
  )(`ng new ${name} --defaults --skip-git --skip-install --skip-tests ${options}`);

  const folder = join(work, name);
  // The CLI asks for its own patch version of the builder, which can be published later than it is.
  edit(join(folder, 'package.json'), (text) =>
    text.replace(/("@angular\/(build|cli)": "\^\d+)[^"]*/g, '$1.0.0'),
  );
  const run = shell(folder, bin[0]);
  run('npm install');
  return { folder, run };
}

/** Shows the README's first example and the components of projects/consumer side by side. */
function writeSources(folder: string, { major, isNgModule, migrates }: App): void {
  const app = join(folder, 'src/app');
  const components = Object.entries({
    readme: 'Readme',
    everything: 'Everything',
    documents: 'Documents',
    ...(major > 20 && { 'signal-form': 'SignalForm' }),
    ...(migrates && { 'on-material': 'OnMaterial' }),
  });
  for (const [file] of components.slice(1)) {
    cpSync(`projects/consumer/${file}.ts`, join(app, `${file}.ts`));
  }
  const [first] = readmeSnippets('ts');
  writeFileSync(
    join(app, 'readme.ts'),
    first.replace('app-root', 'app-readme').replace('class App', 'class Readme'),
  );
  writeFileSync(join(app, 'app.html'), components.map(([file]) => `<app-${file} />`).join(''));
  edit(
    join(app, isNgModule ? 'app-module.ts' : 'app.ts'),
    (text) =>
      components.map(([file, name]) => `import { ${name} } from './${file}';\n`).join('') +
      text.replace('imports: [', `imports: [${components.map(([, name]) => name).join(', ')}, `),
  );
  if (isNgModule) {
    edit(
      join(app, 'app-module.ts'),
      (text) =>
        `import { TabsModule } from 'ngx-tabkit';\n${text.replace('imports: [', 'imports: [TabsModule, ')}`,
    );
    edit(join(app, 'app.html'), (text) => `${text}<tk-tab-group />`);
  }
}

function addDocumentRoutes(folder: string, { isNgModule }: App): void {
  edit(
    join(folder, 'src/app', isNgModule ? 'app-routing-module.ts' : 'app.config.ts'),
    (text) =>
      "import { withComponentInputBinding } from '@angular/router';\n" +
      "import { DOCUMENT_PROVIDERS, DOCUMENT_ROUTES } from './documents';\n" +
      text
        .replace(
          'provideRouter(routes)',
          'provideRouter(DOCUMENT_ROUTES, withComponentInputBinding()), DOCUMENT_PROVIDERS',
        )
        .replace(
          'forRoot(routes)]',
          'forRoot(DOCUMENT_ROUTES, { bindToComponentInputs: true })], providers: [DOCUMENT_PROVIDERS]',
        ),
  );
}

function migrate(folder: string, run: Shell, { major, migrates }: App): void {
  const file = join(folder, 'src/app/on-material.ts');
  const config = join(folder, 'angular.json');
  // Only from Angular 22 on may a tag hold a comment.
  if (major > 21) {
    edit(file, (text) => text.replace('dynamicHeight\n      ', '// Why\n      dynamicHeight '));
  }
  if (migrates === 'nx') {
    // An Nx workspace has no angular.json.
    renameSync(config, `${config}.away`);
    writeFileSync(join(folder, 'nx.json'), '{}');
    run('npx nx g ngx-tabkit:ng-add --no-interactive');
  }
  expect(run(`npx ${migrates} g ngx-tabkit:from-material`)).toContain('Migrated 1 of 1');
  if (migrates === 'nx') renameSync(`${config}.away`, config);
  expect(readFileSync(file, 'utf8')).not.toContain('@angular/material');
}

async function submitSignalForm(page: Page): Promise<void> {
  for (const [label, text] of Object.entries({ City: 'Oslo', Email: 'me@example.com' })) {
    await page.getByRole('button', { name: 'Buy' }).click();
    await expect(page.getByLabel(label)).toBeFocused();
    await page.getByLabel(label).fill(text);
  }
  await page.getByRole('button', { name: 'Buy' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
}

async function useDocumentTabs(page: Page): Promise<void> {
  const app = page.locator('app-documents');
  const heading = app.getByRole('heading');
  const tab = (name: string): Locator => app.getByRole('tab', { name });
  const field = (name: string): Locator => app.getByRole('textbox', { name });
  const follow = (name: string): Promise<void> => app.getByRole('link', { name }).click();

  await follow('/orders/1/items');
  await field('Customer').fill('Acme');
  await field('Item').fill('Nails');
  const item = await field('Item').elementHandle();
  await follow('/orders/2/items');
  await expect(heading).toHaveText('Order 2, load 2');
  await expect(field('Item')).toHaveValue('');
  await field('Item').fill('Screws');
  expect(await item?.evaluate((node) => node.isConnected)).toBe(true);

  await tab('/orders/1').click();
  await expect(heading).toHaveText('Order 1, load 3');
  await expect(field('Item')).toHaveValue('Nails');
  expect(await item?.isVisible()).toBe(true);
  await app.getByRole('button', { name: 'Count' }).click();
  await expect(app.getByRole('paragraph')).toHaveText('Clicks: 1');

  await follow('/report');
  await field('Summary').fill('Good');
  await follow('/orders/1/notes');
  await expect(field('Remark')).toBeVisible();
  await expect(field('Customer')).toHaveValue('Acme');
  expect(await item?.evaluate((node) => node.isConnected)).toBe(false);

  page.once('dialog', (dialog) => void dialog.accept());
  await tab('/orders/1').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Reload' }).click();
  await expect(heading).toHaveText('Order 1, load 5');
  await expect(field('Customer')).toHaveValue('');
  await expect(field('Remark')).toBeVisible();

  await tab('/orders/1').press('Delete');
  await expect(app.getByRole('tab')).toHaveText(['Start', '/orders/2', '/report']);
  await expect(field('Item')).toHaveValue('Screws');
  await expect(app.locator('app-order')).toHaveCount(1);
  await tab('/report').click();
  await expect(field('Summary')).toHaveValue('Good');
}

async function tryInBrowser(
  folder: string,
  { name, major, hasZone, migrates }: App,
): Promise<void> {
  const server = await serve(join(folder, 'dist', name, 'browser'));
  const browser = await chromium.launch({ executablePath: chromiumPath });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(server.url);

    await expect(page.locator('app-root')).toHaveAttribute(
      'ng-version',
      new RegExp(`^${major}\\.`),
    );
    expect(await page.evaluate('typeof Zone')).toBe(hasZone ? 'function' : 'undefined');
    await page.getByRole('tab', { name: 'Profile' }).press('ArrowRight');
    await expect(page.getByRole('tabpanel', { name: 'Billing' })).toBeVisible();
    await page.getByRole('tab', { name: 'Dog' }).click();
    await expect(page.locator('output')).toHaveText('dog');
    await expect(page).toHaveURL(/pet=dog/);
    await expect(page.getByRole('tab', { name: 'Large' })).toHaveCSS('padding-left', '16px');
    await expect(page.getByRole('link', { name: 'Dog route' })).toHaveAttribute('aria-current');
    await page.getByRole('link', { name: 'Cat route' }).click();
    await expect(page.locator('output')).toHaveText('cat');
    if (major > 20) await submitSignalForm(page);
    if (migrates) {
      await page.getByRole('tablist', { name: 'Drinks' }).getByText('Coffee').click();
      await expect(page.getByText('Ordered: number 1')).toBeVisible();
    }
    await useDocumentTabs(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    server.close();
  }
}

const here = shell(process.cwd());
const packed = here(`npm pack --pack-destination "${work}"`);
const tarball = join(work, packed.slice(packed.lastIndexOf('\n') + 1));
console.log(execSync(`publint run "${tarball}" --strict`).toString().trim());

const APPS: App[] = [
  {
    name: 'tarball-20',
    major: 20,
    hasZone: true,
    migrates: 'nx',
    install: [
      `npx ng add "${tarball}" --theme --skip-confirmation`,
      'npm install --save-dev nx@21',
    ],
  },
  {
    name: 'tarball-21',
    major: 21,
    install: [`npx ng add "${tarball}" --theme --skip-confirmation`],
  },
  {
    name: 'tarball-22',
    major: 22,
    migrates: 'ng',
    install: [`npm install "${tarball}"`, 'npx ng add ngx-tabkit --theme --skip-confirmation'],
  },
  {
    name: 'git-ngmodule',
    major: 21,
    isNgModule: true,
    hasZone: true,
    options: '--standalone=false --zoneless=false',
    install: [`npm install @angular/cdk@21 "git+${pathToFileURL(process.cwd())}"`],
  },
];

for (const app of APPS.filter(({ name }) => name === (process.argv[2] ?? name))) {
  console.log(app.name);
  const { folder, run } = createApp(app);
  app.install.forEach(run);
  if (app.isNgModule) {
    writeFileSync(join(folder, 'src/styles.css'), "@import 'ngx-tabkit/theme.css';");
  } else {
    expect(readFileSync(join(folder, 'angular.json'), 'utf8')).toContain('ngx-tabkit/theme.css');
  }
  writeSources(folder, app);
  addDocumentRoutes(folder, app);
  if (app.migrates) migrate(folder, run, app);
  // The published types must be valid too, not only usable.
  edit(join(folder, 'tsconfig.json'), (text) =>
    text.replace('"skipLibCheck": true', '"skipLibCheck": false'),
  );
  run('npx ng build --configuration production');
  await tryInBrowser(folder, app);
}
// After a failure the apps stay, to be looked into.
rmSync(work, { recursive: true });
console.log('The package installs, builds and runs.');
