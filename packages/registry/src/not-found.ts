import { DigestryError, type AlgorithmFacts } from '@digestry/spi';
import { nameKey, quote, standardAlgorithm } from '@digestry/spi/internal';
import leven from 'leven';
import type { Level } from './level';

const MOST_EDITS = 2;

function offeredNames(levels: readonly Level[]): string[] {
  const entries = levels.flatMap(({ catalog }) => catalog.entries());
  return [...new Set(entries.flatMap(({ provider }) => provider.services.map(({ name }) => name)))];
}

/** The members of the family that a name such as SHA3 stands for, or else the names that it is a slip of. */
function nearestNames(name: string, names: readonly string[]): string[] {
  const key = nameKey(name);
  const family = names.filter((other) =>
    [other, ...(standardAlgorithm(other)?.aliases ?? [])].some(
      (alias) => nameKey(alias.split('-')[0]) === key,
    ),
  );
  if (family.length > 0) return family;

  const sorted = (text: string): string => [...text].sort().join('');
  const edits = names.map(nameKey).map((other) => {
    if (Math.abs(other.length - key.length) > MOST_EDITS) return Infinity;
    const count = leven(key, other);
    // Two characters that changed places are one slip of the hand.
    return count === 2 && sorted(key) === sorted(other) ? 1 : count;
  });
  const fewest = edits.reduce((a, b) => Math.min(a, b), MOST_EDITS);
  return names.filter((_, index) => edits[index] === fewest).slice(0, 4);
}

function advice(levels: readonly Level[], name: string): string {
  const names = offeredNames(levels);
  if (names.length === 0 || standardAlgorithm(name)) {
    return `Add a provider that does; importing 'digestry' adds the built-in ones to the default registry.`;
  }
  const nearest = nearestNames(name, names);
  return nearest.length > 0
    ? `Did you mean ${nearest.map(quote).join(' or ')}?`
    : 'See registry.algorithms().';
}

export function noSuchAlgorithm(levels: readonly Level[], name: string): DigestryError {
  return new DigestryError(
    'ERR_NO_SUCH_ALGORITHM',
    `No provider offers ${quote(name)}. ${advice(levels, name)}`,
  );
}

export function wrongKind({ name, kind }: AlgorithmFacts): DigestryError {
  const advice =
    kind === 'mac'
      ? 'is a MAC, not a digest. Use Mac.getInstance(name, key).'
      : `is a digest, not a MAC. Use MessageDigest, or ask Mac for "HMAC-${name}".`;
  return new DigestryError('ERR_NO_SUCH_ALGORITHM', `${name} ${advice}`);
}

export function noSuchProvider(levels: readonly Level[], name: string): DigestryError {
  const names = levels.flatMap(({ catalog }) => catalog.entries().map(({ provider }) => provider.name));
  return new DigestryError(
    'ERR_NO_SUCH_PROVIDER',
    `This registry has no provider ${quote(name)}. It has ${names.slice(0, 20).join(', ') || 'none'}.`,
  );
}
