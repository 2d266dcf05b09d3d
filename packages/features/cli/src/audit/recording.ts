// Runs a command with its hashing calls logged, and collects the logs. log.ts describes the folder that holds them.
import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { quoteForShell, withNodeShim } from '../launch/node-shim';
import { environmentFor } from '@digestry/node-crypto/host';
import { runCommand } from '../launch/run-command';
import {
  errorCode,
  FOLDER_VARIABLE,
  GAP_SIGNAL,
  gapFile,
  MARKER_FILE,
  PID_VARIABLE,
  reportGap,
  startFile,
  type Gap,
} from './log';
import type { Findings } from './findings';
import { mergeLogs, type Use } from './records';

const GAP_SENTENCES: Record<Gap, string> = {
  'permission-model': "A process used Node's permission model, under which it cannot be recorded",
  'other-user': "A process ran as another user or could not read Digestry's files, and was not recorded",
  'cleared-environment': 'The env command started Node without the variable that loads the recorder',
  'uncertain-environment':
    'A command such as sudo or env -i may have cleared the environment that loads the recorder',
  'recorder-failed': 'A process or thread could not record all of its calls',
  'nested-audit': 'The command ran another audit, which took over the recording',
};

const sentenceWithErrorCode = (text: string, code: string): string =>
  code ? `${text} (${code}).` : `${text}.`;

/** How long the audit waits for processes that are still running when the command ends. */
const EXIT_GRACE_MS = 1000;
const POLL_MS = 10;

/** Creates the log folder inside `root`, and returns the environment variables that make the command log to it. */
function prepareRecording(root: string, folder: string, command: readonly string[]): NodeJS.ProcessEnv {
  // The log folder is writable by all, so that a process that switches to another user can still log. Unrelated users
  // cannot find the folder, because its name is random and they are not allowed to list its parent, `root`.
  chmodSync(root, 0o711);
  mkdirSync(folder);
  chmodSync(folder, 0o777);
  writeFileSync(join(folder, MARKER_FILE), '');
  const preload = {
    file: join(dirname(fileURLToPath(import.meta.url)), 'digestry-audit.cjs'),
    variables: { [FOLDER_VARIABLE]: folder, [PID_VARIABLE]: String(process.pid) },
  };
  const env = withNodeShim(
    { ...process.env, ...preload.variables },
    {
      parent: folder,
      preload,
      onStart: `{ true >>${quoteForShell(startFile(folder, ''))}$$; } 2>/dev/null`,
      onObstacle: (gap) =>
        `{ true >>${quoteForShell(gapFile(folder, gap))} || kill -s URG ${process.pid}; } 2>/dev/null`,
    },
  );
  return environmentFor({ command, env }, preload, (gap) => writeFileSync(gapFile(folder, gap), ''));
}

function isRunning(pid: number): boolean {
  try {
    // On Linux, a process that has exited stays listed, in state Z, until its parent collects it.
    if (process.platform === 'linux') return !/\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

const logsAmong = (names: string[]): string[] => names.filter((name) => name.startsWith('log.'));

interface Recording extends Findings {
  readonly uses: readonly Use[];
}

async function collectRecording(folder: string): Promise<Recording> {
  const isAnyRunning = (names: string[]): boolean =>
    names.some((name) => /^(log|started)\./.test(name) && isRunning(Number(name.split('.')[1])));
  // Wait for the remaining processes to exit. Always sleep at least once, so that a `GAP_SIGNAL` sent just before the
  // command ended has time to arrive.
  let waited = 0;
  do await sleep(POLL_MS);
  while (isAnyRunning(readdirSync(folder)) && (waited += POLL_MS) < EXIT_GRACE_MS);

  const names = readdirSync(folder);
  // A process that is still running makes the audit incomplete only if it is Node. A process that has created no log by
  // now is assumed not to be Node.
  const isNodeRunning = isAnyRunning(logsAmong(names));
  const logs = logsAmong(names).map((name) => readFileSync(join(folder, name), 'utf8'));
  const { records, uses, isDamaged } = mergeLogs(logs);
  const gaps = names.flatMap((name) => {
    const [kind, gap, code] = name.split('.');
    return kind === 'gap' ? [sentenceWithErrorCode(GAP_SENTENCES[gap as Gap], code)] : [];
  });
  if (isDamaged || !names.includes(MARKER_FILE)) gaps.push(`${GAP_SENTENCES['recorder-failed']}.`);
  if (isNodeRunning) gaps.push('A Node process was still running when the command ended.');
  if (logs.length === 0 && gaps.length === 0)
    gaps.push('The command started no Node process that could be watched.');
  return { records, uses, gaps };
}

/**
 * Runs the command, and returns its exit status and the hashing calls that it made. If recording fails, the command
 * still runs, and `gaps` says what went wrong. The promise rejects only if the command cannot be started.
 */
export async function runRecorded(command: readonly string[]): Promise<Recording & { status: number }> {
  const { [FOLDER_VARIABLE]: outerFolder, [PID_VARIABLE]: outerPid } = process.env;
  if (outerFolder) reportGap(outerFolder, Number(outerPid), 'nested-audit');

  const gaps = new Set<string>();
  const onFolderError = (error: unknown): undefined =>
    void gaps.add(sentenceWithErrorCode('The audit could not use its temporary folder', errorCode(error)));
  process.on(GAP_SIGNAL, () =>
    gaps.add("A process or thread could not write to the audit's temporary folder."),
  );
  let root: string | undefined;
  let folder: string | undefined;
  let env = process.env;
  try {
    root = mkdtempSync(resolve(tmpdir(), 'digestry-audit-'));
    const path = join(root, randomUUID());
    env = prepareRecording(root, path, command);
    folder = path;
  } catch (error) {
    onFolderError(error);
  }
  try {
    const { status } = await runCommand(command, env);
    const found = folder === undefined ? undefined : await collectRecording(folder).catch(onFolderError);
    return {
      status,
      records: found?.records ?? [],
      uses: found?.uses ?? [],
      gaps: [...new Set([...(found?.gaps ?? []), ...gaps])],
    };
  } finally {
    if (root) rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  }
}
