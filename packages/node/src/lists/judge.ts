import type { Checksum, ListItem, MalformedLine, ParseOptions, Signature } from '@digestry/checksums';
import { parseInGroups } from '@digestry/checksums/internal';
import type { Digest, Input } from '@digestry/core';
import { routeTo } from '@digestry/core/internal';
import { invalidArgument, quote } from '@digestry/spi/internal';
import type { ProgressOptions, StreamSource } from '@digestry/streams';
import { createReadStream } from 'node:fs';
import { dirname } from 'node:path';
import { runJobs, type Job, type Outcome } from '../files/jobs';
import type { FsPath } from '../files/paths';
import { Guesses } from './guesses';
import { Locator, under } from './locator';

/** What became of one line of a list. */
export interface Verdict {
  readonly kind: 'verdict';
  readonly checksum: Checksum;
  /** The file that was read. It differs from the listed name where that was not found as it stands. */
  readonly path: string;
  readonly status: 'ok' | 'mismatch' | 'missing' | 'unreadable';
  /** The file's digest, if it was read. */
  readonly actual?: Digest;
  readonly error?: NodeJS.ErrnoException;
}

export type Finding = Verdict | MalformedLine | Signature;

export interface JudgeOptions extends ParseOptions, ProgressOptions {
  cwd?: string;
  concurrency?: number;
  /** Passes over the lines for other files. */
  isWanted?: (path: string) => boolean;
  /** What the name `-` stands for. */
  standardInput?: () => StreamSource;
}

interface Tag {
  readonly item: ListItem;
  readonly path: string;
  readonly isGuess?: boolean;
}

function missing(path: string): Error {
  // A stack would cost more than all else that is done for the line.
  return Object.assign(Object.create(Error.prototype), {
    message: `ENOENT: no such file or directory, open '${path}'`,
    code: 'ENOENT',
    path,
  });
}

/** Finds the file of each line. */
class JobMaker {
  readonly #options: JudgeOptions;
  readonly #locator = new Locator();
  readonly #listFolder: string;
  /** Names are relative to the working folder, as in coreutils, or failing that to the list's own. */
  readonly #folders: readonly string[];

  constructor(options: JudgeOptions) {
    const { cwd = '.', listName } = options;
    this.#options = options;
    this.#listFolder = listName === undefined ? cwd : dirname(listName);
    this.#folders = options.cwd === undefined ? [...new Set([cwd, this.#listFolder])] : [cwd];
  }

  jobFor(item: ListItem): Job<Tag> {
    if (item.kind !== 'checksum') return { tag: { item, path: '' }, routes: [] };
    const { name, digest, isSidecar } = item;
    const { standardInput, cwd } = this.#options;
    const folders = isSidecar && cwd === undefined ? [this.#listFolder] : this.#folders;
    const tag = { item, path: under(folders[0], name) };
    try {
      const routes = [routeTo(digest.algorithm, { ...this.#options, outputLength: digest.hex.length / 2 })];
      if (name === '-' && standardInput) return { tag, source: standardInput, routes };
      const path = this.#locator.locate(name, folders);
      if (path === undefined) return { tag, error: missing(tag.path), routes };
      return { tag: { item, path, isGuess: path !== tag.path }, path, routes };
    } catch (error) {
      return { tag, error: error as Error, routes: [] };
    }
  }
}

function findingOf({ tag: { item, path }, digests, error }: Outcome<Tag>): Finding {
  if (item.kind !== 'checksum') return item;
  const verdict = { kind: 'verdict', checksum: item, path } as const;
  if (error)
    return {
      ...verdict,
      status: 'code' in error && error.code === 'ENOENT' ? 'missing' : 'unreadable',
      error,
    };
  return { ...verdict, status: digests[0].matches(item.digest) ? 'ok' : 'mismatch', actual: digests[0] };
}

/** Opens the file only when it is read, so that nothing is left open if the options are refused. */
export async function* readList(path: FsPath): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path);
}

/** Hashes the files of a list, never from a cache, and says in order what became of each line. */
export async function* judgeList(
  list: Input | StreamSource,
  options: JudgeOptions,
): AsyncGenerator<Finding[], void> {
  const { isWanted = () => true, signal, onProgress, concurrency } = options;
  const groups = parseInGroups(list, options, signal);
  const maker = new JobMaker(options);
  const guesses = new Guesses<{ line: number; name: string }>();

  async function* jobs(): AsyncGenerator<Job<Tag>[]> {
    for await (const items of groups) {
      const all = items.map((item) => maker.jobFor(item));
      guesses.noteExact(all.filter(({ path, tag }) => path && !tag.isGuess).map(({ tag }) => tag.path));
      const wanted = all.filter(({ tag }) => tag.item.kind !== 'checksum' || isWanted(tag.path));
      for (const { item, path, isGuess } of wanted.map(({ tag }) => tag)) {
        if (isGuess && item.kind === 'checksum')
          guesses.noteGuess(path, item.name, { line: item.line, name: item.name });
      }
      yield wanted;
    }
  }

  for await (const outcomes of runJobs(jobs(), { signal, onProgress, concurrency }))
    yield outcomes.map(findingOf);
  const [clash] = guesses.clashes();
  if (clash) {
    throw invalidArgument(
      `The file of line ${clash.line}, ${quote(clash.name)}, is missing. The one that was read in its place has a line of its own.`,
    );
  }
}
