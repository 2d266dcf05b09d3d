import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { bundledInto, deferProviders } from './tools/defer-providers.js';
import { privateCopies } from './tools/private-copies.js';
import { licences } from './tools/licences.js';
import { embedKdfWorker } from './tools/embed-kdf-worker.js';

const SOURCE = 'packages/digestry/src';
const { exports, version } = JSON.parse(readFileSync(`${import.meta.dirname}/package.json`, 'utf8'));

export const IMPORT_PATHS = [
  'index',
  ...Object.keys(exports).flatMap((path) => /^\.\/([a-z]+)$/.exec(path)?.slice(1) ?? []),
  ...readdirSync(`${import.meta.dirname}/${SOURCE}/providers`).map(
    (file) => `providers/${file.replace('.ts', '')}`,
  ),
];

const entries = (names) => Object.fromEntries(names.map((name) => [name, `${SOURCE}/${name}.ts`]));

// Each file that Node loads costs about a millisecond, so the framework is one.
const outputOptions = {
  postFooter: ({ moduleIds }) => licences(moduleIds.flatMap((id) => bundledInto.get(id) ?? id)),
  comments: { jsdoc: false },
  codeSplitting: {
    groups: [
      {
        name: 'framework',
        test: /packages[\\/](spi|registry|facade|support[\\/](base|codec))[\\/]src[\\/].*(?<!\.d)\.ts$/,
      },
    ],
  },
};

/** Leaves the file that loads tsyringe as it is, in CommonJS, beside the entry points. */
const diPeers = {
  name: 'di-peers',
  resolveId: (id) => (id === './peers.cjs' ? { id, external: 'absolute' } : null),
};

/** `Uint8Array<ArrayBuffer>`, in a way that TypeScript before 5.7 reads as `Uint8Array`. */
export const OWN_BYTES = 'ReturnType<typeof Uint8Array.of>';

/**
 * Removes `#private` from the declarations, or TypeScript would treat the ESM and CommonJS copies of a class as
 * different types.
 */
function patchDeclarations() {
  for (const file of readdirSync('dist', { recursive: true }).filter((name) => /\.d\.c?ts$/.test(name))) {
    const text = readFileSync(`dist/${file}`, 'utf8');
    writeFileSync(
      `dist/${file}`,
      text.replace(/^ *#private;\n/gm, '').replaceAll('Uint8Array<ArrayBuffer>', OWN_BYTES),
    );
  }
}

/** Escapes non-ASCII characters, because one of them makes a whole file slower to parse. */
const nonAsciiEscaped = {
  name: 'non-ascii-escaped',
  generateBundle(_, bundle) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle)) {
      // An escape would change the value of a raw template.
      if (chunk.code && !chunk.code.includes('String.raw'))
        chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

/** A bare clone has no links between the packages, and the bundler would leave their imports in with a mere warning. */
const nothingUnresolved = {
  name: 'nothing-unresolved',
  generateBundle(_, bundle) {
    const unresolved = Object.values(bundle)
      .flatMap(({ imports = [], dynamicImports = [] }) => [...imports, ...dynamicImports])
      .find((id) => id.startsWith('@digestry/'));
    if (unresolved) this.error(`${unresolved} needs an entry in the paths of tsconfig.base.json.`);
  },
};

/** In a browser bundle, package.json replaces the first of these files with the second, since only Node can use it. */
const WORKER_SOURCES = {
  'kdf-worker-source': 'packages/features/key-derivation/src/worker-source.ts',
  ...entries(['no-worker-source']),
};

const shared = {
  plugins: [diPeers, deferProviders, embedKdfWorker, privateCopies, nonAsciiEscaped, nothingUnresolved],
  // A plugin would not see the declarations for CommonJS, which are made in a pass of their own.
  hooks: { 'build:done': patchDeclarations },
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

const commonJs = {
  ...shared,
  format: 'cjs',
  define: {
    PACKAGE_VERSION: JSON.stringify(version),
    'import.meta.url': 'process.getBuiltinModule("node:url").pathToFileURL(__filename).href',
  },
};

/** Builds a program that shares no file with the library. CommonJS starts sooner than an ES module. */
const program = (name) => ({
  ...commonJs,
  dts: false,
  hooks: {},
  outputOptions: { ...outputOptions, codeSplitting: true, chunkFileNames: `${name}-[name]-[hash].cjs` },
  entry: entries([name]),
});

export default defineConfig([
  { ...shared, format: 'esm', entry: { ...entries(IMPORT_PATHS), ...WORKER_SOURCES } },
  {
    ...commonJs,
    copy: ['packages/features/di/src/peers.cjs'],
    entry: { ...entries([...IMPORT_PATHS, 'digestry-run']), ...WORKER_SOURCES },
  },
  program('cli'),
  program('digestry-worker'),
  // The audit's recorder must be one file, because Node's permission model may forbid it to load a second one.
  { ...program('digestry-audit'), define: {} },
]);
