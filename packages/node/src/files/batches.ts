import type { Digest } from '@digestry/core';
import { Pacer } from '@digestry/core/internal';
import type { Route } from '@digestry/registry/internal';
import type { StreamSource } from '@digestry/streams';
import { statSync, type Stats } from 'node:fs';
import { slotIn, type DigestCache, type Slot } from './cache';
import { toFsPath, type FilePath, type FsPath } from './paths';

/** One thing to hash, and whatever its maker wants back with the outcome. */
export interface Job<Tag> {
  readonly tag: Tag;
  /** Without one of these three, the job only keeps its place among the outcomes. */
  readonly path?: FilePath;
  readonly source?: () => StreamSource;
  readonly error?: Error;
  readonly routes: readonly Route[];
}

/** Small files are read by blocking calls, large ones without, and streams and special files one at a time. */
type Kind = 'small' | 'large' | 'special';

/** A job on its way. It is done once it has digests or an error. */
export interface Item<Tag> {
  readonly job: Job<Tag>;
  readonly kind: Kind;
  readonly size: number;
  path?: FsPath;
  inode?: number;
  /** Not kept for small files: thousands of these would keep the garbage collector busy. */
  stats?: Stats;
  slot?: Slot;
  digests?: Digest[];
  error?: Error;
}

/** Small files together, or one other thing alone. */
export interface Batch<Tag> {
  readonly items: Item<Tag>[];
  readonly kind: Kind;
  /** Its cost, in bytes hashed. */
  weight: number;
}

const LARGE_FILE = 4 * 1024 * 1024;
const FULL_BATCH = 16 * 1024 * 1024;
/** Opening and closing a file takes about as long as hashing this much. */
const WEIGHT_OF_A_FILE = 16 * 1024;

export const isPending = ({ digests, error }: Item<unknown>): boolean => !digests && !error;

function inspect<Tag>(job: Job<Tag>, cache: DigestCache | undefined): Item<Tag> {
  if (job.source) return { job, kind: 'special', size: 0 };
  if (!('path' in job))
    return { job, kind: 'small', size: 0, error: job.error, digests: job.error ? undefined : [] };
  try {
    const path = toFsPath(job.path!);
    const stats = statSync(path);
    const slot = slotIn(cache, job.routes, path, stats);
    if (slot?.digests) return { job, kind: 'small', size: 0, digests: slot.digests };
    const kind = !stats.isFile() ? 'special' : stats.size < LARGE_FILE ? 'small' : 'large';
    return {
      job,
      kind,
      size: stats.size,
      path,
      inode: stats.ino,
      stats: kind === 'small' ? undefined : stats,
      slot,
    };
  } catch (error) {
    return { job, kind: 'small', size: 0, error: error as Error };
  }
}

/** Looks at each file, and packs the jobs into batches. No batch waits for the next group. */
export async function* batchesOf<Tag>(
  groups: AsyncIterable<Iterable<Job<Tag>>> | Iterable<Iterable<Job<Tag>>>,
  cache: DigestCache | undefined,
): AsyncGenerator<Batch<Tag>, void> {
  const pacer = new Pacer();
  for await (const group of groups) {
    let batch: Batch<Tag> | undefined;
    try {
      for (const job of group) {
        const item = inspect(job, cache);
        const { kind } = item;
        if (batch && (kind !== 'small' || batch.kind !== 'small' || batch.weight >= FULL_BATCH)) {
          const full = batch;
          batch = undefined;
          yield full;
          await pacer.pause();
        }
        batch ??= { items: [], kind, weight: 0 };
        batch.items.push(item);
        batch.weight += WEIGHT_OF_A_FILE + item.size;
      }
    } finally {
      // The jobs before one that could not be made still count.
      if (batch) yield batch;
    }
    await pacer.pause();
  }
}
