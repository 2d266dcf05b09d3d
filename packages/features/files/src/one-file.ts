// Chooses the fastest way to hash one file: on several threads, or on the calling thread with either blocking or
// asynchronous reads.
import type { Digest } from '@digestry/facade';
import type { Route } from '@digestry/registry/internal';
import type { ProgressOptions } from '@digestry/streams';
import type { Digester } from '@digestry/streams/internal';
import type { Stats } from 'node:fs';
import { digestFile } from './io/digest-file';
import type { FsPath } from './io/paths';
import { hasTrueSize, ReadCursor, type RangeOptions } from './io/range';
import type { ReadOptions } from './io/read';
import { digestSideBySide } from './threads/side-by-side';
import { digestBySubtrees } from './threads/subtrees';

export interface OneFileOptions extends RangeOptions, ProgressOptions, ReadOptions {
  readonly mayUseThreads: boolean;
  /** Allows a regular file to be read with short synchronous calls. The event loop still gets to run between them. */
  readonly mayBlock: boolean;
}

/**
 * True for a fast, non-cryptographic algorithm such as CRC-32. Files are read with blocking calls for these
 * algorithms. An asynchronous read loads the next chunk while the current one is hashed, but hashing is so fast here
 * that the overlap saves less time than the asynchronous call costs.
 */
const isChecksum = ({ facts }: Route): boolean => facts.status === 'non-cryptographic';

/**
 * Hashes one file. Pass a new `digester` that was created from `routes`, the looked-up algorithms. If the file is
 * hashed on several threads, `digester` does no hashing, and only checks the results against any expected digests.
 */
export async function digestOneFile(
  digester: Digester,
  routes: readonly Route[],
  path: FsPath,
  stats: Stats,
  options: OneFileOptions,
): Promise<Digest[]> {
  const mayBlock = options.mayBlock && hasTrueSize(stats);
  if (options.mayUseThreads) {
    // `digestBySubtrees` hashes on every CPU core, which leaves no core free for background reads. It therefore
    // uses blocking reads whenever they are allowed.
    const digests =
      routes.length === 1
        ? await digestBySubtrees(routes[0], path, stats, { ...options, usesBlockingReads: mayBlock })
        : await digestSideBySide(routes, path, stats, options);
    if (digests) return digester.verify(digests);
  }
  const usesBlockingReads = mayBlock && routes.every(isChecksum);
  return digestFile(digester, path, new ReadCursor(options, stats), { ...options, usesBlockingReads });
}
