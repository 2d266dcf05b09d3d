// Builds the environment that makes Node load a script, called the preload, before the program's own code.
// `digestry run` and `digestry audit` use it to get into every Node process and thread of a command.
import { hostModule } from '@digestry/base';
import { findObstacle, type Obstacle, type ProcessLaunch } from './obstacles';

export interface Preload {
  /** The absolute path of a CommonJS file. */
  readonly file: string;
  /** The environment variables that the file reads. */
  readonly variables: Readonly<Record<string, string>>;
}

/**
 * Returns the files that Node must load, in order. Yarn Plug'n'Play keeps a package in a zip file or a virtual folder,
 * which Node can read only after it has loaded the project's `.pnp.cjs`. The first file is always a real one.
 */
export function preloadFiles({ file }: Preload): string[] {
  if (!process.versions.pnp || !/(\.zip|__virtual__)[\\/]/.test(file)) return [file];
  return [hostModule('node:module')!.createRequire(file).resolve('pnpapi'), file];
}

/**
 * Returns the text for the start of NODE_OPTIONS that makes Node load the preload script. The `=` and the position
 * matter to Next.js 15, which rewrites the variable for its workers. It joins the paths of `--require a --require b`
 * into one, but from `--require=a --require b` it keeps `b`. Digestry then adds `a` again when the worker starts.
 */
export function requireFlags(preload: Preload): string {
  return preloadFiles(preload)
    .map((file) => `--require=${JSON.stringify(file)}`)
    .join(' ');
}

const withoutPreload = (options: unknown, preload: Preload): string =>
  String(options ?? '')
    .replaceAll(requireFlags(preload), '')
    .trim();

/**
 * Returns a copy of `env` with the preload script first in NODE_OPTIONS. The script's own variables are added too,
 * unless `env` already sets them.
 */
export function withPreload(env: NodeJS.ProcessEnv, preload: Preload): NodeJS.ProcessEnv {
  const result: NodeJS.ProcessEnv = {};
  // Node also passes inherited properties to a child process, so this loop includes them.
  for (const name in env) result[name] = env[name];
  for (const [name, value] of Object.entries(preload.variables)) result[name] ??= value;
  result.NODE_OPTIONS = `${requireFlags(preload)} ${withoutPreload(env.NODE_OPTIONS, preload)}`;
  return result;
}

/**
 * The name of the folder in PATH that holds Digestry's wrapper script for `node`. If NODE_OPTIONS was overwritten, the
 * wrapper adds Digestry's `--require` flag again.
 */
export const SHIM_FOLDER = 'digestry-node';

/**
 * Moves the folder of Digestry's `node` wrapper script ahead of any other `node` in PATH. The wrapper restores
 * Digestry's `--require` flag when a package script overwrites NODE_OPTIONS. Yarn and version managers put their own
 * `node` first in PATH, which would bypass the wrapper.
 */
function withShimFirst(path: string): string {
  const folders = path.split(':');
  const shim = folders.findIndex((folder) => folder.endsWith(`/${SHIM_FOLDER}`));
  if (shim <= 0) return path;
  const { existsSync } = hostModule('node:fs')!;
  const otherNode = folders.slice(0, shim).findIndex((folder) => existsSync(`${folder}/node`));
  if (otherNode >= 0) folders.splice(otherNode, 0, ...folders.splice(shim, 1));
  return folders.join(':');
}

/**
 * Returns the environment for a new process, with the preload script added to NODE_OPTIONS. If the process has an
 * obstacle, `onObstacle` is called, and can throw to keep the process from starting. If the process might lack
 * permission to read the script, the script is left out, because Node exits when a `--require` fails.
 */
export function environmentFor(
  launch: ProcessLaunch,
  preload: Preload,
  onObstacle: (obstacle: Obstacle) => void,
): NodeJS.ProcessEnv {
  const env = withPreload(launch.env, preload);
  if (typeof env.PATH === 'string') env.PATH = withShimFirst(env.PATH);
  const obstacle = findObstacle(launch, preload.file);
  if (obstacle) onObstacle(obstacle);
  if (obstacle === 'permission-model' || obstacle === 'other-user')
    env.NODE_OPTIONS = withoutPreload(env.NODE_OPTIONS, preload);
  return env;
}
