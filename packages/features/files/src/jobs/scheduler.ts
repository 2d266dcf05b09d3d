import { nextTask, Semaphore } from '@digestry/base';
import { Pacer } from '@digestry/facade/internal';
import { Digester, digestStream } from '@digestry/streams/internal';
import { statSync, type Stats } from 'node:fs';
import { findCacheEntry, type DigestCache } from '../io/cache';
import { digestsFromHex, reportAsIncrements } from '../io/digest-file';
import { toFsPath } from '../io/paths';
import { digestOneFile } from '../one-file';
import { digestOnWorker } from '../threads/whole-files';
import { tryHashWholeFile, type WholeFileOptions } from './hash-whole-file';
import { isPending, type Job } from './job';
import { SharedBatch } from './shared-batch';

/** Files up to this many bytes are read synchronously, many per batch. */
const MAX_SMALL_FILE_SIZE = 1024 * 1024 - 1;
/** Listing, opening, closing and reporting a file takes about as long as hashing this many bytes. */
const FILE_OVERHEAD_IN_BYTES = 32 * 1024;
/**
 * One worker thread is started per this many bytes to hash. Starting a worker takes about as long as hashing this
 * many bytes, so a worker would not speed up a smaller workload.
 */
const WORKLOAD_PER_WORKER = 32 * 1024 * 1024;
/**
 * A batch with fewer files left than this is not sent to a worker thread, because the calling thread can hash them
 * before a worker could reply.
 */
const MIN_FILES_FOR_WORKER = 32;

interface SchedulerOptions {
  readonly concurrency: number;
  readonly cache: DigestCache | undefined;
  readonly signal: AbortSignal;
  /** Called with the number of bytes hashed since the last call. */
  readonly onBytes: ((bytes: number) => void) | undefined;
}

/**
 * Decides which thread hashes each file. The calling thread and the workers share each batch of small files. A large
 * file goes to the calling thread if that is free, and otherwise to a worker.
 */
export class Scheduler {
  readonly #options: SchedulerOptions;
  readonly #pacer = new Pacer();
  readonly #openFileSemaphore: Semaphore;
  /**
   * One promise for each worker thread that is helping to hash a batch of small files. These promises never reject.
   */
  readonly #workerTasks = new Set<Promise<unknown>>();
  #callingThreadTaskCount = 0;
  /** An estimate of the work seen so far, in bytes to hash. It decides how many worker threads are used. */
  #workloadInBytes = 0;
  #mayUseThreads: boolean;
  /**
   * Ensures that only one pipe, device or stream is read at a time. Two concurrent readers of the same pipe
   * would each get only part of the data.
   */
  readonly #specialFileLock = new Semaphore(1);
  readonly #smallFileOptions: WholeFileOptions = {
    maxSize: MAX_SMALL_FILE_SIZE,
    onBytes: (bytes) => {
      this.#workloadInBytes += bytes;
      this.#options.onBytes?.(bytes);
    },
  };

  constructor(options: SchedulerOptions) {
    this.#options = options;
    this.#openFileSemaphore = new Semaphore(options.concurrency);
    this.#mayUseThreads = options.concurrency > 1;
  }

  /**
   * Hashes the batch's small regular files. Everything else, including a file that fails to read, is left for
   * `hashIndividually`.
   */
  async hashSmallFilesInBatch(jobs: readonly Job[]): Promise<void> {
    if (this.#options.cache) await this.#loadCachedDigests(jobs);
    const batch = new SharedBatch(jobs.filter((job) => isPending(job) && typeof job.source === 'string'));
    this.#workloadInBytes += batch.files.length * FILE_OVERHEAD_IN_BYTES;
    this.#offerToWorkers(batch);
    await this.#runWithConcurrencyLimit(() =>
      this.#runOnCallingThread(() => this.#claimAndHashSmallFiles(batch)),
    );
    // Wait until the workers have finished the files that they took from this batch. A worker that is still
    // starting up has taken no files, so it does not delay the batch.
    while (batch.unfinishedCount > 0 && this.#workerTasks.size > 0) await Promise.race(this.#workerTasks);
    if (this.#options.cache) batch.files.forEach(storeInCache);
  }

  /** Hashes one large file, pipe or stream. A failure is stored in `job.error` instead of being thrown. */
  async hashIndividually(job: Job): Promise<void> {
    try {
      const stats = typeof job.source === 'string' ? statSync(toFsPath(job.source)) : undefined;
      const work = (): Promise<void> =>
        this.#runWithConcurrencyLimit(() => this.#hashLargeFileOrStream(job, stats));
      await (stats?.isFile() ? work() : this.#specialFileLock.run(work));
    } catch (error) {
      job.error = error as Error;
    }
    storeInCache(job);
  }

  async #loadCachedDigests(batch: readonly Job[]): Promise<void> {
    for (const job of batch) {
      if (typeof job.source !== 'string' || !isPending(job)) continue;
      try {
        const path = toFsPath(job.source);
        job.cacheEntry = findCacheEntry(this.#options.cache, job.routes, path, statSync(path));
        job.digests = job.cacheEntry?.digests;
      } catch (error) {
        job.error = error as Error;
      }
      await this.#pacer.pause();
    }
  }

  /**
   * Asks more worker threads to help with the batch. The number of busy workers grows with the total workload so
   * far, up to `concurrency - 1`.
   */
  #offerToWorkers(batch: SharedBatch): void {
    if (!this.#mayUseThreads || batch.unclaimedCount < MIN_FILES_FOR_WORKER) return;
    const workerCount = Math.min(
      this.#options.concurrency - 1,
      Math.floor(this.#workloadInBytes / WORKLOAD_PER_WORKER),
    );
    while (this.#workerTasks.size < workerCount) {
      const task: Promise<unknown> = this.#runWithConcurrencyLimit(() =>
        this.#hashOnWorker(batch, MAX_SMALL_FILE_SIZE),
      )
        .catch(() => (this.#mayUseThreads = false))
        .finally(() => this.#workerTasks.delete(task));
      this.#workerTasks.add(task);
    }
  }

  async #claimAndHashSmallFiles(batch: SharedBatch): Promise<void> {
    // If workers are already hashing, delay this thread's own hashing by one turn of the event loop. Meanwhile, this
    // thread can prepare the next batch and yield the results of the previous batch.
    if (this.#workerTasks.size > 0) await nextTask();
    for (let pause = this.#hashForOneTimeSlice(batch); pause; pause = this.#hashForOneTimeSlice(batch)) {
      await pause;
      this.#offerToWorkers(batch);
    }
  }

  /**
   * Takes files from the batch and hashes them, and returns `undefined` when none is left. To avoid blocking the
   * event loop for long, this method can stop early and return a promise. Await that promise, and then call the
   * method again.
   */
  #hashForOneTimeSlice(batch: SharedBatch): Promise<void> | undefined {
    for (let job = batch.claim(); job; job = batch.claim()) {
      this.#options.signal.throwIfAborted();
      const { routes, source, isRegular = false, cacheEntry } = job;
      const hexes = tryHashWholeFile(
        routes,
        source as string,
        isRegular,
        this.#smallFileOptions,
        cacheEntry?.onStamp,
      );
      job.digests = hexes && digestsFromHex(routes, hexes);
      batch.unfinishedCount--;
      const pause = this.#pacer.pause();
      if (pause) return pause;
    }
    return undefined;
  }

  async #hashLargeFileOrStream(job: Job, stats: Stats | undefined): Promise<void> {
    const { routes, source, cacheEntry } = job;
    const { signal, onBytes } = this.#options;
    const readOptions = {
      signal,
      onProgress: onBytes && reportAsIncrements(onBytes),
      onStamp: cacheEntry?.onStamp,
    };
    if (typeof source !== 'string') {
      job.digests = await new Digester(routes).useAsync((digester) =>
        digestStream(digester, source(), readOptions),
      );
      return;
    }
    const path = toFsPath(source);
    if (stats!.isFile() && this.#shouldUseWorker())
      await this.#hashOnWorker(new SharedBatch([job]), Infinity);
    this.#workloadInBytes += stats!.size;
    // The calling thread hashes the file unless a worker has already produced its digests. A file that failed on a
    // worker is therefore tried again here. Workers do not send errors back, so this second attempt is how the caller
    // gets an error with a code and a stack trace.
    await this.#runOnCallingThread(async () => {
      const options = { ...readOptions, mayUseThreads: this.#mayUseThreads, mayBlock: true };
      job.digests ??= await new Digester(routes).useAsync((digester) =>
        digestOneFile(digester, routes, path, stats!, options),
      );
    });
  }

  #shouldUseWorker(): boolean {
    return (
      this.#mayUseThreads && this.#callingThreadTaskCount > 0 && this.#workloadInBytes >= WORKLOAD_PER_WORKER
    );
  }

  async #hashOnWorker(batch: SharedBatch, maxSize: number): Promise<void> {
    if (batch.unclaimedCount === 0) return;
    if (!(await digestOnWorker(batch, maxSize, this.#options))) this.#mayUseThreads = false;
  }

  async #runOnCallingThread(work: () => Promise<void>): Promise<void> {
    this.#callingThreadTaskCount++;
    try {
      await work();
    } finally {
      this.#callingThreadTaskCount--;
    }
  }

  /** Runs `work` once fewer than `concurrency` tasks are running, which limits the number of open files. */
  async #runWithConcurrencyLimit(work: () => Promise<void>): Promise<void> {
    await this.#openFileSemaphore.run(async () => {
      this.#options.signal.throwIfAborted();
      await work();
    });
  }
}

function storeInCache({ cacheEntry, digests }: Job): void {
  if (digests && !cacheEntry?.digests) cacheEntry?.store(digests);
}
