import { formatLine, nameToBytes } from '@digestry/checksums/internal';
import type { Route } from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import type { DigestsOf } from '@digestry/streams';
import { Digester, inShapeOf } from '@digestry/streams/internal';
import { statSync } from 'node:fs';
import { routesFor, type HashFilesOptions } from './hash-files';
import { runJobs, type Job } from './jobs';
import { textOf, toFsPath, type FilePath } from './paths';
import { walk } from './walk';

function* jobsUnder(root: string, routes: readonly Route[]): Generator<Job<string>> {
  for (const { path, error } of walk(root)) {
    if (error) throw error;
    yield { tag: path, path: root + path, routes };
  }
}

/**
 * The digest of a folder's checksum list: the lines `<hex>  <path>\n` of its regular files, escaped as coreutils 9.1
 * does and ordered by the bytes of their relative paths. It rejects if anything in the folder cannot be read.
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
  options: HashFilesOptions = {},
): Promise<DigestsOf<Given>> {
  const routes = routesFor(algorithms, options);
  const lists = routes.map((route) => new Digester([route]));
  const path = toFsPath(folder);
  // An empty path must fail, and not become the root of the file system.
  statSync(path);
  const root = `${textOf(path)}/`;
  for await (const outcomes of runJobs([jobsUnder(root, routes)], options)) {
    for (const { tag, digests, error } of outcomes) {
      if (error) throw error;
      lists.forEach((list, i) => list.engineUpdate(nameToBytes(formatLine(tag, digests[i], {}))));
    }
  }
  return inShapeOf(
    algorithms,
    lists.flatMap((list) => list.finish()),
  );
}
