// Tests whether Node supports an algorithm name. For an unsupported name, each probe throws Node's own error.
import type * as Node from 'node:crypto';
import { nodeCrypto } from './host/modules';
import { withoutInterception } from './host/patcher';

type Constructor = new (...args: unknown[]) => unknown;

const IS_NODE = !('Bun' in globalThis || 'Deno' in globalThis || 'WebSocketPair' in globalThis);

/**
 * The functions that `node:crypto` had when this module was loaded. If Digestry had already patched one, this holds
 * the function that the patch replaced.
 */
export const nodeFunctions: Partial<typeof Node> = Object.fromEntries(
  [
    'createHash',
    'createHmac',
    'getHashes',
    'hash',
    'hkdf',
    'hkdfSync',
    'pbkdf2',
    'pbkdf2Sync',
    'scrypt',
    'scryptSync',
  ]
    .map((name) => [name, nodeCrypto && Reflect.get(nodeCrypto, name)])
    .map(([name, found]) => [name, found && withoutInterception(found)]),
);

/**
 * Creates a native `Hash` or `Hmac`, to test whether the runtime accepts an algorithm name. In Node, this avoids
 * `createHash`, which the application might have wrapped: a spy would record an extra call, and a wrapper that maps md4
 * to sha256 would make md4 look supported. The real class is read from `prototype.constructor`, because the exported
 * `crypto.Hash` is a wrapper that emits a deprecation warning.
 */
function createNative(kind: 'Hash' | 'Hmac', ...args: unknown[]): unknown {
  if (IS_NODE) return new (nodeCrypto![kind].prototype.constructor as Constructor)(...args);
  return Reflect.apply(nodeFunctions[`create${kind}`]!, nodeCrypto, args);
}

export const probeHash = (name: string): unknown =>
  createNative('Hash', name, /shake/i.test(name) ? { outputLength: 1 } : undefined);
export const probeHmac = (name: string): unknown => createNative('Hmac', name, new Uint8Array(32));
export const probeScrypt = (): unknown => nodeFunctions.scryptSync!('', '', 1, { N: 2, r: 1, p: 1 });

export function succeeds(probe: (name: string) => unknown, name: string): boolean {
  try {
    probe(name);
    return true;
  } catch {
    return false;
  }
}
