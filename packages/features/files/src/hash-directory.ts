import { BOOLEAN, FUNCTION, invalidArgument, isThenable } from '@digestry/base';
import { escapeName, nameToBytes } from '@digestry/codec/internal';
import type { Route } from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import type { DigestsOf } from '@digestry/streams';
import { Digester, unwrapIfSingle } from '@digestry/streams/internal';
import { statSync } from 'node:fs';
import { routesFor, type HashFilesOptions } from './hash-files';
import { textOf, toFsPath, type FilePath } from './io/paths';
import { walk } from './io/walk';
import { inBatches, type Job } from './jobs/job';
import { runJobs } from './jobs/run-jobs';

/** The options of {@link hashDirectory}. */
export interface HashDirectoryOptions extends HashFilesOptions {
  /** Includes the target of each symbolic link, under the link's name. A loop or a broken link is an error. */
  followLinks?: boolean;
  /** Returns true to include a file, given its relative path with `/` separators. It is not called for folders. */
  filter?: (path: string) => boolean;
}

/**
 * Formats one file's line in the checksum list that is hashed to give a folder's digest. Never change this format:
 * the folder digests that users have stored would no longer match.
 */
function formatListLine(path: string, hex: string): string {
  const escaped = escapeName(path);
  return `${escaped === path ? '' : '\\'}${hex}  ${escaped}\n`;
}

function* jobsForFolder(
  root: string,
  routes: readonly Route[],
  { followLinks, filter }: HashDirectoryOptions,
): Generator<Job<string>[]> {
  function isWanted(path: string): boolean {
    const answer: unknown = filter ? filter(path) : true;
    if (isThenable(answer)) throw invalidArgument('filter must answer at once, and not with a promise.');
    return Boolean(answer);
  }
  for (const { folder, names, error } of walk(root, { followLinks })) {
    if (error) throw error;
    yield names
      .map((name) => folder + name)
      .filter(isWanted)
      .map((path) => ({ tag: path, source: root + path, routes, isRegular: true }));
  }
}

/**
 * Computes one digest for a whole folder. It builds a checksum list with a line `<hex>  <path>\n` for each regular
 * file, and hashes that list. The paths are relative, sorted by their bytes, and escaped as in coreutils 9.1. The
 * promise rejects if anything in the folder cannot be read.
 *
 * @example
 * ```ts
 * import { hash } from 'digestry';
 * import { hashDirectory } from 'digestry/node';
 *
 * await hashDirectory('MD5', '.'); // => hash('MD5', '900150983cd24fb0d6963f7d28e17f72  abc.txt\n')
 * ```
 */
export async function hashDirectory<Given extends AlgorithmName | readonly AlgorithmName[]>(
  algorithms: Given,
  folder: FilePath,
  options: HashDirectoryOptions = {},
): Promise<DigestsOf<Given>> {
  const routes = routesFor(algorithms, options, { followLinks: BOOLEAN, filter: FUNCTION });
  const path = toFsPath(folder);
  // statSync throws for an empty `path`. Without this check, the next line would turn an empty path into `/`, and the
  // whole file system would be hashed.
  statSync(path);
  const root = `${textOf(path)}/`;
  const listDigesters: Digester[] = [];
  try {
    for (const route of routes) listDigesters.push(new Digester([route]));
    for await (const batch of runJobs(inBatches(jobsForFolder(root, routes, options)), options)) {
      const error = batch.find((job) => job.error)?.error;
      if (error) throw error;
      listDigesters.forEach((list, i) => {
        const lines = batch.map(({ tag, digests }) => formatListLine(tag, digests![i].hex));
        list.engineUpdate(nameToBytes(lines.join('')));
      });
    }
    return unwrapIfSingle(
      algorithms,
      listDigesters.flatMap((list) => list.finish()),
    );
  } finally {
    for (const list of listDigesters) list.dispose();
  }
}
