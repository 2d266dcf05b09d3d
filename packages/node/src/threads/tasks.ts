// What runs in a worker.
import { Digester } from '@digestry/streams/internal';
import type { MessagePort } from 'node:worker_threads';
import { hexesOfFile } from '../files/digest-file';
import { toFsPath } from '../files/paths';

import { routeFrom, type Recipe } from './recipe';

/** Reads files. Each names its recipes by their places in `recipes`. */
export interface FilesTask {
  readonly recipes: readonly Recipe[];
  readonly files: readonly {
    readonly path: string | Uint8Array;
    readonly size: number;
    readonly wantsStamp: boolean;
    readonly recipes: readonly number[];
  }[];
  /** Shared. The worker adds to its first element the bytes that it has digested. */
  readonly progress: Float64Array;
}

/** Digests the shared chunks that arrive on a port, and answers each. `null` ends the message. */
export interface ChunksTask {
  readonly recipes: readonly Recipe[];
  readonly port: MessagePort;
}

/** For each message, its digests in hex, or `undefined` if it could not be read. */
export type Answers = ({ readonly hexes: string[]; readonly stamp?: string } | undefined)[];

export async function doTask(task: FilesTask | ChunksTask): Promise<Answers> {
  const routes = await Promise.all(task.recipes.map(routeFrom));
  if ('files' in task) {
    return task.files.map(({ path, size, recipes, wantsStamp }) => {
      const before = task.progress[0];
      const onProgress = (bytes: number): void => void (task.progress[0] = before + bytes);
      let stamp: string | undefined;
      const witness = wantsStamp ? (seen: string): void => void (stamp = seen) : undefined;
      try {
        const hexes = hexesOfFile(
          recipes.map((index) => routes[index]),
          toFsPath(path),
          size,
          { onProgress, witness },
        );
        onProgress(size);
        return { hexes, stamp };
      } catch {
        return undefined;
      }
    });
  }

  const digester = new Digester(routes);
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
  return [{ hexes: digester.finish().map(({ hex }) => hex) }];
}
