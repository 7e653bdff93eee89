// A step is made to write something broken, since no known input does.
import { Changes } from '../source/changes';
import { component, group, migrate } from '../test/migrate';

afterEach(() => jest.restoreAllMocks());

const styled = (url) => component('', undefined, `templateUrl: './a.html', styleUrl: './${url}'`);
const inline = component(
  '',
  undefined,
  "templateUrl: './a.html', styles: `mat-tab-group { top: 0; }`",
);
const MIXIN = '@mixin tabs { mat-tab-group { top: $top; } }';

it.each([
  ['a name that does not resolve', 'a.ts', { 'a.ts': component() }, '[StyledTabsModule]', '[Lost]'],
  ['a syntax error', 'a.ts', { 'a.ts': component() }, 'class A {', 'class A {{'],
  ['a broken template', 'a.html', { 'a.ts': component() }, '</tk-tabs>', '</b>'],
  [
    'broken CSS',
    'a.css',
    { 'a.ts': styled('a.css'), 'a.css': 'mat-tab-group { top: 0; }' },
    '}',
    '',
  ],
  [
    'a lost Sass variable',
    'a.scss',
    { 'a.ts': styled('a.scss'), 'a.scss': 'mat-tab-group { top: 0; }' },
    '0',
    '$lost',
  ],
  [
    'a lost Less variable',
    'a.less',
    { 'a.ts': styled('a.less'), 'a.less': 'mat-tab-group { top: 0; }' },
    '0',
    '@lost',
  ],
  ['a lost variable in inline styles', 'a.ts', { 'a.ts': inline }, 'top: 0', 'top: $lost'],
  [
    'a mixin that fails only where it is included',
    'styles/_tabs.scss',
    {
      'a.ts': styled('a.scss'),
      'a.scss': "$top: 0; @import 'styles/tabs'; @include tabs;",
      'styles/_tabs.scss': MIXIN,
    },
    '$top',
    '$lost',
  ],
  [
    'such a mixin, beside sheets with a name that ends alike',
    'styles/_tabs.scss',
    {
      'a.ts': styled('a.scss'),
      '_my-tabs.scss': '',
      '1.scss': "@use 'my-tabs';",
      '2.scss': "@use 'my-tabs';",
      'a.scss': "$top: 0; @import 'styles/tabs'; @include tabs;",
      'styles/_tabs.scss': MIXIN,
    },
    '$top',
    '$lost',
  ],
])(
  'leaves a tab group untouched for %s, and migrates the others',
  async (_, path, own, from, to) => {
    const { results } = Changes.prototype;
    jest.spyOn(Changes.prototype, 'results').mockImplementation(function (this: Changes) {
      return [...results.call(this)].map(([file, text]) => [
        file,
        file.path === `/${path}` ? text.replace(from, to) : text,
      ]);
    });
    const files = { 'a.html': group(), ...own };
    const result = await migrate({
      ...files,
      'b.ts': component('', undefined, `template: '${group()}'`),
    });
    expect(result).toMatchObject(files);
    expect(result.report).toContain('would no longer compile');
    // A mixin may be included anywhere, so it may style the other group too.
    expect(result.report).toContain(`Migrated ${path.includes('_tabs') ? 0 : 1} of 2`);
  },
);

it('does not hold a fault that a file had before against it', async () => {
  const { report } = await migrate({
    'a.html': group(),
    'a.ts': styled('a.scss') + 'lost();',
    'a.scss': 'mat-tab-group { top: $lost; }',
  });
  expect(report).toContain('Migrated 1 of 1');
});
