// A provider's `resolveKey` can say that a key stands for one that it holds. The runtime must not compute with such a
// key, even where it would otherwise get the call.
import { resolveKey } from '@digestry/facade/internal';
import type { Route } from '@digestry/registry/internal';
import { isAnyBytes, keyBytes } from './buffers';

/** A `KeyObject` never changes, and exporting it for every call would make a short HMAC take half again as long. */
const bytesByKeyObject = new WeakMap<object, Uint8Array>();

/** Returns the handle that a key of any of Node's types stands for, if there is one. */
export function handleForKey(route: Route | undefined, key: unknown, encoding?: unknown): object | undefined {
  if (!route?.keyResolvers) return undefined;
  let bytes;
  try {
    bytes = bytesByKeyObject.get(key as object) ?? keyBytes(key, encoding);
  } catch {
    // This is no valid key, and the runtime reports that in its own words.
    return undefined;
  }
  if (typeof key === 'object' && !isAnyBytes(key)) bytesByKeyObject.set(key!, bytes);
  const resolved = resolveKey(route, bytes);
  return resolved === bytes ? undefined : resolved;
}
