import { COUNT, throwIfAborted, type FieldRules } from '@digestry/base';
import type { Digest } from '@digestry/facade';
import { checkCallOptions, type Route } from '@digestry/registry/internal';
import type { Algorithms, DigestsOf, HashStreamOptions } from '@digestry/streams';
import {
  Digester,
  EXPECT_FIELDS,
  unwrapIfSingle,
  isDigestInstance,
  PROGRESS_FIELDS,
  resolveTargets,
} from '@digestry/streams/internal';
import { statSync, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { CACHE_OPTION_RULE, findCacheEntry, type DigestCache, type CacheEntry } from './io/cache';
import { digestFile, digestFileSync } from './io/digest-file';
import { toFsPath, type FilePath, type FsPath } from './io/paths';
import { ReadCursor, type RangeOptions } from './io/range';
import { digestOneFile } from './one-file';

/** The options of {@link hashFile} and {@link hashFileSync}. */
export interface HashFileOptions extends HashStreamOptions {
  /** Skip this many bytes first. */
  offset?: RangeOptions['offset'];
  /** Digest this many bytes. A file that ends sooner is an error. */
  size?: RangeOptions['size'];
  /**
   * Stores digests, so that a file that has not changed is not read again. The cache is ignored if the `expect`
   * option is set, if a test has overridden providers, or if a `MessageDigest` or `Mac` is passed as the algorithm.
   */
  cache?: DigestCache;
}

const OPTION_RULES: FieldRules = {
  ...EXPECT_FIELDS,
  ...PROGRESS_FIELDS,
  offset: COUNT,
  size: COUNT,
  cache: CACHE_OPTION_RULE,
};

interface FileHashSetup {
  readonly path: FsPath;
  readonly digester: Digester;
  /**
   * The result of looking up each algorithm in the registry. This field is undefined if the caller passed a
   * `MessageDigest` or `Mac` instead of a name. Such an object might already hold earlier input, which rules out both
   * cached digests and worker threads.
   */
  readonly routes: readonly Route[] | undefined;
  cacheEntryFor(stats: Stats): CacheEntry | undefined;
}

function prepareFileHash(algorithms: Algorithms, file: FilePath, options: HashFileOptions): FileHashSetup {
  checkCallOptions(options, OPTION_RULES);
  const targets = resolveTargets(algorithms, options);
  const routes = targets.every((target): target is Route => !isDigestInstance(target)) ? targets : undefined;
  const path = toFsPath(file);
  const digester = new Digester(targets, options);
  const cache = digester.isVerifying ? undefined : options.cache;
  return {
    path,
    digester,
    routes,
    cacheEntryFor: (stats) => routes && findCacheEntry(cache, routes, path, stats, options),
  };
}

function storeInCache(cacheEntry: CacheEntry | undefined, digests: Digest[]): Digest[] {
  cacheEntry?.store(digests);
  return digests;
}

/**
 * Hashes a file, a pipe or a device, using only asynchronous reads. A large file is hashed on several threads if
 * the algorithm is BLAKE3, or if several algorithms are requested.
 *
 * @example
 * ```ts
 * import { hashFile } from 'digestry/node';
 *
 * (await hashFile('MD5', 'abc.txt')).hex; // => '900150983cd24fb0d6963f7d28e17f72'
 * ```
 */
export async function hashFile<Given extends Algorithms>(
  algorithms: Given,
  file: FilePath,
  options: HashFileOptions = {},
): Promise<DigestsOf<Given>> {
  const { path, digester, routes, cacheEntryFor } = prepareFileHash(algorithms, file, options);
  return digester.useAsync(async () => {
    throwIfAborted(options.signal);
    const stats = await stat(path);
    const cacheEntry = cacheEntryFor(stats);
    if (cacheEntry?.digests) return unwrapIfSingle(algorithms, cacheEntry.digests);
    const readOptions = { ...options, onStamp: cacheEntry?.onStamp };
    const digests = routes
      ? await digestOneFile(digester, routes, path, stats, {
          ...readOptions,
          mayUseThreads: true,
          mayBlock: false,
        })
      : await digestFile(digester, path, new ReadCursor(options, stats), readOptions);
    return unwrapIfSingle(algorithms, storeInCache(cacheEntry, digests));
  });
}

/**
 * Hashes a file synchronously. Unlike {@link hashFile}, it never uses worker threads.
 *
 * @example
 * ```ts
 * import { hashFileSync } from 'digestry/node';
 *
 * hashFileSync('MD5', 'abc.txt', { size: 1 }).hex; // => '0cc175b9c0f1b6a831c399e269772661'
 * ```
 */
export function hashFileSync<Given extends Algorithms>(
  algorithms: Given,
  file: FilePath,
  options: HashFileOptions = {},
): DigestsOf<Given> {
  const { path, digester, cacheEntryFor } = prepareFileHash(algorithms, file, options);
  return digester.use(() => {
    throwIfAborted(options.signal);
    const stats = statSync(path);
    const cacheEntry = cacheEntryFor(stats);
    const readOptions = { ...options, onStamp: cacheEntry?.onStamp };
    return unwrapIfSingle(
      algorithms,
      cacheEntry?.digests ??
        storeInCache(cacheEntry, digestFileSync(digester, path, new ReadCursor(options, stats), readOptions)),
    );
  });
}
