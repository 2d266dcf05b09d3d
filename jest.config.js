export default {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  setupFiles: ['<rootDir>/test-support/seed.ts'],
  testTimeout: 60_000,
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
  transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/|@noble/|leven/|jose/)'],
  moduleNameMapper: {
    '^digestry$': '<rootDir>/packages/bundle/src/index.ts',
    '^digestry/(.+)$': '<rootDir>/packages/bundle/src/$1.ts',
    '^@digestry/provider-wasm/argon2$': '<rootDir>/packages/providers/wasm/src/argon2/provider.ts',
    '^@digestry/provider-(.+)$': '<rootDir>/packages/providers/$1/src/index.ts',
    '^@digestry/(.+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
    '^@digestry/(.+)$': '<rootDir>/packages/$1/src/index.ts',
    '^test-support/(.+)$': '<rootDir>/test-support/$1.ts',
  },
};
