// A provider's `resolveKey` can say that a key stands for one that it holds. The runtime must not compute with such a
// key, even where it would otherwise get the call.
import { resolveKey } from '@digestry/facade/internal';
import type { Route } from '@digestry/registry/internal';
import { keyBytes } from './buffers';

/** Returns the handle that a key of any of Node's types stands for, if there is one. */
export function handleForKey(route: Route | undefined, key: unknown, encoding?: unknown): object | undefined {
  if (!route?.keyResolvers) return undefined;
  let bytes;
  try {
    bytes = keyBytes(key, encoding);
  } catch {
    // This is no valid key, and the runtime reports that in its own words.
    return undefined;
  }
  const resolved = resolveKey(route, bytes);
  return resolved === bytes ? undefined : resolved;
}
