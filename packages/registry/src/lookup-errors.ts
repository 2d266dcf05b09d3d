// The errors for an unknown algorithm or provider, with "Did you mean" suggestions.
import { nameKey, quote } from '@digestry/base';
import { DigestryError } from '@digestry/spi';
import { standardAlgorithm } from '@digestry/spi/internal';
import leven from 'leven';
import { providerNames, type Layer } from './layer';
import { protocolNames } from './other-names';

const MAX_EDIT_DISTANCE = 2;

/** The deepest nesting of parts or aliases. It stops infinite recursion when a name leads back to itself. */
const MAX_DEPTH = 16;

export function checkDepth(name: string, depth: number): void {
  if (depth > MAX_DEPTH)
    throw new DigestryError(
      'ERR_LIMIT_EXCEEDED',
      `${quote(name)} is derived from itself, or nested too deeply.`,
    );
}

function offeredNames(layers: readonly Layer[]): string[] {
  const additions = layers.flatMap((layer) => layer.additions().reverse());
  return [...new Set(additions.flatMap(({ provider }) => provider.services.map(({ name }) => name)))];
}

/** Suggests names: the members of a family (SHA3-256 and others for "SHA3"), or else the closest spellings. */
function nearestNames(name: string, names: readonly string[]): string[] {
  const key = nameKey(name);
  const family = names.filter((other) =>
    [other, ...(standardAlgorithm(other)?.aliases ?? [])].some(
      (alias) => nameKey(alias.split('-')[0]) === key,
    ),
  );
  if (family.length > 0) return family;

  const sortCharacters = (text: string): string => [...text].sort().join('');
  const edits = names.map(nameKey).map((other) => {
    if (Math.abs(other.length - key.length) > MAX_EDIT_DISTANCE) return Infinity;
    const count = leven(key, other);
    // Two transposed characters, as in "SHA-265", count as one typo.
    return count === 2 && sortCharacters(key) === sortCharacters(other) ? 1 : count;
  });
  const fewest = edits.reduce((a, b) => Math.min(a, b), MAX_EDIT_DISTANCE);
  return names.filter((_, index) => edits[index] === fewest).slice(0, 4);
}

function adviceForUnknownName(layers: readonly Layer[], name: string): string {
  const names = offeredNames(layers);
  if (names.length === 0 || standardAlgorithm(name)) {
    return `Add a provider that does; importing 'digestry' adds the built-in ones to the default registry.`;
  }
  const nearest = nearestNames(name, names);
  return nearest.length > 0
    ? `Did you mean ${nearest.map(quote).join(' or ')}?`
    : 'See registry.algorithms().';
}

export function noSuchAlgorithm(layers: readonly Layer[], name: string): DigestryError {
  return new DigestryError(
    'ERR_NO_SUCH_ALGORITHM',
    protocolNames.describeMisuse?.(name) ??
      `No provider offers ${quote(name)}. ${adviceForUnknownName(layers, name)}`,
  );
}

export function noSuchProvider(layers: readonly Layer[], name: string): DigestryError {
  const names = providerNames(layers);
  return new DigestryError(
    'ERR_NO_SUCH_PROVIDER',
    `This registry has no provider ${quote(name)}. It has ${names.slice(0, 20).join(', ') || 'none'}.`,
  );
}

/** The error for a known algorithm that no provider offers, or that the requested provider does not offer. */
export function notOfferedError(layers: readonly Layer[], name: string, provider?: string): DigestryError {
  if (provider === undefined) return noSuchAlgorithm(layers, name);
  if (!providerNames(layers).includes(provider)) return noSuchProvider(layers, provider);
  const message = `Provider ${provider} does not offer ${name}. registry.explain() shows those that do.`;
  return new DigestryError('ERR_NO_SUCH_ALGORITHM', message);
}
