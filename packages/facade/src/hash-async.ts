import { SIGNAL, throwIfAborted, untilAborted, type FieldRules } from '@digestry/base';
import { toHex } from '@digestry/codec/internal';
import type { LookupOptions } from '@digestry/registry';
import { checkCallOptions, LOOKUP_FIELDS } from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import { createDigest, type Digest } from './digest';
import { chunksOf, type Input } from './input';
import { hashChunksAsync } from './kinds/digest-kind';
import { normalizeKey, macChunksAsync } from './kinds/mac-kind';
import { forAsyncCall, routeTo, routeToMac } from './lookup';

/** The options of {@link hashAsync} and {@link macAsync}. */
export interface AsyncOptions extends LookupOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

const ASYNC_OPTION_RULES: FieldRules = { ...LOOKUP_FIELDS, signal: SIGNAL };

function copyOfMessage(data: Input, options: AsyncOptions | undefined): Uint8Array<ArrayBuffer>[] {
  throwIfAborted(options?.signal);
  return chunksOf(data).map((chunk) => new Uint8Array(chunk));
}

/**
 * Hashes a message without blocking the event loop. Async-only providers, such as WebCrypto or an HSM, can
 * serve this call. The message is copied first, so its buffer can be reused at once.
 *
 * @example
 * ```ts
 * import { hashAsync } from 'digestry';
 *
 * (await hashAsync('SHA-1', 'abc')).hex; // => 'a9993e364706816aba3e25717850c26c9cd0d89d'
 * ```
 */
export async function hashAsync(
  algorithm: AlgorithmName,
  data: Input,
  options?: AsyncOptions,
): Promise<Digest> {
  checkCallOptions(options, ASYNC_OPTION_RULES);
  const route = routeTo(algorithm, forAsyncCall(options));
  const work = hashChunksAsync(route, copyOfMessage(data, options), options?.signal);
  return createDigest(route.facts.name, toHex(await untilAborted(work, options?.signal)));
}

/**
 * Computes a MAC without blocking the event loop. Unlike {@link mac}, it can use a `CryptoKey`, or a key that
 * stays in a remote service.
 *
 * @example
 * ```ts
 * import { mac, macAsync } from 'digestry';
 *
 * const key = await crypto.subtle.importKey('raw', Uint8Array.of(1), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
 * await macAsync('HMAC-SHA-256', key, 'abc'); // => mac('HMAC-SHA-256', Uint8Array.of(1), 'abc')
 * ```
 */
export async function macAsync(
  algorithm: string,
  key: Input | object,
  data: Input,
  options?: AsyncOptions,
): Promise<Digest> {
  checkCallOptions(options, ASYNC_OPTION_RULES);
  const secret = normalizeKey(key);
  const route = routeToMac(algorithm, forAsyncCall(options));
  const work = macChunksAsync(route, secret, copyOfMessage(data, options), options?.signal);
  return createDigest(route.facts.name, toHex(await untilAborted(work, options?.signal)));
}
