import type { Checksum, MalformedLine, Signature } from '@digestry/checksums';
import { listedFiles, parseInGroups } from '@digestry/checksums/internal';
import type { Digest, Input } from '@digestry/core';
import type { ProgressOptions, StreamSource } from '@digestry/streams';
import { createReadStream } from 'node:fs';
import { runJobs, type Job, type Outcome } from '../files/jobs';
import type { FsPath } from '../files/paths';
import { Guesses } from './guesses';
import { JobMaker, type PlaceOptions, type Tag } from './job-maker';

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

/** A file whose only lines are in algorithms that cannot be used here. */
export interface Unverified {
  readonly kind: 'unverified';
  readonly line: number;
  readonly path: string;
  readonly isMissing: boolean;
  readonly message: string;
}

export type Finding = Verdict | Unverified | MalformedLine | Signature;

export interface JudgeOptions extends PlaceOptions, ProgressOptions {
  concurrency?: number;
  /** Passes over the lines for other files. */
  isWanted?: (path: string) => boolean;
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
  const guesses = new Guesses();
  const doubts = new Map<string, Unverified>();

  async function* jobs(): AsyncGenerator<Job<Tag>[]> {
    for await (const items of groups) {
      const all = items.map((item) => maker.jobFor(item));
      guesses.noteExact(all.filter(({ path, tag }) => path && !tag.isGuess).map(({ tag }) => tag.path));
      for (const { item, path, isGuess } of all.map(({ tag }) => tag)) {
        if (isGuess && item.kind === 'checksum') guesses.noteGuess(path, item);
        if (item.kind === 'malformed' && listedFiles.has(item)) {
          const place = maker.placeOf(listedFiles.get(item)!);
          doubts.set(place.path, { kind: 'unverified', line: item.line, message: item.message, ...place });
        }
      }
      yield all.filter(({ tag }) => tag.item.kind !== 'checksum' || isWanted(tag.path));
    }
    yield guesses
      .clashes()
      .map((checksum) => maker.missing(checksum))
      .filter(({ tag }) => isWanted(tag.path));
  }

  for await (const outcomes of runJobs(jobs(), { signal, onProgress, concurrency }))
    yield outcomes.map(findingOf);
  yield [...guesses.unlisted(doubts.keys())].filter(isWanted).map((path) => doubts.get(path)!);
}
