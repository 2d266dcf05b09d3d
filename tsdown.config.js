import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const SOURCE = 'packages/bundle/src';
const { exports, version } = JSON.parse(readFileSync('package.json', 'utf8'));

export const IMPORT_PATHS = [
  'index',
  ...Object.keys(exports).flatMap((path) => /^\.\/([a-z]+)$/.exec(path)?.slice(1) ?? []),
  ...readdirSync(`${SOURCE}/providers`).map((file) => `providers/${file.replace('.ts', '')}`),
];

const entries = (names) => Object.fromEntries(names.map((name) => [name, `${SOURCE}/${name}.ts`]));

/** Ends a chunk with the licence of each library that it holds code of. */
function licences({ moduleIds }) {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
  );
  const files = [...new Set(folders)].flatMap((folder) =>
    ['LICENSE', 'license', 'LICENSE.md'].map((name) => `${folder}/${name}`).find(existsSync),
  );
  return files
    .map((file) => `/* Includes code under this licence:\n\n${readFileSync(file, 'utf8')}*/`)
    .join('\n');
}

// Each file that Node loads costs about a millisecond, so the framework is one, and so is each provider.
const outputOptions = {
  postFooter: licences,
  comments: { jsdoc: false },
  codeSplitting: {
    groups: [
      { name: 'framework', test: /packages[\\/](spi|codec|registry|core)[\\/]src[\\/].*(?<!\.d)\.ts$/ },
    ],
  },
};

/** Leaves the file that loads tsyringe as it is, in CommonJS, beside the entry points. */
const diPeers = {
  name: 'di-peers',
  resolveId: (id) => (id === './peers.cjs' ? { id, external: 'absolute' } : null),
};

const shared = {
  plugins: [diPeers],
  inputOptions: { makeAbsoluteExternalsRelative: false, preserveEntrySignatures: 'allow-extension' },
  platform: 'neutral',
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  dts: true,
  // The libraries among the devDependencies are bundled. They ship ES modules only, which a stock Jest cannot
  // require, and loading them as separate files would make importing the package half again as slow.
  deps: { neverBundle: [/^node:/], onlyBundle: false },
  outputOptions,
  banner: { dts: '/// <reference lib="esnext.disposable" />' },
};

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: entries(IMPORT_PATHS),
  },
  {
    ...shared,
    format: 'cjs',
    copy: ['packages/di/src/peers.cjs'],
    define: {
      PACKAGE_VERSION: JSON.stringify(version),
      'import.meta.url': 'require("node:url").pathToFileURL(__filename).href',
    },
    // The command and the workers start sooner without the loader of ES modules.
    entry: entries([...IMPORT_PATHS, 'cli', 'digestry-worker']),
  },
]);
