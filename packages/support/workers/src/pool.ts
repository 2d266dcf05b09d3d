// The default worker pool. Its threads run digestry-worker.cjs, which is installed in the same folder as this code. A
// bundled application lacks that file, so there the pool starts no threads.
import { hostModule, isBuildingSnapshot } from '@digestry/base';
import { WorkerPool, type TaskOptions, type WorkerScript } from './worker-pool';

const coreCount = (): number => hostModule('node:os')?.availableParallelism() ?? 1;

function resolveWorkerFile(): WorkerScript | null {
  try {
    // This uses `createRequire`, which bundlers do not analyze, so that they do not try to bundle the worker file.
    return {
      file: hostModule('node:module')!
        .createRequire(import.meta.url)
        .resolve('./digestry-worker.cjs'),
    };
  } catch {
    return null;
  }
}

/** The result of the first search for the worker file, which is `null` if there is no such file. */
let workerFile: WorkerScript | null | undefined;
let defaultPool: WorkerPool | undefined;

function findWorkerFile(): WorkerScript | undefined {
  // Do not search while Node builds a start-up snapshot. Files cannot be resolved then, and the cached "not found"
  // would disable workers in every process that starts from the snapshot.
  if (workerFile === undefined && !isBuildingSnapshot()) workerFile = resolveWorkerFile();
  return workerFile ?? undefined;
}

export const isBundled = (): boolean => findWorkerFile() === undefined;

const getDefaultPool = (): WorkerPool => (defaultPool ??= new WorkerPool(findWorkerFile, coreCount()));

/**
 * Returns the number of spare CPU cores: all cores, minus one for the calling thread and one for each unfinished
 * task. The result is negative if the cores are oversubscribed, and 0 if the worker file is missing.
 */
export function freeThreads(): number {
  return findWorkerFile() ? coreCount() - 1 - getDefaultPool().unfinishedTasks : 0;
}

/** Starts a worker thread early, so that the first task waits less for it to boot. */
export const warmUp = (): void => getDefaultPool().warmUp();

/** Runs a task on a worker. Resolves to `undefined` if there are no workers, or if the task fails or is aborted. */
export function runTask<Result>(task: object, options?: TaskOptions): Promise<Result | undefined> {
  return getDefaultPool().run(task, options);
}
