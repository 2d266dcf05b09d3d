// Computes digests by calling providers, either through a shortcut or with an engine. Once an engine has been created,
// a failure is not retried with the next provider, so a message is never split between two providers.
import { toHex } from '@digestry/codec/internal';
import { kinds, serve, serveAsync, type Candidate, type Route } from '@digestry/registry/internal';
import type { DigestSpi, Part } from '@digestry/spi';
import { asSingleChunk, chunksOf, fitsInOneChunk, type Input } from '../input';
import { Pacer } from '../pacer';
import { CheckedEngine, discard, feed, feedChunks, allowsShortcuts, tryEngine, useOnce } from './engine';
import { checkedBytes, providerFault } from './results';
import { messageToBytes, shortcutFor, type Message } from './shortcuts';
import { wrongKind } from './wrong-kind';

export function tryCreateDigestEngine(route: Route, candidate: Candidate): CheckedEngine | undefined {
  if (route.facts.kind !== 'digest') throw wrongKind(route.facts);
  return tryEngine(route, candidate);
}

/** Creates a digest engine from the first provider that can supply one. */
export function openDigest(route: Route): CheckedEngine {
  return serve(route, tryCreateDigestEngine, undefined);
}

/** Returns the provider that a new digest engine would come from. Throws if there is none. */
export function chooseCandidate(route: Route): Candidate {
  return useOnce(openDigest(route), ({ candidate }) => candidate);
}

function tryHashToHex(
  route: Route,
  candidate: Candidate,
  message: Message,
): string | CheckedEngine | undefined {
  const shortcut = shortcutFor(route, candidate, 'hex');
  return shortcut ? (shortcut(message) as string) : tryCreateDigestEngine(route, candidate);
}

/** Feeds a whole message to an engine, disposes of the engine, and returns the digest as hex. */
export function finishToHex(engine: CheckedEngine, data: Input): string {
  try {
    const fed = fitsInOneChunk(data) ? feed(engine, data) : feedChunks(engine, chunksOf(data));
    return fed.engineDigestText('hex');
  } finally {
    engine.dispose();
  }
}

/** Feeds a whole message to an engine, disposes of the engine, and returns the digest. */
export function finishToBytes(engine: CheckedEngine, message: Message): Uint8Array {
  return useOnce(engine, () => feed(engine, message).engineDigest());
}

export function hashToHex(route: Route, message: Message): string {
  const served = serve(route, tryHashToHex, message);
  return typeof served === 'string' ? served : finishToHex(served, message);
}

/** Hashes any input to hex, including input that must first be converted (an `ArrayBuffer`) or split (over 1 GiB). */
export function hashInputToHex(route: Route, data: Input): string {
  const message = asSingleChunk(data);
  return message === undefined ? finishToHex(openDigest(route), data) : hashToHex(route, message);
}

function tryHashToBytes(
  route: Route,
  candidate: Candidate,
  message: Message,
): Uint8Array | CheckedEngine | undefined {
  const shortcut = shortcutFor(route, candidate, 'bytes');
  return shortcut ? (shortcut(message) as Uint8Array) : tryCreateDigestEngine(route, candidate);
}

export function hashToBytes(route: Route, message: Message): Uint8Array {
  const served = serve(route, tryHashToBytes, message);
  return served instanceof CheckedEngine ? finishToBytes(served, message) : served;
}

function tryHashMany(
  route: Route,
  candidate: Candidate,
  messages: readonly Message[],
): string[] | CheckedEngine | undefined {
  const { service } = candidate;
  if (!service.hashMany || !allowsShortcuts(route)) {
    const shortcut = shortcutFor(route, candidate, 'hex');
    return shortcut
      ? messages.map((one) => shortcut(one) as string)
      : tryCreateDigestEngine(route, candidate);
  }
  const digests: unknown = service.hashMany(messages.map(messageToBytes));
  if (!Array.isArray(digests) || digests.length !== messages.length)
    throw providerFault(route, candidate, 'hashMany', digests, `a list of ${messages.length} digests`);
  return Array.from(digests, (digest) => toHex(checkedBytes(route, candidate, 'hashMany', digest)));
}

export function hashManyToHex(route: Route, messages: readonly Message[]): string[] {
  const served = serve(route, tryHashMany, messages);
  if (Array.isArray(served)) return served;
  return useOnce(served, () => messages.map((message) => feed(served, message).engineDigestText('hex')));
}

/**
 * Hashes with the service's `hashAsync`, or else with an engine. A message of several chunks (over 1 GiB)
 * needs an engine.
 */
export async function hashChunksAsync(
  route: Route,
  chunks: readonly Uint8Array<ArrayBuffer>[],
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const served = await serveAsync<Uint8Array | CheckedEngine>(route, async (candidate) => {
    const { service } = candidate;
    if (!service.hashAsync || !allowsShortcuts(route) || chunks.length > 1)
      return tryCreateDigestEngine(route, candidate);
    return checkedBytes(route, candidate, 'hashAsync', await service.hashAsync(chunks[0], { signal }));
  });
  return served instanceof CheckedEngine ? new Pacer().digest(served, chunks, signal) : served;
}

/**
 * Wraps an engine, hiding its text and HMAC fast paths. A provider that builds on this engine (as HMAC builds
 * on SHA-256) may override `engineUpdate`, and the fast paths would bypass the override.
 */
function toPlainEngine(engine: CheckedEngine): DigestSpi {
  engine.disposeIfDropped();
  return {
    engineUpdate: (input) => engine.engineUpdate(input),
    engineDigest: () => engine.engineDigest(),
    engineReset: () => engine.engineReset(),
    engineClone: engine.engineClone && (() => toPlainEngine(engine.engineClone!())),
    engineExportState: engine.engineExportState?.bind(engine),
    engineImportState: engine.engineImportState?.bind(engine),
    engineDispose: engine.engineDispose?.bind(engine),
  };
}

/**
 * Converts a digest's lookup result into a `Part`: the object that a provider uses to build another
 * algorithm, such as HMAC-SHA-256 from SHA-256.
 */
export function toPart(route: Route): Part {
  if (route.facts.kind !== 'digest') throw wrongKind(route.facts);
  return {
    ...route.facts,
    create: () => toPlainEngine(openDigest(route)),
    hmac: (key) => useOnce(openDigest(route), (engine) => engine.engineHmac(key, route.facts.blockLength!)),
    hash: (message) => hashToBytes(route, message),
  };
}

kinds.digest ??= {
  probe: (route, candidate) => discard(tryCreateDigestEngine(route, candidate)),
  asPart: toPart,
  isListed: true,
};
