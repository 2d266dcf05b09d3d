import { describeValue, invalidArgument, POSITIVE, throwIfAborted, type FieldRules } from '@digestry/base';
import { chooseCandidate, toAlgorithmList, routeTo } from '@digestry/facade/internal';
import type { LookupOptions } from '@digestry/registry';
import { checkCallOptions, LOOKUP_FIELDS, type Route } from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import type { DigestsOf, ProgressOptions } from '@digestry/streams';
import { unwrapIfSingle, PROGRESS_FIELDS } from '@digestry/streams/internal';
import { CACHE_OPTION_RULE, type DigestCache } from './io/cache';
import { textOf, toFsPath, type FilePath } from './io/paths';
import { inBatches, type Job } from './jobs/job';
import { runJobs } from './jobs/run-jobs';

/** The options of {@link hashFiles} and {@link hashDirectory}. */
export interface HashFilesOptions extends LookupOptions, ProgressOptions {
  /** How many files may be open at once. The default is the number of cores, and 1 uses no threads. */
  concurrency?: number;
  /** Avoids reading files that have not changed. The cache is ignored while a test overrides providers. */
  cache?: DigestCache;
}

/**
 * The result for one file: the path that the caller passed, and either the file's digest or the error that
 * occurred.
 */
export type FileResult<Digests, Path = string> =
  | { readonly path: Path; readonly digest: Digests; readonly error?: undefined }
  | { readonly path: Path; readonly digest?: undefined; readonly error: NodeJS.ErrnoException };

const OPTION_RULES: FieldRules = {
  ...LOOKUP_FIELDS,
  ...PROGRESS_FIELDS,
  concurrency: POSITIVE,
  cache: CACHE_OPTION_RULE,
};

/** Validates the options and looks up each algorithm, so that a bad call throws before any file is read. */
export function routesFor(
  algorithms: AlgorithmName | readonly AlgorithmName[],
  options: HashFilesOptions,
  extraOptionRules: FieldRules = {},
): Route[] {
  checkCallOptions(options, { ...OPTION_RULES, ...extraOptionRules });
  const routes = toAlgorithmList(algorithms).map((name) => routeTo(name, options));
  routes.forEach(chooseCandidate);
  return routes;
}

function jobFor<Path extends FilePath>(path: Path, routes: readonly Route[]): Job<Path> {
  try {
    return { tag: path, routes, source: textOf(toFsPath(path)) };
  } catch (error) {
    return { tag: path, routes, source: '', error: error as Error };
  }
}

async function* batchPaths<Path extends FilePath>(
  paths: Iterable<Path> | AsyncIterable<Path>,
  routes: readonly Route[],
): AsyncGenerator<Job<Path>[]> {
  function* createJobs(some: Iterable<Path>): Generator<Job<Path>[]> {
    for (const path of some) yield [jobFor(path, routes)];
  }
  if (Symbol.iterator in paths) yield* inBatches(createJobs(paths));
  // An async iterable can be slow to produce its next path. Each path therefore gets its own batch, so that a file
  // is hashed at once instead of waiting for a batch to fill.
  else for await (const path of paths) yield [jobFor(path, routes)];
}

/**
 * Hashes many files, on threads when there is enough work, and yields results in the order of `paths`. A file that
 * cannot be read yields an `error`, and the others continue.
 *
 * @example
 * ```ts
 * import { hashFiles } from 'digestry/node';
 *
 * for await (const { path, digest, error } of hashFiles('MD5', ['abc.txt', 'missing.txt'])) {
 *   console.log(path, error ? error.code : digest.hex);
 * }
 * ```
 */
export function hashFiles<
  Given extends AlgorithmName | readonly AlgorithmName[],
  Path extends FilePath = string,
>(
  algorithms: Given,
  paths: Iterable<Path> | AsyncIterable<Path>,
  options: HashFilesOptions = {},
): AsyncGenerator<FileResult<DigestsOf<Given>, Path>, void> {
  const routes = routesFor(algorithms, options);
  const isList = typeof paths === 'object' && paths !== null && !ArrayBuffer.isView(paths);
  if (!isList || !(Symbol.iterator in paths || Symbol.asyncIterator in paths)) {
    throw invalidArgument(
      `Expected a list of paths, but got ${describeValue(paths)}. For one, use hashFile().`,
    );
  }
  return (async function* () {
    for await (const batch of runJobs(batchPaths(paths, routes), options)) {
      for (const { tag: path, digests, error } of batch) {
        throwIfAborted(options.signal);
        yield digests ? { path, digest: unwrapIfSingle(algorithms, digests) } : { path, error: error! };
      }
    }
  })();
}
