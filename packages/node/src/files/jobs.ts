import type { Digest } from '@digestry/core';
import { Pacer, throwIfAborted } from '@digestry/core/internal';
import type { ProgressOptions } from '@digestry/streams';
import { Digester, digestStream } from '@digestry/streams/internal';
import { setMaxListeners } from 'node:events';

import { availableParallelism } from 'node:os';
import { digestOnThread } from '../threads/whole-files';
import { digestSideBySide } from '../threads/side-by-side';
import { batchesOf, isPending, type Batch, type Item, type Job } from './batches';
import type { DigestCache } from './cache';
import { digestFile, digestsOf, hexesOfFile } from './digest-file';
import { inOrder } from './in-order';
import { Range } from './range';

export type { Job } from './batches';

export type Outcome<Tag> = { readonly tag: Tag; readonly inode?: number } & (
  | { readonly digests: Digest[]; readonly error?: undefined }
  | { readonly digests?: undefined; readonly error: Error }
);

export interface RunOptions extends ProgressOptions {
  concurrency?: number;
  cache?: DigestCache;
}

/** Starting a thread takes about as long as hashing this much, so threads join only after it. */
const WEIGHT_BEFORE_THREADS = 48 * 1024 * 1024;
const LEAST_WEIGHT_FOR_A_THREAD = 1024 * 1024;

/** Decides where each batch of one call is hashed. */
class Run {
  readonly #signal: AbortSignal;
  readonly #onProgress: ProgressOptions['onProgress'];
  readonly #pacer = new Pacer();
  #mayUseThreads: boolean;
  #weightSoFar = 0;
  #bytes = 0;
  /** Two readers of one pipe would each get a part of it, so special files take turns. */
  #lastSpecial: Promise<void> = Promise.resolve();

  constructor(signal: AbortSignal, onProgress: ProgressOptions['onProgress'], mayUseThreads: boolean) {
    this.#signal = signal;
    this.#onProgress = onProgress;
    this.#mayUseThreads = mayUseThreads;
  }

  async hash<Tag>({ items, kind, weight }: Batch<Tag>): Promise<Outcome<Tag>[]> {
    const pending = items.filter(isPending);
    const isWorthAThread = this.#weightSoFar >= WEIGHT_BEFORE_THREADS && weight >= LEAST_WEIGHT_FOR_A_THREAD;
    if (pending.length > 0) this.#weightSoFar += weight;

    if (kind === 'special') {
      await (this.#lastSpecial = this.#lastSpecial.then(() => this.#hashAsync(pending[0])));
    } else {
      if (this.#mayUseThreads && isWorthAThread && pending.length > 0) {
        this.#mayUseThreads = (await digestOnThread(pending, this.#watch())) && this.#mayUseThreads;
      }
      // What a thread could not do is done here, where its error has a code and a stack.
      for (const item of pending.filter(isPending)) {
        this.#signal.throwIfAborted();
        if (kind === 'large') await this.#hashAsync(item);
        else this.#hashSync(item);
        const pause = this.#pacer.pause();
        if (pause) await pause;
      }
    }
    for (const { slot, digests } of pending) if (digests) slot?.store(digests);
    return items.map(({ job: { tag }, inode, digests, error }) =>
      digests ? { tag, inode, digests } : { tag, error: error! },
    );
  }

  #hashSync(item: Item<unknown>): void {
    try {
      item.digests = digestsOf(
        item.job.routes,
        hexesOfFile(item.job.routes, item.path!, item.size, { witness: item.slot?.witness }),
      );
    } catch (error) {
      item.error = error as Error;
    }
    this.#onProgress?.((this.#bytes += item.size), undefined);
  }

  async #hashAsync(item: Item<unknown>): Promise<void> {
    const { routes, source } = item.job;
    const watch = { ...this.#watch(), witness: item.slot?.witness };
    try {
      this.#signal.throwIfAborted();
      if (source) item.digests = await digestStream(new Digester(routes), source(), watch);
      else if (this.#mayUseThreads)
        item.digests = await digestSideBySide(routes, item.path!, item.stats!, watch);
      item.digests ??= await digestFile(new Digester(routes), item.path!, new Range({}, item.stats), watch);
    } catch (error) {
      item.error = error as Error;
    }
  }

  /** Adds the progress of one piece of work to that of the call. */
  #watch(): ProgressOptions {
    let counted = 0;
    const onProgress = (bytes: number): void => {
      if (bytes <= counted) return;
      this.#bytes += bytes - counted;
      counted = bytes;
      this.#onProgress?.(this.#bytes, undefined);
    };
    return { signal: this.#signal, onProgress: this.#onProgress && onProgress };
  }
}

/** Hashes many things, on threads where that pays, and gives their outcomes in order. One failure spoils no other job. */
export async function* runJobs<Tag>(
  groups: AsyncIterable<Iterable<Job<Tag>>> | Iterable<Iterable<Job<Tag>>>,
  { concurrency = availableParallelism(), cache, signal, onProgress }: RunOptions,
): AsyncGenerator<Outcome<Tag>[], void> {
  throwIfAborted(signal);
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const abort = (): void => stop.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  const report = (bytes: number): void => {
    try {
      onProgress?.(bytes, undefined);
    } catch (error) {
      // It ends the call, and is no fault of the file that was being read.
      stop.abort(error);
    }
  };
  const run = new Run(stop.signal, onProgress && report, concurrency > 1);
  try {
    yield* inOrder(batchesOf(groups, cache), (batch) => run.hash(batch), concurrency, stop.signal);
    stop.signal.throwIfAborted();
  } finally {
    signal?.removeEventListener('abort', abort);
    stop.abort();
  }
}
