// Runs an async KDF call on a worker thread, for providers that would otherwise block the event loop.
import type { KdfServiceParameters } from '@digestry/spi';
import { WorkerPool, type ProviderModule } from '@digestry/workers';
import { MAX_THREADS } from './admission';
import { WORKER_SOURCE } from './worker-source';

/** A validated KDF call, in the form that is sent to a worker. */
export interface KdfTask {
  readonly algorithm: string;
  /** The name of a built-in provider, or the module of a user's. */
  readonly provider: string | ProviderModule;
  readonly secret: Uint8Array<ArrayBuffer>;
  readonly parameters: KdfServiceParameters;
}

/**
 * The smallest cost that justifies a worker, where 1 is about one password hash. A cheaper call finishes before a
 * worker could start.
 */
export const MIN_WORK_FOR_WORKER = 1 / 16;

/**
 * The worker pool for KDFs. It is separate from the pool for files, so a login never waits while a large file is
 * hashed.
 */
let pool: WorkerPool | undefined;

/**
 * Derives the key on a worker thread. Resolves to `undefined` if no worker could do so, and the caller then derives the
 * key on its own thread.
 */
export function deriveOnWorker(
  task: KdfTask,
  signal: AbortSignal | undefined,
): Promise<Uint8Array | undefined> {
  pool ??= new WorkerPool(() => (WORKER_SOURCE ? { source: WORKER_SOURCE } : undefined), MAX_THREADS);
  return pool.run<Uint8Array>(task, { signal });
}
