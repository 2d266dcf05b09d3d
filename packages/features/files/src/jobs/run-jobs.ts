// Hashes many files in two passes. The first pass hashes small files in batches. The second pass handles
// large files, pipes and streams individually.
import { onAbort, throwIfAborted } from '@digestry/base';
import type { ProgressOptions } from '@digestry/streams';
import { availableParallelism } from 'node:os';
import type { DigestCache } from '../io/cache';
import { Scheduler } from './scheduler';
import { runInOrder } from './in-order';
import { isPending, type Job } from './job';

export interface RunOptions extends ProgressOptions {
  concurrency?: number;
  cache?: DigestCache;
}

/**
 * Moves each file that has not been hashed yet into a batch of its own, keeping the order. The finished results
 * before such a file can then be yielded without waiting for that file.
 */
async function* isolatePendingJobs<Tag>(
  batches: AsyncIterable<Job<Tag>[]>,
): AsyncGenerator<Job<Tag>[], void> {
  for await (const batch of batches) {
    let start = 0;
    for (const job of batch.filter(isPending)) {
      const index = batch.indexOf(job, start);
      if (index > start) yield batch.slice(start, index);
      yield [job];
      start = index + 1;
    }
    if (start < batch.length) yield batch.slice(start);
  }
}

/**
 * Hashes the file or stream of each job, and yields the finished jobs in input order. Worker threads are used
 * where they are faster. One job's failure does not affect the others.
 */
export async function* runJobs<Tag>(
  batches: AsyncIterable<Job<Tag>[]> | Iterable<Job<Tag>[]>,
  { concurrency = availableParallelism(), cache, signal, onProgress }: RunOptions,
): AsyncGenerator<Job<Tag>[], void> {
  throwIfAborted(signal);
  const stop = new AbortController();
  const stopListening = signal && onAbort(signal, () => stop.abort(signal.reason));
  let bytes = 0;
  const onBytes = (more: number): void => {
    try {
      onProgress?.((bytes += more), undefined);
    } catch (error) {
      // An error from `onProgress` ends the whole call, and must not be reported as an error of the current file.
      stop.abort(error);
    }
  };
  const scheduler = new Scheduler({
    concurrency,
    cache,
    signal: stop.signal,
    onBytes: onProgress && onBytes,
  });
  try {
    const input = (async function* () {
      yield* batches;
    })();
    const afterFirstPass = runInOrder(
      input,
      (batch) => scheduler.hashSmallFilesInBatch(batch),
      1,
      stop.signal,
    );
    const hashIfPending = ([job]: Job[]): Promise<void> | undefined =>
      isPending(job) ? scheduler.hashIndividually(job) : undefined;
    yield* runInOrder<Job<Tag>[]>(
      isolatePendingJobs(afterFirstPass),
      hashIfPending,
      concurrency,
      stop.signal,
    );
    stop.signal.throwIfAborted();
  } finally {
    stopListening?.();
    stop.abort();
  }
}
