// Some module loaders copy the exports of `node:crypto` when it is first imported, and never update them. There,
// `import { createHash } from 'node:crypto'` still gives the original function after the module is patched. Such calls
// would silently bypass providers and policy, so this file warns the user.
import { hostModule } from '@digestry/base';
import { nodeCrypto } from './host/modules';
import { withoutInterception } from './host/patcher';

// Bun 1.2 is one version that lets nobody intercept a named import.
const BUN_WARNING =
  "This version of Bun does not let Digestry intercept named imports of node:crypto, so providers and policy miss them. Upgrade Bun, or import from 'digestry/crypto'.";
const TEST_RUNNER_WARNING =
  "Named imports of node:crypto were bound before Digestry intercepted it, so fakes, providers and policy miss them. In Jest or Vitest, list 'digestry/register' first in setupFiles.";

let hasCheckedNamedImports = false;

/** True in a `vm` context that can load ES modules, as in Jest's ES-module mode and Vitest's `vm` pools. */
function isInModuleSandbox(): boolean {
  return !(nodeCrypto instanceof Object) && hostModule('node:vm')?.SyntheticModule !== undefined;
}

/** Call this function right after patching `node:crypto`. It checks only once. */
export async function warnIfNamedImportsAreMissed(): Promise<void> {
  const isBun = 'Bun' in globalThis;
  if (hasCheckedNamedImports || !nodeCrypto || !(isBun || isInModuleSandbox())) return;
  hasCheckedNamedImports = true;
  const patched = nodeCrypto.createHash;
  try {
    // The import is evaluated from text, so that bundlers for other runtimes do not try to resolve it.
    const { createHash }: typeof nodeCrypto = await Reflect.get(globalThis, 'eval')('import("node:crypto")');
    if (createHash === patched || withoutInterception(createHash) !== createHash) return;
    // Bun may update its named imports, and the interception may have been removed in the meantime.
    if (isBun && createHash === nodeCrypto.createHash) return;
  } catch {
    // This sandbox forbids `eval` or has no loader for ES modules, so there is nothing to compare.
    return;
  }
  process.emitWarning(isBun ? BUN_WARNING : TEST_RUNNER_WARNING, { code: 'DIGESTRY_INTERCEPTION' });
}
