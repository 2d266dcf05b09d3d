import { parseChecksums } from '@digestry/checksums';
import { judgeList, readList, toFsPath, type JudgeOptions } from '@digestry/node/internal';
import { invalidArgument } from '@digestry/spi/internal';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { EXIT, servedRoute } from '../common';
import { standardInput } from '../inputs';
import type { Output } from '../output';
import { withProgress } from '../progress';
import { shownName } from '../text';
import { ListReport, type CheckFlags } from './list-report';

/** For the progress bar. A list that is not a regular file cannot be read a second time. */
async function* pathsIn(
  list: string,
  { algorithm, listName, zero, isWanted }: JudgeOptions,
): AsyncGenerator<string> {
  if (list === '-' || !statSync(toFsPath(list)).isFile()) return yield '-';
  for await (const item of parseChecksums(readList(toFsPath(list)), { algorithm, listName, zero })) {
    if (item.kind === 'checksum' && (isWanted?.(item.name) ?? true)) yield item.name;
  }
}

export async function check(output: Output, lists: readonly string[], flags: CheckFlags): Promise<number> {
  const { provider, zero, only } = flags;
  const [algorithm, ...more] = flags.algorithm?.flatMap((list) => list.split(',')) ?? [];
  if (more.length > 0) throw invalidArgument('check takes one algorithm. Tagged lines name their own.');
  if (algorithm !== undefined) servedRoute(algorithm, provider);
  const wanted = new Set(only?.map((file) => resolve(file)));
  const unseen = new Map(only?.map((file) => [resolve(file), file]));
  let hasPassed = true;

  for (const list of lists.length > 0 ? lists : ['-']) {
    const report = new ListReport(output, list, flags);
    const options: JudgeOptions = {
      ...{ algorithm, provider, zero },
      ...(list === '-' ? {} : { listName: list, standardInput }),
      isWanted: only && ((path) => wanted.has(resolve(path))),
    };
    const judge = async (onProgress?: (bytes: number) => void): Promise<void> => {
      const source = list === '-' ? standardInput() : readList(toFsPath(list));
      for await (const findings of judgeList(source, { ...options, onProgress })) {
        for (const finding of findings) {
          report.add(finding);
          if (only && finding.kind === 'verdict' && finding.status !== 'missing')
            unseen.delete(resolve(finding.path));
        }
        output.flush();
      }
    };
    try {
      await (flags.status ? judge() : withProgress(output, () => pathsIn(list, options), judge));
      hasPassed = report.finish() && hasPassed;
    } catch (error) {
      report.fail(error);
      hasPassed = false;
    }
  }

  for (const file of unseen.values())
    output.warn(`${shownName(file)}: not verified, since it is missing or in no list`);
  if (flags.json && !flags.status) output.endRecords();
  return hasPassed && unseen.size === 0 ? EXIT.success : EXIT.failure;
}
