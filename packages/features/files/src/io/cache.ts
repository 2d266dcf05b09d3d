import type { FieldRules } from '@digestry/base';
import type { Digest } from '@digestry/facade';
import { createDigest, chooseCandidate } from '@digestry/facade/internal';
import { isUnderSwap, type Route } from '@digestry/registry/internal';
import { statSync, type Stats } from 'node:fs';
import type { FsPath } from './paths';
import { hasTrueSize, type RangeOptions } from './range';
import { stampOf, type StampListener } from './read';

/** Where digests of unchanged files are kept, such as a `Map`. Both methods are synchronous. */
export interface DigestCache {
  get(key: string): unknown;
  set(key: string, value: string): unknown;
}

export const CACHE_OPTION_RULE: FieldRules[string] = [
  (value) => typeof Object(value).get === 'function' && typeof Object(value).set === 'function',
  'an object with get and set, such as a Map',
];

/**
 * A digest is not cached if its file changed within this many milliseconds. A second write so soon might not change
 * the timestamp, and the cache would then return a stale digest. Two seconds is the timestamp resolution of FAT, the
 * coarsest among file systems.
 */
const MIN_FILE_AGE_MS = 2000;

/**
 * Builds the part of a cache key that identifies the algorithm and its providers. This keeps one provider's
 * digest from being returned for another provider.
 */
function providerKey(route: Route): string {
  const offer = chooseCandidate(route);
  const { name, version = '' } = offer.provider;
  const parts = offer.parts?.map(providerKey) ?? [];
  return `${route.facts.name}/${route.outputLength}/${name}@${version}(${parts.join()})`;
}

/**
 * The result of a cache lookup for one file. After a miss, `digests` is undefined and `store` fills the
 * cache.
 */
export interface CacheEntry {
  readonly digests: Digest[] | undefined;
  /**
   * Call this after reading the file. Pass the file's stamp: a string made of its inode, size and timestamps. If the
   * stamp has changed since the cache lookup, `store` does nothing.
   */
  readonly onStamp: StampListener;
  store(digests: readonly Digest[]): void;
}

export function findCacheEntry(
  cache: DigestCache | undefined,
  routes: readonly Route[],
  path: FsPath,
  stats: Stats,
  { offset = 0, size }: RangeOptions = {},
): CacheEntry | undefined {
  if (!cache || isUnderSwap() || !hasTrueSize(stats) || stats.ino === 0) return undefined;
  // A digest that depends on algorithm parameters is not cached. Parameters can be arbitrary objects, which cannot
  // be written into a cache key.
  if (routes.some(({ parameters }) => parameters)) return undefined;
  const before = statSync(path, { bigint: true });
  const stamp = stampOf(before);
  const isOldEnoughToCache =
    Date.now() - Math.max(Number(before.mtimeMs), Number(before.ctimeMs)) > MIN_FILE_AGE_MS;
  const keys = routes.map(
    (route) => `${before.dev}:${before.ino}:${offset}:${size ?? ''}:${providerKey(route)}`,
  );
  const found = routes.flatMap(({ facts, outputLength }, i) => {
    const value = cache.get(keys[i]);
    const hex = typeof value === 'string' && value.startsWith(stamp) ? value.slice(stamp.length) : '';
    return hex.length === 2 * outputLength && !/[^\da-f]/.test(hex) ? [createDigest(facts.name, hex)] : [];
  });
  let stampAfterReading: string | undefined;
  return {
    onStamp: (seen) => void (stampAfterReading = seen),
    digests: found.length === routes.length ? found : undefined,
    store(digests) {
      if (isOldEnoughToCache && stampAfterReading === stamp)
        digests.forEach(({ hex }, i) => cache.set(keys[i], stamp + hex));
    },
  };
}
