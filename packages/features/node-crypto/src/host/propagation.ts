// Patches `Worker` and `child_process` so that new threads and child processes load the same preload script as this
// process, even if the program gives them their own environment.
import { hostModule } from '@digestry/base';
import type { SpawnOptions } from 'node:child_process';
import type { WorkerOptions } from 'node:worker_threads';
import type { Obstacle } from './obstacles';
import { syncNamedImports } from './patcher';
import { environmentFor, preloadFiles, requireFlags, withPreload, type Preload } from './preload';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Returns a copy of `options` with `changes` applied. The copy also has the properties that `options` inherits, and an
 * inherited getter still gets `options` as `this`, which it needs to read a private field.
 */
function withChanges<Options extends object>(options: Options, changes: Partial<Options>): Options {
  const inherited = new Proxy(options, { get: (target, name) => Reflect.get(target, name) });
  return Object.setPrototypeOf({ ...options, ...changes }, inherited);
}

/**
 * Patches `holder[name]` so that its arguments go through `rewrite` before each call. After the call, `onReturn`
 * receives the call's `this` value.
 */
function rewriteArguments(
  holder: object,
  name: string,
  rewrite: (args: unknown[]) => unknown[],
  onReturn?: (self: unknown) => void,
): void {
  const proxy = new Proxy(Reflect.get(holder, name), {
    apply(target, self, args) {
      const result: unknown = Reflect.apply(target, self, rewrite(args));
      onReturn?.(self);
      return result;
    },
  });
  Reflect.set(holder, name, proxy);
}

const isFlagError = (error: unknown): error is Error => Object(error).code === 'ERR_WORKER_INVALID_EXEC_ARGV';

/**
 * Starts a worker by calling `start` with `flags`. Node refuses to give a worker flags that apply to the whole
 * process, such as V8's, and lists them in its error message. In that case, this retries without the listed flags.
 */
function startWithAcceptedFlags(start: (flags: string[]) => object, flags: string[]): object {
  try {
    return start(flags);
  } catch (error) {
    if (!isFlagError(error)) throw error;
    const isRefused = (flag: string): boolean => `${error.message},`.includes(` ${flag},`);
    // Remove each refused flag together with its value: if `--title` is refused in `--title shop`, `shop` goes too.
    const accepted = flags.filter((flag, i) => !isRefused(flag.startsWith('-') ? flag : flags[i - 1]));
    if (accepted.length === flags.length) throw error;
    return startWithAcceptedFlags(start, accepted);
  }
}

/**
 * Patches `Worker` so that every new worker loads the preload script. If the worker has its own `env` object, the
 * script is added to NODE_OPTIONS in that object. The script is added to `execArgv` instead if there is no `env`
 * object, or if Node rejects the new NODE_OPTIONS, as happens with flags like `--openssl-legacy-provider`.
 */
export function propagateToWorkers(preload: Preload): void {
  const threads = hostModule('node:worker_threads')!;
  // Workers inherit the preload script only if NODE_OPTIONS has a `--require` flag for the script. An `--import` flag
  // is not enough, because a worker that is started with `eval: true` ignores `--import`.
  const isPreloadInherited = process.env.NODE_OPTIONS?.includes(requireFlags(preload));

  function startWorker(start: (options: WorkerOptions) => object, options: WorkerOptions): object {
    const { env, execArgv } = options;
    const hasOwnEnv = env && typeof env === 'object';
    if (hasOwnEnv) {
      try {
        return start(withChanges(options, { env: withPreload({ ...env }, preload) }));
      } catch (error) {
        if (!isFlagError(error)) throw error;
        options = withChanges(options, { env: { ...preload.variables, ...env } });
      }
    } else {
      for (const [name, value] of Object.entries(preload.variables)) process.env[name] ??= value;
    }
    const preloadFlags = preloadFiles(preload).flatMap((file) => ['--require', file]);
    const startWithFlags = (flags: string[]): object =>
      start(withChanges(options, { execArgv: [...preloadFlags, ...flags] }));
    if (Array.isArray(execArgv)) return startWithFlags(execArgv);
    // Node throws its own error for an `execArgv` that is not an array.
    if (execArgv || (isPreloadInherited && !hasOwnEnv)) return start(options);
    return startWithAcceptedFlags(startWithFlags, process.execArgv);
  }

  const proxy = new Proxy(threads.Worker, {
    construct(target, [script, options = {}], newTarget) {
      const start = (given: unknown): object => Reflect.construct(target, [script, given], newTarget);
      return isObject(options) ? startWorker(start, options) : start(options);
    },
  });
  Reflect.set(threads, 'Worker', proxy);
  syncNamedImports();
}

interface SpawnRequest {
  file?: string;
  args?: string[];
  envPairs?: string[];
  uid?: number;
}

/**
 * Patches `child_process` so that every child process loads the preload. `onSpawn` is called with the process id of
 * each child that is started asynchronously, and so might still be running when its parent ends.
 */
export function propagateToChildren(
  preload: Preload,
  onObstacle: (obstacle: Obstacle) => void,
  onSpawn?: (pid: number) => void,
): void {
  const childProcess = hostModule('node:child_process')!;
  // Yarn or a script may have put a flag ahead of the preload's, which `requireFlags` needs to come first.
  if (process.env.NODE_OPTIONS?.includes(requireFlags(preload)))
    process.env.NODE_OPTIONS = withPreload(process.env, preload).NODE_OPTIONS;
  function addPreloadToSpawn(args: unknown[]): unknown[] {
    const request = args[0] as SpawnRequest | undefined;
    if (!Array.isArray(request?.envPairs)) return args;
    const given = Object.fromEntries(request.envPairs.map((pair) => pair.split(/(?<!^)=(.*)/s, 2)));
    const launch = {
      command: [request.file, ...(request.args ?? []).slice(1)],
      env: given,
      uid: request.uid,
    };
    const env = environmentFor(launch, preload, onObstacle);
    return [{ ...request, envPairs: Object.entries(env).map(([name, value]) => `${name}=${value}`) }];
  }
  // Every asynchronous function of `child_process` calls this method, with the environment as `NAME=value` strings.
  rewriteArguments(childProcess.ChildProcess.prototype, 'spawn', addPreloadToSpawn, (child) => {
    const { pid } = Object(child);
    if (pid) onSpawn?.(pid);
  });
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    rewriteArguments(childProcess, name, (args) => {
      const takesArgumentArray = name !== 'execSync' && !isObject(args[1]);
      const index = takesArgumentArray ? 2 : 1;
      const options = args[index] ?? {};
      if (!isObject(options)) return args;
      // Node ignores these three options if they are inherited.
      const { env, shell, uid }: SpawnOptions = { ...options };
      const words = args.slice(0, index).flat();
      const command = shell || name === 'execSync' ? ['sh', '-c', words.join(' ')] : words;
      const launch = { command, env: env || process.env, uid };
      const leading = takesArgumentArray ? [args[0], args[1] ?? []] : [args[0]];
      return [...leading, withChanges(options, { env: environmentFor(launch, preload, onObstacle) })];
    });
  }
  // Newer versions of Node can replace the running process with another program.
  if ('execve' in process) {
    rewriteArguments(process, 'execve', ([file, args = [], env = process.env]) => {
      if (!Array.isArray(args) || !isObject(env)) return [file, args, env];
      const launch = { command: [file, ...args.slice(1)], env: env as NodeJS.ProcessEnv };
      return [file, args, environmentFor(launch, preload, onObstacle)];
    });
  }
  syncNamedImports();
}
