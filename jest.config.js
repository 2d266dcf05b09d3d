import { readFileSync } from 'node:fs';

// The `paths` of tsconfig.base.json are the one definition of what each package name resolves to.
const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'),
).compilerOptions;
const packageMappings = Object.entries(paths).map(([name, [file]]) => [
  `^${name.replace('*', '(.+)')}$`,
  file.replace('.', '<rootDir>').replace('*', () => '$1'),
]);

export default {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  setupFiles: ['<rootDir>/test-support/seed.ts'],
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 60_000,
  // Coverage counts every source file, including those that no test loads.
  collectCoverageFrom: ['packages/**/src/**/*.ts', '!**/node_modules/**'],
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: { global: { lines: 92 } },
  // Reading a global through Jest's sandbox is slow enough to double the time that hashing takes.
  sandboxInjectedGlobals: [
    'Math',
    'Uint8Array',
    'ArrayBuffer',
    'Array',
    'Object',
    'Number',
    'String',
    'Symbol',
  ],
  transform: {
    '\\.[jt]s$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      },
    ],
  },
  // These libraries ship ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/|@noble/|leven/|jose/|jsonc-parser/)'],
  moduleNameMapper: {
    ...Object.fromEntries(packageMappings),
    '^test-support/(.+)$': '<rootDir>/test-support/$1',
  },
};
