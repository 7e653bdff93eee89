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

export default {
  testTimeout: 30_000,
  projects: [
    { ...shared, displayName: 'zoneless', setupFilesAfterEnv: [`${library}/test/zoneless.ts`] },
    { ...shared, displayName: 'zone.js', setupFilesAfterEnv: [`${library}/test/zone.ts`] },
  ],
} satisfies Config;
