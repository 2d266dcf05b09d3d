// Creates a wrapper script named `node` that comes first in PATH. A shell command such as
// `NODE_OPTIONS=--inspect node app.js` overwrites NODE_OPTIONS, and so silently drops Digestry's `--require` flag. The
// wrapper adds that flag back, and then runs the real Node.
import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  NODE_OPTIONS_WITH_VALUE,
  preloadFiles,
  requireFlags,
  SHIM_FOLDER,
  type Obstacle,
  type Preload,
} from '@digestry/node-crypto/host';

export const quoteForShell = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export interface ShimOptions {
  /** The `node` wrapper script is written to a new subfolder of this folder. */
  readonly parent: string;
  readonly preload: Preload;
  /** Returns the shell command to run if Node cannot load the `preload` script, for the reason given in `obstacle`. */
  readonly onObstacle: (obstacle: Obstacle) => string;
  /** A shell command that the wrapper script runs first. There, `$$` is the process id that Node will have. */
  readonly onStart?: string;
}

/**
 * Shell code that scans the arguments of `node`. It collects the flag of the permission model in `_permission`, and any
 * NODE_OPTIONS from an `--env-file` in `_file_options`. The scan stops at the main script, because in
 * `node app.js --permission` the flag belongs to app.js. The shell variables start with `_` to avoid overwriting the
 * program's environment variables.
 */
const ARGUMENT_SCAN_SCRIPT = `_permission= _file_options= _previous=
for _word; do
  case $_previous:$_word in
    ${NODE_OPTIONS_WITH_VALUE.map((option) => `${option}:*`).join(' | ')}) ;;
    *) case $_word in -[!-]* | --?*) ;; *) break ;; esac ;;
  esac
  case $_previous:$_word in
    --env-file:* | --env-file-if-exists:*) read_env_file "$_word" ;;
    *:--env-file=* | *:--env-file-if-exists=*) read_env_file "\${_word#*=}" ;;
  esac
  case \${_word%%=*} in --permission | --experimental-permission) _permission=--permission ;; esac
  _previous=$_word
done`;

/** JavaScript for `node -p`. It reads a .env file from standard input, and returns that file's NODE_OPTIONS value. */
const ENV_FILE_OPTIONS_EXPRESSION = 'util.parseEnv(fs.readFileSync(0, "utf8")).NODE_OPTIONS ?? ""';

/**
 * Returns the text of the `node` wrapper script. The script prefers bash, because dash (a common /bin/sh) drops
 * environment variables with names such as `a-b`.
 */
function shimScript(folder: string, { preload, onObstacle, onStart = '' }: ShimOptions): string {
  const flag = quoteForShell(requireFlags(preload));
  const exports = Object.entries(preload.variables).map(
    ([name, value]) => `[ -n "$${name}" ] || export ${name}=${quoteForShell(value)}`,
  );
  return `#!${existsSync('/bin/bash') ? '/bin/bash -p' : '/bin/sh'}
${onStart}
${exports.join('\n')}
remove_preload() { NODE_OPTIONS=\${NODE_OPTIONS%%${flag}*}\${NODE_OPTIONS#*${flag}}; }
case $NODE_OPTIONS in *${flag}*) ;; *) export NODE_OPTIONS=${flag}" $NODE_OPTIONS" ;; esac
read_env_file() {
  [ -f "$1" ] && _found=$(NODE_OPTIONS= ${quoteForShell(process.execPath)} -p '${ENV_FILE_OPTIONS_EXPRESSION}' <"$1") &&
    _file_options=\${_found:-$_file_options}
}
${ARGUMENT_SCAN_SCRIPT}
# Node ignores the NODE_OPTIONS of an env file if that variable is set, as it now is for the preload alone.
[ "$NODE_OPTIONS" != ${flag}" " ] || NODE_OPTIONS=$NODE_OPTIONS$_file_options
case " $NODE_OPTIONS $_permission " in
  *" --permission "* | *" --experimental-permission "*) remove_preload; ${onObstacle('permission-model')} ;;
  *) [ -r ${quoteForShell(preloadFiles(preload)[0])} ] || { remove_preload; ${onObstacle('other-user')}; } ;;
esac
exec "$(
  PATH=\${PATH##*${quoteForShell(`${folder}:`)}}
  next=$(command -v node) && [ ! "$next" -ef "$0" ] || next=${quoteForShell(process.execPath)}
  printf %s "$next"
)" "$@"
`;
}

/** Writes the `node` wrapper script, and returns `env` with that script first in PATH. Does nothing on Windows. */
export function withNodeShim(env: NodeJS.ProcessEnv, options: ShimOptions): NodeJS.ProcessEnv {
  if (process.platform === 'win32' || !env.PATH) return env;
  const folder = join(options.parent, SHIM_FOLDER);
  const script = join(folder, 'node');
  mkdirSync(folder);
  writeFileSync(script, shimScript(folder, options));
  for (const path of [folder, script]) chmodSync(path, 0o755);
  return { ...env, PATH: `${folder}:${env.PATH}` };
}
