import { callRule, Tree } from '@angular-devkit/schematics';
import { lastValueFrom } from 'rxjs';
import { ngAdd } from './index';

const app = (build = { options: { styles: ['src/styles.css'] } }) => ({
  projectType: 'application',
  root: '',
  architect: build ? { build: { builder: '@angular/build:application', ...build } } : {},
});

function workspace(dependencies, projects) {
  const tree = Tree.empty();
  tree.create('package.json', JSON.stringify({ dependencies }));
  if (projects) tree.create('angular.json', JSON.stringify({ version: 1, projects }));
  return tree;
}

const run = (tree, options) =>
  lastValueFrom(
    callRule(ngAdd(options), tree, { logger: { info: jest.fn() }, addTask: jest.fn() } as never),
  );

const files = (tree) => [tree.readText('package.json'), tree.readText('angular.json')];

describe('ng add', () => {
  it.each(['21', '22'])(
    'adds the CDK %s and the theme, and nothing more the second time',
    async (major) => {
      const tree = await run(workspace({ '@angular/core': `~${major}.1.0` }, { shop: app() }), {
        theme: true,
      });
      const once = files(tree);

      expect(JSON.parse(once[0]).dependencies['@angular/cdk']).toBe(`^${major}.0.0`);
      expect(JSON.parse(once[1]).projects.shop.architect.build.options.styles).toEqual([
        'ngx-tabkit/theme.css',
        'src/styles.css',
      ]);
      expect(files(await run(tree, { theme: true }))).toEqual(once);
    },
  );

  it('changes nothing when the CDK is there and the theme is declined', async () => {
    const tree = workspace(
      { '@angular/core': '21.0.0', '@angular/cdk': '21.0.1' },
      { shop: app() },
    );
    const before = files(tree);
    expect(files(await run(tree, {}))).toEqual(before);
  });

  const angular = { '@angular/core': '^21.0.0' };
  it.each([
    [{}, {}, undefined, /Run this in an Angular workspace/],
    [{ '@angular/core': '^19.0.0' }, {}, undefined, /needs Angular 21 or 22.*has 19/],
    [angular, undefined, undefined, /needs an angular.json.*@import/],
    [angular, { a: app(), b: app() }, undefined, /--project \(this workspace has: a, b\)/],
    [angular, { a: app() }, 'b', /--project \(this workspace has: a\)/],
    [angular, { a: app(null) }, undefined, /no build target/],
  ])(
    'explains a workspace that it cannot handle (%#)',
    async (dependencies, projects, project, message) => {
      await expect(
        run(workspace(dependencies, projects), { theme: true, project }),
      ).rejects.toThrow(message);
    },
  );
});

it.each([
  ['tabs', true],
  ['table', false],
])("ng add names the migration for Material's %s: %s", async (entry, isNamed) => {
  const tree = workspace({ '@angular/core': '21', '@angular/material': '21' }, undefined);
  tree.create('src/a.ts', `import {} from '@angular/material/${entry}';`);
  const info = jest.fn();
  await lastValueFrom(callRule(ngAdd({}), tree, { logger: { info }, addTask: jest.fn() } as never));
  expect(info.mock.calls.join().includes('ngx-tabkit:from-material')).toBe(isNamed);
});
