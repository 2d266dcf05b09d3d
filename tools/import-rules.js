// Imports point one way: spi ← codec and registry ← core ← the rest. Each package imports only what it declares.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const LAYERS = ['spi', 'codec', 'registry', 'core'];
const MAY_IMPORT_NODE = ['node', 'cli', 'bench'];

const inRoot = (path) => new URL(`../${path}`, import.meta.url);

/** `designs` is a library of the providers, and is held to their rules. */
const isProviders = (folder) => folder.startsWith('providers/') || folder === 'designs';

function isAllowed(folder, dependency) {
  const [, sibling] = /^@digestry\/(.+)/.exec(dependency) ?? [];
  if (!sibling || folder === 'bundle') return true;
  if (isProviders(folder)) return ['spi', 'codec', 'designs'].includes(sibling);
  if (LAYERS.includes(folder)) return LAYERS.slice(0, LAYERS.indexOf(folder)).includes(sibling);
  return !sibling.startsWith('provider-') && sibling !== 'bundle';
}

function rulesFor(folder) {
  const manifest = JSON.parse(readFileSync(inRoot(`packages/${folder}/package.json`), 'utf8'));
  const allowed = Object.keys(manifest.dependencies ?? {}).filter((name) => isAllowed(folder, name));
  const patterns = [
    {
      regex: `^(?!\\.|node:|(${allowed.join('|')})(/|$))`,
      message: 'A package imports only its declared dependencies, and only from lower layers.',
    },
    { regex: '^\\.\\./(\\.\\./|.*/src/)', message: 'Import another package by its name.' },
  ];
  if (!MAY_IMPORT_NODE.includes(folder)) {
    patterns.push({
      regex: '^node:',
      allowTypeImports: true,
      message: 'This package runs in every runtime.',
    });
  }
  if (isProviders(folder)) {
    patterns.push({ regex: '/internal$', message: 'A built-in provider uses only what any provider can.' });
  }
  return {
    files: [`packages/${folder}/src/**/*.ts`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export function importRules() {
  const providers = readdirSync(inRoot('packages/providers')).map((name) => `providers/${name}`);
  return [...readdirSync(inRoot('packages')), ...providers]
    .filter((folder) => existsSync(inRoot(`packages/${folder}/package.json`)))
    .map(rulesFor);
}
