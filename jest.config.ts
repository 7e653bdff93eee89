import type { Config } from 'jest';

const library = '<rootDir>/projects/ngx-tabkit';

const shared: Config = {
  roots: [library],
  testEnvironment: 'jsdom',
  moduleNameMapper: {
    '^ngx-tabkit$': `${library}/src/public-api.ts`,
    '^ngx-tabkit/(.*)$': `${library}/$1/public-api.ts`,
  },
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$)'],
  transform: {
    '^.+\\.(ts|js|mjs|html)$': [
      'jest-preset-angular',
      {
        tsconfig: '<rootDir>/tsconfig.spec.json',
        stringifyContentPathRegex: '\\.html$',
        diagnostics: false,
      },
    ],
  },
};

const inBrowser = { ...shared, testPathIgnorePatterns: ['\\.server\\.spec\\.ts$', '/schematics/'] };

export default {
  testTimeout: 30_000,
  // By default Jest leaves one core idle, which on two is half.
  maxWorkers: '100%',
  // A worker can need more than the default half second to exit, which Jest would report as a leak.
  workerGracefulExitTimeout: 5_000,
  projects: [
    { ...inBrowser, displayName: 'zoneless', setupFilesAfterEnv: [`${library}/test/zoneless.ts`] },
    { ...inBrowser, displayName: 'zone.js', setupFilesAfterEnv: [`${library}/test/zone.ts`] },
    {
      ...shared,
      displayName: 'migrated',
      testMatch: ['**/schematics/**/{model,parity}.spec.ts'],
      setupFilesAfterEnv: [`${library}/test/zoneless.ts`],
    },
    {
      ...shared,
      displayName: 'server',
      testEnvironment: 'node',
      testMatch: ['**/*.server.spec.ts'],
      setupFilesAfterEnv: [`${library}/test/server.ts`],
    },
  ],
} satisfies Config;
