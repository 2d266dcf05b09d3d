// Calls MAC services, and decides which of them can accept a given key.
import { brand, checkKeyLength, describeValue, invalidArgument, isRecord } from '@digestry/base';
import {
  asProviderCall,
  isBuiltIn,
  kinds,
  skipCandidate,
  serve,
  serveAsync,
  WRONG_ARGUMENTS,
  type Candidate,
  type Route,
} from '@digestry/registry/internal';
import type { Service } from '@digestry/spi';
import { copyBytes, type Input } from '../input';
import { Pacer } from '../pacer';
import { toPart } from './digest-kind';
import { CheckedEngine, allowsShortcuts, discard, tryEngine } from './engine';
import { checkedBytes } from './results';
import { wrongKind } from './wrong-kind';

/**
 * Normally, a service that has an `acceptsKey` function takes key handles (such as a `CryptoKey`) but not raw key
 * bytes. If this symbol is a property of `acceptsKey`, the service takes both. Mock providers in tests use this.
 */
export const TAKES_BYTES_TOO = brand('takes-bytes-too');

/**
 * Copies a key that is text, bytes or a secret `KeyObject` into a byte array. Any other object is a key
 * handle, and is returned as it is.
 */
export function normalizeKey(key: Input | object): object {
  if (key === undefined || key === null) throw invalidArgument('The key is missing. Is its variable set?');
  if (typeof key !== 'object' || ArrayBuffer.isView(key)) return copyBytes(key as Input);
  const type = Object.prototype.toString.call(key);
  if (type.endsWith('ArrayBuffer]')) return copyBytes(key as Input);
  if (type !== '[object KeyObject]' || !('type' in key) || key.type !== 'secret' || !('export' in key))
    return key;
  return copyBytes((key.export as () => Uint8Array)());
}

/** Returns the handle that a provider says these key bytes stand for, or else `key` itself. */
export function resolveKey({ keyResolvers, facts }: Route, key: object): object {
  if (!keyResolvers || !(key instanceof Uint8Array)) return key;
  for (const provider of keyResolvers) {
    const handle = asProviderCall(() => provider.resolveKey!(key, facts));
    if (handle) return handle;
  }
  return key;
}

export function takesKey(service: Service, key: object): boolean {
  if (key instanceof Uint8Array) return !service.acceptsKey || TAKES_BYTES_TOO in service.acceptsKey;
  return Boolean(service.acceptsKey?.(key));
}

/** Like `takesKey`, but throws if the service would get bytes that its algorithm forbids as a key. */
function mayReceiveKey({ facts }: Route, service: Service, key: object): boolean {
  if (key instanceof Uint8Array && !service.acceptsKey) checkKeyLength(facts.name, key);
  return takesKey(service, key);
}

function tryCreateMacEngine(route: Route, candidate: Candidate, key: object): CheckedEngine | undefined {
  if (route.facts.kind !== 'mac') throw wrongKind(route.facts);
  return mayReceiveKey(route, candidate.service, key)
    ? tryEngine(route, candidate, key)
    : skipCandidate(candidate, WRONG_ARGUMENTS);
}

/**
 * Throws if the key is a plain object, array or promise that no service accepts. This catches mistakes such
 * as passing the options in the key's position.
 */
function checkKey(route: Route, key: object): void {
  const isData = !(key instanceof Uint8Array) && (isRecord(key) || Array.isArray(key) || 'then' in key);
  if (isData && !route.candidates.some(({ service }) => takesKey(service, key)))
    throw invalidArgument(
      `A key is text, bytes, a KeyObject or a handle that a provider takes, not ${describeValue(key)}.`,
    );
}

/** Creates a MAC engine from the first provider that can supply one for this key. */
export function openMac(route: Route, key: object): CheckedEngine {
  checkKey(route, key);
  return serve(route, tryCreateMacEngine, resolveKey(route, key));
}

export async function macChunksAsync(
  route: Route,
  givenKey: object,
  chunks: readonly Uint8Array<ArrayBuffer>[],
  signal?: AbortSignal,
): Promise<Uint8Array> {
  checkKey(route, givenKey);
  const key = resolveKey(route, givenKey);
  const served = await serveAsync<Uint8Array | CheckedEngine>(route, async (candidate) => {
    const { service } = candidate;
    const isShortcut =
      service.macAsync && allowsShortcuts(route) && chunks.length === 1 && mayReceiveKey(route, service, key);
    if (!isShortcut) return tryCreateMacEngine(route, candidate, key);
    return checkedBytes(route, candidate, 'macAsync', await service.macAsync!(chunks[0], { key, signal }));
  });
  return served instanceof CheckedEngine ? new Pacer().digest(served, chunks, signal) : served;
}

kinds.mac ??= {
  // `registry.explain()` and `registry.has()` call `probe` to test whether a service works. The test is synchronous.
  // If they have no key, 32 zero bytes are used, and a user's service that has only `macAsync` is reported as
  // async-only whichever keys it takes, so that `has()` counts it as available.
  probe: (route, candidate, key) =>
    key !== undefined || candidate.service.create || isBuiltIn(candidate.provider) || route.require.length > 0
      ? discard(
          tryCreateMacEngine(
            route,
            candidate,
            key === undefined ? new Uint8Array(32) : resolveKey(route, normalizeKey(key)),
          ),
        )
      : skipCandidate(candidate, 'async-only'),
  asPart: toPart,
  joinsDerived: true,
};
