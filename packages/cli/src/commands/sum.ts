import type { FormatOptions } from '@digestry/checksums';
import { formatLine, nameToBytes } from '@digestry/checksums/internal';
import { runJobs, toFsPath, walk, type Job, type Outcome } from '@digestry/node/internal';
import type { Route } from '@digestry/registry/internal';
import { invalidArgument } from '@digestry/spi/internal';
import { fstatSync, statSync } from 'node:fs';
import { EXIT, servedRoute, type CommonFlags } from '../common';
import { jobFor } from '../inputs';
import { isTerminal, type Output } from '../output';
import { withProgress } from '../progress';
import { printable, reasonOf, shownName } from '../text';

export interface SumFlags extends CommonFlags, FormatOptions {
  algorithm?: string[];
  recursive?: boolean;
  text?: string;
}

function isFolder(file: string): boolean {
  try {
    return file !== '-' && statSync(toFsPath(file)).isDirectory();
  } catch {
    return false;
  }
}

function* jobsFor(
  files: readonly string[],
  { recursive, text }: SumFlags,
  routes: readonly Route[],
): Generator<Job<string>> {
  if (text !== undefined) return yield { tag: '-', source: () => [nameToBytes(text)], routes };
  for (const file of files.length > 0 ? files : ['-']) {
    if (!recursive || !isFolder(file)) {
      yield jobFor(file, routes);
      continue;
    }
    const root = file.endsWith('/') ? file : `${file}/`;
    for (const { path, error } of walk(root))
      yield error ? { tag: root + path, error, routes } : jobFor(root + path, routes);
  }
}

/** Writes one file's lines, or says why it has none. */
function writerFor(output: Output, flags: SumFlags): (outcome: Outcome<string>) => void {
  const onTerminal = isTerminal(1);
  return ({ tag: path, digests, error }) => {
    if (error) {
      output.warn(
        `${shownName(path)}: ${reasonOf(error)}${'code' in error && error.code === 'EISDIR' ? ' (use -r for its files)' : ''}`,
      );
      if (flags.json) output.record({ path, error: reasonOf(error) });
    }
    for (const digest of digests ?? []) {
      const line = formatLine(path, digest, flags);
      if (flags.json)
        output.record({ path, algorithm: digest.algorithm, digest: digest.toString(flags.encoding) });
      else output.write(onTerminal ? printable(line.slice(0, -1)) + line.at(-1) : line);
    }
  };
}

export async function sum(output: Output, files: readonly string[], flags: SumFlags): Promise<number> {
  if (flags.text !== undefined && files.length > 0)
    throw invalidArgument('--text takes the place of files. Give one or the other.');
  const names = (flags.algorithm ?? ['SHA-256']).flatMap((list) => list.split(','));
  const routes = names.map((name) => servedRoute(name, flags.provider));
  const write = writerFor(output, { ...flags, tag: flags.tag || routes.length > 1 });
  const list = fstatSync(1);
  let status: number = EXIT.success;

  function* paths(): Generator<string> {
    for (const { tag } of jobsFor(files, flags, routes)) yield tag;
  }

  await withProgress(output, paths, async (onProgress) => {
    for await (const outcomes of runJobs([jobsFor(files, flags, routes)], { onProgress })) {
      for (const outcome of outcomes) {
        const { tag, inode, error } = outcome;
        // In `sum -r . > SUMS`, a line for SUMS itself could never be right.
        if (
          flags.recursive &&
          list.isFile() &&
          inode === list.ino &&
          statSync(toFsPath(tag)).dev === list.dev
        )
          continue;
        if (error) status = EXIT.failure;
        write(outcome);
      }
      output.flush();
    }
  });
  if (flags.json) output.endRecords();
  return status;
}
