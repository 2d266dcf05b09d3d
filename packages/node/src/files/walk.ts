import { nameFromBytes } from '@digestry/checksums/internal';
import { readdirSync } from 'node:fs';
import { toFsPath } from './paths';

/** A regular file, or a folder that could not be listed. The path is relative, with `/`. */
export interface Found {
  readonly path: string;
  readonly error?: Error;
}

/** A folder's name ends in `/`, so that sorting each folder sorts the whole paths. */
function sortedNames(folder: string): string[] {
  return readdirSync(toFsPath(folder), { withFileTypes: true, encoding: 'buffer' })
    .filter((entry) => entry.isFile() || entry.isDirectory())
    .map((entry) => entry.name.toString('latin1') + (entry.isFile() ? '' : '/'))
    .sort()
    .map((bytes) => (/[\x80-\xff]/.test(bytes) ? nameFromBytes(Buffer.from(bytes, 'latin1')) : bytes));
}

/** The files under `root`, which ends in a separator, by their paths' bytes. Links and special files are left out. */
export function* walk(root: string): Generator<Found> {
  const pending = [''];
  for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
    if (path !== '' && !path.endsWith('/')) {
      yield { path };
      continue;
    }
    try {
      for (const name of sortedNames(root + path).reverse()) pending.push(path + name);
    } catch (error) {
      yield { path, error: error as Error };
    }
  }
}
