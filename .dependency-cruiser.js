// The library's layers, top first. `npm run check:imports` fails on an import that runs up or in a
// circle, even if it is only of a type. Paths are regular expressions.
const LIBRARY = '^projects/ngx-tabkit/';
const PRIVATE = 'private/public-api\\.ts$';
const BAR = 'private/bar/public-api\\.ts$';
const LINKS = 'private/links/public-api\\.ts$';
const CORE = 'src/public-api\\.ts$';

const MIGRATION = 'schematics/from-material/';

const inLibrary = (path) => LIBRARY + path;
const npm = (name) => `(^|/)node_modules/${name}/`;

/** Of the library's own files, those in `from` may import only those in `allowed`. */
const layer = (name, from, allowed) => ({
  name,
  from: { path: inLibrary(from) },
  to: { pathNot: [...allowed.map(inLibrary), '(^|/)node_modules/'], dependencyTypesNot: ['core'] },
});

/** A part of the migration may import itself, the version check and the parts in `allowed`. */
const migration = (name, from, allowed) =>
  layer(name, MIGRATION + from, [
    'schematics/versions\\.ts$',
    ...[from, ...allowed].map((part) => MIGRATION + part),
  ]);
const READERS = ['plan\\.ts', 'source', 'template'];

/** Of all packages, the files in `from` may import only those in `allowed`. */
const packages = (name, from, allowed) => ({
  name,
  from: { path: inLibrary(from) },
  to: { path: '(^|/)node_modules/', ...(allowed && { pathNot: npm(allowed) }) },
});

const rules = [
  { name: 'no-circles', from: {}, to: { circular: true } },
  // An import that is not resolved would escape every other rule.
  { name: 'no-unresolved-imports', from: {}, to: { couldNotResolve: true } },

  // $1 is the entry point's own folder.
  layer('entry-points-use-the-core', '(styled|menu|motion|reorder|testing)/', [
    '$1/',
    CORE,
    BAR,
    PRIVATE,
  ]),
  layer('documents-use-entry-points', 'documents/', [
    'documents/',
    '(styled|menu|reorder)/public-api\\.ts$',
    CORE,
    BAR,
    LINKS,
    PRIVATE,
  ]),
  layer('document-outlet-has-no-view', 'documents/outlet/', ['documents/(outlet|list)/']),
  layer('document-list-has-no-outlet', 'documents/list/', ['documents/list/', LINKS, PRIVATE]),
  layer('router-has-no-bar', 'router/', ['router/', CORE, LINKS, PRIVATE]),
  layer('link-bar-has-no-core', 'nav/', ['nav/', BAR, LINKS, PRIVATE]),
  layer('main-entry-point-uses-src', 'src/(public-api|tabs-module)\\.ts$', ['src/', BAR, PRIVATE]),
  layer('extras-use-parts-and-the-seam', 'src/extras/', [
    'src/(extras|parts|rules|dom)/',
    'src/engine/(seam|attempt)\\.ts$',
    BAR,
    PRIVATE,
  ]),
  layer('parts-use-engine-and-rules', 'src/parts/', ['src/(parts|engine|rules|dom)/', PRIVATE]),
  layer('engine-uses-rules', 'src/engine/', ['src/(engine|rules|dom)/', PRIVATE]),
  layer('core-dom-stands-alone', 'src/dom/', ['src/dom/', PRIVATE]),
  layer('rules-stand-alone', 'src/rules/', ['src/rules/', PRIVATE]),

  layer('bar-knows-only-a-strip', 'private/bar/', ['private/bar/', PRIVATE]),
  layer('scrolling-has-no-theme', 'private/bar/scroll/', [
    'private/bar/(scroll|measure)/',
    PRIVATE,
  ]),
  layer('indicator-has-no-theme', 'private/bar/indicator\\.ts$', ['private/bar/measure/', PRIVATE]),
  layer('theme-serves-scroller-and-indicator', 'private/bar/theme/', [
    'private/bar/(theme|scroll|measure)/',
    'private/bar/indicator\\.ts$',
    PRIVATE,
  ]),
  layer('measures-stand-alone', 'private/bar/measure/', ['private/bar/measure/', PRIVATE]),
  layer('links-stand-alone', 'private/links/', ['private/links/']),

  layer('private-stands-alone', PRIVATE, ['private/(angular|settings|dom)/']),
  layer('private-angular-uses-dom', 'private/angular/', ['private/(angular|settings|dom)/']),
  layer('settings-stand-alone', 'private/settings/', ['private/settings/']),
  layer('dom-stands-alone', 'private/dom/', ['private/dom/']),
  {
    name: 'every-file-is-in-a-layer',
    from: {},
    to: {
      path: inLibrary('(src|private)/'),
      pathNot: [
        'src/(extras|parts|engine|rules|dom)/',
        'src/(public-api|tabs-module)\\.ts$',
        'private/(bar|links|angular|settings|dom)/',
        PRIVATE,
      ].map(inLibrary),
    },
  },

  migration('migration-reads-first', 'template', ['source/files']),
  migration('migration-source-uses-templates', 'source', ['template']),
  migration('migration-plan-uses-source', 'plan\\.ts', ['source', 'template']),
  migration('migration-converts-markup', 'convert', READERS),
  migration('migration-updates-imports', 'update', READERS),
  migration('migration-styles-know-no-specs', 'styles', [...READERS, 'update/unneeded']),
  migration('migration-checks-use-styles', 'check', [...READERS, 'styles']),
  migration('migration-specs-use-styles', 'specs', [...READERS, 'styles', 'convert']),
  migration('migration-writes-without-plans', 'write', ['source']),
  layer('schematics-use-no-run-time-code', 'schematics/', ['schematics/']),

  {
    name: 'only-schematics-use-node',
    from: { pathNot: inLibrary('schematics/') },
    to: { dependencyTypes: ['core'] },
  },
  packages('rules-use-no-packages', 'src/rules/', 'rxjs'),
  {
    name: 'rules-use-only-types-of-others',
    from: { path: inLibrary('src/rules/') },
    to: { pathNot: inLibrary('src/rules/'), dependencyTypesNot: ['type-only'] },
  },
  packages('private-angular-uses-only-angular', 'private/angular/', '@angular'),
  packages('dom-uses-no-packages', 'private/dom/'),
  {
    name: 'core-needs-no-router-or-forms',
    from: { path: inLibrary('(src/|private/(?!links/))') },
    to: { path: npm('@angular/(router|forms)') },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: [inLibrary('.*\\.spec\\.ts$'), inLibrary('(.*/)?test/')],
    doNotFollow: 'node_modules',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
