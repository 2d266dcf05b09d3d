// The hashing tasks that run inside a worker thread.
import type { Route } from '@digestry/registry/internal';
import { Digester } from '@digestry/streams/internal';
import type { MessagePort } from 'node:worker_threads';
import { tryHashWholeFile } from '../jobs/hash-whole-file';
import { loadRouteFromRecipe, type Recipe } from './recipe';
import { hashSubtrees, type SubtreesTask } from './subtree-task';

/**
 * Asks a worker to hash whole files. The files are described by parallel arrays, which are much faster to send to a
 * thread than one object per file.
 */
export interface FilesTask {
  readonly recipeLists: readonly (readonly Recipe[])[];
  readonly paths: readonly string[];
  /** `paths[i]` is hashed with the algorithms in `recipeLists[lists[i]]`. */
  readonly lists: Uint16Array;
  /**
   * A counter in shared memory that holds the index of the next file in `paths`. A thread claims a file by
   * incrementing it atomically, so no two threads hash the same file.
   */
  readonly nextIndex: Int32Array;
  readonly areRegular: boolean;
  readonly wantsStamps: boolean;
  readonly maxSize: number;
  /** A counter in shared memory. The worker adds the number of bytes it has hashed to `progress[0]`. */
  readonly progress: Float64Array;
}

/**
 * Asks a worker to hash the chunks that arrive on `port`. The worker acknowledges each chunk, and `null`
 * marks the end of the input.
 */
export interface ChunksTask {
  readonly recipes: readonly Recipe[];
  readonly port: MessagePort;
}

export interface TaskResult {
  /**
   * One string per file, holding that file's hex digests separated by spaces. The string is empty if the file
   * was not hashed.
   */
  readonly hexes: readonly string[];
  readonly stamps: readonly string[];
}

export interface FilesResult extends TaskResult {
  /** The files that the worker claimed. `hexes[i]` and `stamps[i]` belong to `paths[indexes[i]]`. */
  readonly indexes: readonly number[];
}

export function runHashTask(task: FilesTask | ChunksTask | SubtreesTask): Promise<TaskResult | undefined> {
  if ('subtreeLength' in task) return hashSubtrees(task);
  return 'paths' in task ? hashWholeFiles(task) : hashChunks(task);
}

async function hashWholeFiles(task: FilesTask): Promise<FilesResult> {
  const routeLists = await Promise.all(
    task.recipeLists.map((recipes) => Promise.all(recipes.map(loadRouteFromRecipe))),
  );
  return claimAndHash(task, routeLists);
}

function claimAndHash(task: FilesTask, routeLists: readonly (readonly Route[])[]): FilesResult {
  const { paths, lists, nextIndex, areRegular, wantsStamps, maxSize, progress } = task;
  const options = { maxSize, onBytes: (bytes: number): void => void (progress[0] += bytes) };
  const indexes: number[] = [];
  const hexes: string[] = [];
  const stamps: string[] = [];
  const onStamp = wantsStamps ? (stamp: string): void => void (stamps[hexes.length] = stamp) : undefined;
  for (let i = Atomics.add(nextIndex, 0, 1); i < paths.length; i = Atomics.add(nextIndex, 0, 1)) {
    const found = tryHashWholeFile(routeLists[lists[i]], paths[i], areRegular, options, onStamp);
    indexes.push(i);
    hexes.push(found?.join(' ') ?? '');
  }
  return { indexes, hexes, stamps };
}

async function hashChunks(task: ChunksTask): Promise<TaskResult> {
  const routes = await Promise.all(task.recipes.map(loadRouteFromRecipe));
  return new Digester(routes).useAsync(async (digester) => {
    await new Promise<void>((resolve, reject) => {
      task.port.on('message', (chunk: Uint8Array | null) => {
        if (!chunk) return resolve();
        try {
          digester.engineUpdate(chunk);
          task.port.postMessage(null);
        } catch (error) {
          reject(error);
        }
      });
    });
    return { hexes: [digester.finish().join(' ')], stamps: [] };
  });
}
