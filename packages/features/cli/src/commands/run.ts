// The `run` command, which applies a configuration file to every Node process and thread of another command.
import { invalidArgument } from '@digestry/base';
import { CONFIG_VARIABLE, type Configuration } from '@digestry/configuration';
import { environmentFor, judgeObstacle, type Obstacle } from '@digestry/node-crypto/host';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadConfiguration } from '../config-flag';
import { EXIT } from '../exit-status';
import { quoteForShell, withNodeShim } from '../launch/node-shim';
import { CANNOT_RUN_STATUS, exitLikeCommand, runCommand, type CommandExit } from '../launch/run-command';
import type { Output } from '../output';
import type { CommonFlags } from '../provider-flags';
import { printable, reasonOf } from '../text';

/**
 * Returns the environment that applies the configuration file to the command's Node processes. It also writes a
 * wrapper script named `node` under `folder`, and puts it first in PATH.
 */
function configuredEnvironment(
  output: Output,
  command: readonly string[],
  { path, mode }: Configuration,
  folder: string,
): NodeJS.ProcessEnv {
  const preload = {
    file: join(dirname(fileURLToPath(import.meta.url)), 'digestry-run.cjs'),
    variables: { [CONFIG_VARIABLE]: path },
  };
  const judge = (obstacle: Obstacle): ReturnType<typeof judgeObstacle> =>
    judgeObstacle(obstacle, printable(path), mode === 'enforce');
  // Let all users enter the folder, so that a process that switches to another user can still run the `node` wrapper
  // script inside it.
  chmodSync(folder, 0o711);
  const env = withNodeShim(
    { ...process.env, ...preload.variables },
    {
      parent: folder,
      preload,
      onObstacle(obstacle) {
        const { message, isRefused } = judge(obstacle);
        return `printf 'digestry: %s\\n' ${quoteForShell(message)} >&2${isRefused ? `; exit ${EXIT.failure}` : ''}`;
      },
    },
  );
  return environmentFor({ command, env }, preload, (obstacle) => {
    const { message, isRefused } = judge(obstacle);
    if (isRefused) throw new Error(message);
    output.warn(message);
  });
}

export async function run(output: Output, command: readonly string[], flags: CommonFlags): Promise<never> {
  if (flags.config === undefined) throw invalidArgument(`run needs --config FILE, or ${CONFIG_VARIABLE}.`);
  const configuration = await loadConfiguration(flags.config);
  const folder = mkdtempSync(resolve(tmpdir(), 'digestry-run-'));
  let ending: CommandExit;
  try {
    const env = configuredEnvironment(output, command, configuration, folder);
    ending = await runCommand(command, env).catch((error: unknown) => {
      output.warn(`${printable(command[0])}: ${reasonOf(error)}`);
      return { status: CANNOT_RUN_STATUS, signal: null };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  return exitLikeCommand(ending);
}
