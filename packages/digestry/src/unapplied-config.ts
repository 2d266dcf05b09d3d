// Warns if DIGESTRY_CONFIG is set but nothing applies the file, since the user then believes in a policy that is not
// in force.
import { hostModule, shared } from '@digestry/base';

function warnIfUnapplied(): void {
  const threads = hostModule('node:worker_threads');
  // The environment data is visible in a test runner's sandbox too. The command records its file only in the map.
  const isApplied =
    threads?.getEnvironmentData?.('DIGESTRY_CONFIG') || shared('configurations', () => new Map()).size > 0;
  const state = shared('unapplied-config', () => ({ hasWarned: false }));
  if (isApplied || state.hasWarned || !threads?.isMainThread) return;
  state.hasWarned = true;
  process.emitWarning(
    'DIGESTRY_CONFIG is set, but its file is not applied. Start the program with "digestry run", or with "node --import digestry/register".',
    { code: 'DIGESTRY_CONFIG' },
  );
}

// The check waits, because `digestry/register` may be a later import of the same module. Deno would ask for permission
// to read the variable.
if (!('Deno' in globalThis) && globalThis.process?.env?.DIGESTRY_CONFIG)
  void Promise.resolve().then(warnIfUnapplied);
