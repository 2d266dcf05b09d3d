// Hashes one large file with several algorithms in parallel. The file is read once into shared memory, so
// every thread sees the same bytes.
import { throwIfAborted } from '@digestry/base';
import type { Digest } from '@digestry/facade';
import { createDigest, Pacer } from '@digestry/facade/internal';
import type { Route } from '@digestry/registry/internal';
import type { ProgressOptions } from '@digestry/streams';
import { Digester } from '@digestry/streams/internal';
import { freeThreads, mayStartWorker, runTask } from '@digestry/workers';
import type { Stats } from 'node:fs';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { createProgressAndAbortCheck, CHUNK_LENGTH } from '../io/digest-file';
import type { FsPath } from '../io/paths';
import { hasTrueSize, ReadCursor, type RangeOptions } from '../io/range';
import { createReadBuffer, readChunks, withFileHandle, type ReadOptions } from '../io/read';
import { recipeFor } from './recipe';
import { divideAlgorithmsAmongThreads } from './shares';
import type { TaskResult } from './tasks';

const MIN_BYTES_FOR_THREADS = 128 * 1024 * 1024;
/**
 * The number of read buffers that the threads share. A buffer is reused only after every thread has hashed its
 * chunk. Having several lets the other threads continue while one thread is waiting for a CPU core.
 */
const BUFFER_COUNT = 8;

/** The calling thread's handle on a worker thread that hashes a file's chunks as they are sent to it. */
class ChunkWorker {
  readonly routes: readonly Route[];
  /** Resolves to one hex digest per algorithm, or to `undefined` if the worker failed. */
  readonly hexes: Promise<string[] | undefined>;
  hasStopped = false;
  readonly #port: MessagePort;
  #hashedChunkCount = 0;
  #resolvePendingWait = (): void => {};

  constructor(routes: readonly Route[], signal: AbortSignal | undefined) {
    const { port1, port2 } = new MessageChannel();
    this.routes = routes;
    this.#port = port1.on('message', () => {
      this.#hashedChunkCount++;
      this.#resolvePendingWait();
    });
    this.hexes = runTask<TaskResult>(
      { recipes: routes.map((route) => recipeFor(route)!), port: port2 },
      { signal, transferList: [port2] },
    ).then((answer) => {
      this.hasStopped = true;
      this.#resolvePendingWait();
      port1.close();
      return answer?.hexes[0].split(' ');
    });
  }

  send(chunk: Uint8Array | null): void {
    this.#port.postMessage(chunk);
  }

  async waitUntilChunksHashed(chunks: number): Promise<void> {
    while (this.#hashedChunkCount < chunks && !this.hasStopped)
      await new Promise<void>((resolve) => (this.#resolvePendingWait = resolve));
  }
}

/**
 * Hashes one file with several algorithms, which are divided among threads. Resolves to `undefined` if threads would
 * not be faster, or if a worker thread failed.
 */
export async function digestSideBySide(
  routes: readonly Route[],
  path: FsPath,
  stats: Stats,
  options: RangeOptions & ProgressOptions & ReadOptions,
): Promise<Digest[] | undefined> {
  const range = new ReadCursor(options, stats);
  const distinct = [...new Set(routes)];
  if (distinct.length === 1 || !hasTrueSize(stats) || range.total! < MIN_BYTES_FOR_THREADS) return undefined;
  if (freeThreads() <= 0 || !mayStartWorker() || !distinct.some(recipeFor)) return undefined;

  const [localRoutes, ...workerRouteLists] = divideAlgorithmsAmongThreads(distinct, freeThreads());
  const digester = new Digester(localRoutes);
  const workers = workerRouteLists.map((share) => new ChunkWorker(share, options.signal));
  const buffers = Array.from({ length: BUFFER_COUNT }, () =>
    createReadBuffer(CHUNK_LENGTH, SharedArrayBuffer),
  );
  let readCount = 0;
  const nextBuffer = async (): Promise<Uint8Array> => {
    for (const worker of workers) await worker.waitUntilChunksHashed(readCount + 1 - BUFFER_COUNT);
    return buffers[readCount++ % BUFFER_COUNT];
  };

  const reportProgressAndCheckAbort = createProgressAndAbortCheck(digester, range, options);
  const pacer = new Pacer();
  const digests = new Map<Route, Digest>();
  try {
    await withFileHandle(path, options, async (file) => {
      for await (const chunk of readChunks(file, range, nextBuffer, options.signal)) {
        if (workers.some(({ hasStopped }) => hasStopped)) break;
        for (const worker of workers) worker.send(chunk);
        await pacer.feed(digester, chunk, reportProgressAndCheckAbort);
      }
    });
    digester.finish().forEach((digest, i) => digests.set(localRoutes[i], digest));
  } finally {
    digester.dispose();
    for (const worker of workers) worker.send(null);
  }

  for (const worker of workers) {
    (await worker.hexes)?.forEach((hex, i) =>
      digests.set(worker.routes[i], createDigest(worker.routes[i].facts.name, hex)),
    );
  }
  throwIfAborted(options.signal);
  return digests.size === distinct.length ? routes.map((route) => digests.get(route)!) : undefined;
}
