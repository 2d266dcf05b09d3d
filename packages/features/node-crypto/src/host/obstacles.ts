// Decides from a call's own arguments whether a new process will run without the preload script.
// What a shell script starts cannot be seen here. If a script starts Node 20 by its full path with a narrow
// `--allow-fs-read`, Node exits because it cannot read the preload script.

/**
 * A reason why a new process does not load the preload script. `uncertain-environment` is only a guess, and must never
 * keep a process from starting. The others are facts.
 */
export type Obstacle = 'permission-model' | 'other-user' | 'cleared-environment' | 'uncertain-environment';

export interface ProcessLaunch {
  /** The program and its arguments. A line for a shell is given as `['sh', '-c', line]`. */
  readonly command: readonly unknown[];
  readonly env: NodeJS.ProcessEnv;
  readonly uid?: number | undefined;
}

/**
 * The common options of Node that take the next argument as their value. Any other argument that does not start with
 * `-` is taken for the main script, so an option that is missing here cannot cause a refusal.
 */
export const NODE_OPTIONS_WITH_VALUE: readonly string[] = [
  ...['-r', '--require', '--import', '--loader', '--experimental-loader', '-C', '--conditions'],
  ...['-e', '--eval', '-p', '--print', '-pe', '--input-type', '--env-file', '--env-file-if-exists'],
  ...['--allow-fs-read', '--allow-fs-write', '--title', '--watch-path', '--disable-warning'],
  ...['--unhandled-rejections', '--dns-result-order', '--max-http-header-size', '--inspect-port'],
  ...['--test-reporter', '--test-reporter-destination', '--test-name-pattern', '--test-concurrency'],
];

const ENV_OPTIONS_WITH_VALUE = ['-u', '--unset', '-C', '--chdir'];
/** Whether these programs pass NODE_OPTIONS on depends on their flags and on the system's settings. */
const USER_SWITCHERS = ['sudo', 'su', 'doas', 'runuser'];

const nameOf = (program: string): string => program.split(/[\\/]/).at(-1)!;
const isNode = (program: string): boolean =>
  program === process.execPath || /^node(js|\.exe)?$/.test(nameOf(program));

/** Returns the arguments of `node` before the main script. In `node app.js --permission`, the flag is the script's. */
function nodeOptionsAmong(args: readonly string[]): readonly string[] {
  const end = args.findIndex(
    (word, i) => !/^--?\w/.test(word) && !NODE_OPTIONS_WITH_VALUE.includes(args[i - 1]),
  );
  return end < 0 ? args : args.slice(0, end);
}

function usesPermissionModel([program, ...args]: readonly string[], env: NodeJS.ProcessEnv): boolean {
  const inherited = String(env.NODE_OPTIONS ?? '').match(/("(\\.|[^"\\])*"|[^ "])+/g) ?? [];
  return [...inherited, ...(isNode(program) ? nodeOptionsAmong(args) : [])].some((word) =>
    /^"?--(experimental-)?permission("?$|=)/.test(word),
  );
}

/** Judges the arguments of the `env` program. */
function obstacleOfEnv(args: readonly string[], preloadFile: string): Obstacle | undefined {
  const end = args.findIndex(
    (word, i) => !/^-|=/.test(word) && !ENV_OPTIONS_WITH_VALUE.includes(args[i - 1]),
  );
  if (end < 0) return undefined;
  const settings = args.slice(0, end);
  const has = (pattern: RegExp): boolean => settings.some((word) => pattern.test(word));
  const clearsAll = has(/^(-i?|--ignore-environment)$/);
  if (!clearsAll && !has(/^(-u|--unset=)?NODE_OPTIONS(=|$)/)) return undefined;
  if (settings.some((word) => word.includes(preloadFile))) return undefined;
  // A program that is looked up in PATH can reach Digestry's `node` wrapper script, which restores NODE_OPTIONS.
  const mayReachWrapper = !args[end].includes('/') && (!clearsAll || has(/^PATH=/));
  if (mayReachWrapper) return clearsAll ? 'uncertain-environment' : undefined;
  return isNode(args[end]) ? 'cleared-environment' : 'uncertain-environment';
}

function environmentObstacle(
  [program, ...args]: readonly string[],
  preloadFile: string,
): Obstacle | undefined {
  const name = nameOf(program);
  if (name === 'env') return obstacleOfEnv(args, preloadFile);
  if (USER_SWITCHERS.includes(name)) return 'uncertain-environment';
  // Only the shell knows what a line will do, so the line's first words are never more than a hint.
  if (name.endsWith('sh') && args[0] === '-c' && args[1])
    return environmentObstacle(args[1].trim().split(/\s+/), preloadFile) && 'uncertain-environment';
  return undefined;
}

export function findObstacle(
  { command, env, uid }: ProcessLaunch,
  preloadFile: string,
): Obstacle | undefined {
  const words = [String(command[0]), ...command.slice(1).map(String)];
  if (usesPermissionModel(words, env)) return 'permission-model';
  if (typeof uid === 'number' && uid !== process.getuid?.()) return 'other-user';
  return environmentObstacle(words, preloadFile);
}

/** Returns the message for a process that has an obstacle, and whether that process must not be started. */
export function judgeObstacle(
  obstacle: Obstacle,
  configurationPath: string,
  isEnforced: boolean,
): { message: string; isRefused: boolean } {
  if (obstacle === 'uncertain-environment') {
    const message = `${configurationPath} may not reach a command that can change its environment, as sudo and env -i do (${obstacle}).`;
    return { message, isRefused: false };
  }
  const subject = {
    'permission-model': "a process that uses Node's permission model",
    'other-user': "a process that runs as another user or cannot read Digestry's files",
    'cleared-environment': 'a Node process that env starts without NODE_OPTIONS',
  }[obstacle];
  const outcome = isEnforced ? 'It was not started.' : 'It runs without the file.';
  return {
    message: `${configurationPath} cannot be applied to ${subject} (${obstacle}). ${outcome}`,
    isRefused: isEnforced,
  };
}
