// The rules for dependency-cruiser. Imports point one way: support ← spi ← registry ← facade ← features ← digestry.
// Paths are regular expressions, and the folders in the lists are relative to packages/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** From the lowest layer to the highest. Providers stand beside the layers, and have rules of their own. */
const LAYERS = [
  'support/base',
  'support/(?!base/)[^/]+',
  'spi',
  'registry',
  'facade',
  'features',
  'digestry',
];

/** The source folders that run only in Node. All others run in every runtime. */
const NODE_ONLY = [
  'features/files/src',
  'features/cli/src',
  'features/streams/src/node',
  'features/checksum-lists/src/verify',
];

const inside = (...folders) => folders.map((folder) => `^packages/${folder}(/|$)`);

const packages = ['.', 'features', 'providers', 'support']
  .flatMap((group) => readdirSync(`packages/${group}`).map((name) => `${group}/${name}`.replace('./', '')))
  .filter((folder) => existsSync(`packages/${folder}/package.json`))
  .map((folder) => {
    const manifest = JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
    const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    return { folder, name: manifest.name, dependencies };
  });

const packageNamed = (name) => packages.find((one) => one.name === name);

/** Returns the package and every workspace package that depends on it, directly or not. */
function withDependents(target) {
  const found = new Set([target]);
  for (const { name } of found)
    for (const other of packages) if (other.dependencies.includes(name)) found.add(other);
  return [...found];
}

/** An optional peer dependency may not be installed, and its path is then its bare name. */
const pathOf = (name) =>
  packageNamed(name) ? inside(packageNamed(name).folder) : `(^|node_modules/)${name}(/|$)`;

// dependency-cruiser sees files and not workspace packages, so these rules are written out for each package.
const rulesOfPackage = (importer) => [
  {
    name: 'declared-dependencies',
    comment: 'A package imports only what its package.json declares.',
    from: { path: inside(importer.folder) },
    to: { pathNot: [importer.name, ...importer.dependencies].flatMap(pathOf), dependencyTypesNot: ['core'] },
  },
  {
    name: 'no-package-cycles',
    comment: 'A package may not import one that depends on it.',
    from: { path: inside(importer.folder) },
    to: {
      path: inside(...withDependents(importer).map(({ folder }) => folder)),
      pathNot: inside(importer.folder),
    },
  },
];

const rules = [
  {
    name: 'no-cycles',
    comment: 'No file may lead back to itself through its imports, including imports of types.',
    from: {},
    to: { circular: true },
  },
  ...LAYERS.slice(0, -1).map((layer, index) => ({
    name: 'layers',
    comment: 'A package imports from no higher layer, and only digestry imports the providers.',
    from: { path: inside(layer) },
    to: { path: inside(...LAYERS.slice(index + 1), 'providers') },
  })),
  {
    name: 'provider-imports',
    comment: "A built-in provider imports what a third party's could, and providers/shared.",
    from: { path: '^packages/(providers/(?!shared/)[^/]+)/' },
    to: { path: '^packages/', pathNot: inside('$1', 'spi', 'support/codec', 'providers/shared') },
  },
  {
    name: 'shared-provider-imports',
    comment: 'providers/shared imports what a provider may, and support/base.',
    from: { path: inside('providers/shared') },
    to: { path: '^packages/', pathNot: inside('providers/shared', 'spi', 'support/codec', 'support/base') },
  },
  {
    name: 'no-internals-in-providers',
    comment: 'A built-in provider uses only what any provider can.',
    from: { path: inside('providers') },
    to: { path: '^packages/.*/internal\\.ts$' },
  },
  {
    name: 'packages-by-name',
    comment: 'Import another package by its name, and not by a relative path.',
    from: { path: '^(packages/.+)/src/' },
    to: { dependencyTypes: ['local'], dependencyTypesNot: ['aliased'], pathNot: '^$1/src/' },
  },
  {
    name: 'node-only',
    comment: "This code runs in every runtime, so it may import only the types of Node's modules.",
    from: { pathNot: inside(...NODE_ONLY) },
    to: { dependencyTypes: ['core'], dependencyTypesNot: ['type-only', 'type-import'] },
  },
  ...packages.flatMap(rulesOfPackage),
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: '^packages/.*/(test|kernels)/',
    doNotFollow: 'node_modules',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
