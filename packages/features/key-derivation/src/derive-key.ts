import { isError, isRecord, SIGNAL, throwIfAborted, untilAborted, type FieldRules } from '@digestry/base';
import type { Input } from '@digestry/facade';
import { forAsyncCall, routeTo, wrongKind } from '@digestry/facade/internal';
import type { LookupOptions } from '@digestry/registry';
import { checkCallOptions, LOOKUP_FIELDS, protocolNames, type Route } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { deriveAsync, deriveSync } from './kdf-kind';
import type { KdfLimits } from './limits';
import { bytesOf, validateKdfCall } from './parameters';

/**
 * The parameters of the built-in KDFs. Every KDF accepts `length` and the parameters that are marked as used by it.
 * Passing any other parameter is an error.
 */
export interface KdfParameters {
  /** The length of the derived key in bytes. The default is 32, or the digest's length for HKDF and PBKDF2. */
  readonly length?: number;
  /** Used by every KDF except BLAKE3-KDF. */
  readonly salt?: Input;
  /** Used by HKDF. */
  readonly info?: Input;
  /** Used by PBKDF2. */
  readonly iterations?: number;
  /** Used by scrypt: a power of two. */
  readonly N?: number;
  /** Used by scrypt. */
  readonly r?: number;
  /** Used by scrypt. */
  readonly p?: number;
  /** Used by Argon2, in KiB. */
  readonly memory?: number;
  /** Used by Argon2. */
  readonly passes?: number;
  /** Used by Argon2. */
  readonly parallelism?: number;
  /** Used by Argon2. */
  readonly secret?: Input;
  /** Used by Argon2. */
  readonly associatedData?: Input;
  /** Used by Argon2: 19, which is the default, or 16. */
  readonly version?: number;
  /** Used by BLAKE3-KDF. */
  readonly context?: Input;
  /** Used by bcrypt. */
  readonly cost?: number;
}

/** The options of {@link deriveKey} and {@link deriveKeyAsync}. */
export interface KdfOptions extends Pick<LookupOptions, 'provider' | 'registry' | 'usedForSecurity'> {
  /** Limits on the memory and CPU work of the call. A call that would exceed them throws before it starts. */
  limits?: KdfLimits;
  /** Aborts an async call. */
  signal?: AbortSignal;
}

export const KDF_FIELDS: FieldRules = {
  provider: LOOKUP_FIELDS.provider,
  registry: LOOKUP_FIELDS.registry,
  usedForSecurity: LOOKUP_FIELDS.usedForSecurity,
  limits: [isRecord, 'an object, such as { work: 256 }'],
  signal: SIGNAL,
};

function lookUpKdf(name: string, options: KdfOptions, { isAsync = false } = {}): Route {
  checkCallOptions(options, KDF_FIELDS);
  throwIfAborted(options.signal);
  let route: Route;
  try {
    route = routeTo(name, isAsync ? forAsyncCall(options) : options);
  } catch (error) {
    // A "no such algorithm" error quotes `name`, which would leak the secret if the caller passed the secret first by
    // mistake. So throw an error without the name, unless the name starts with HKDF or PBKDF2 and is clearly no secret.
    if (
      !isError(error, 'ERR_NO_SUCH_ALGORITHM') ||
      /^(?:hkdf|pbkdf2)/i.test(name) ||
      protocolNames.describeMisuse?.(name)
    )
      throw error;
    throw new DigestryError(
      error.code,
      'No provider offers this KDF. Its name, such as "HKDF-SHA-256", comes first, and then the secret.',
    );
  }
  if (route.facts.kind !== 'kdf') throw wrongKind(route.facts);
  return route;
}

/**
 * Derives a key from a secret or a password. It blocks the calling thread.
 *
 * @throws `ERR_LIMIT_EXCEEDED` if the parameters need more memory or work than the limits allow.
 * @example
 * ```ts
 * import { deriveKey } from 'digestry/kdf';
 *
 * deriveKey('HKDF-SHA-256', 'a long random secret', { info: 'cookies', length: 16 }).length; // => 16
 * ```
 */
export function deriveKey(
  algorithm: string,
  secret: Input,
  parameters: KdfParameters | object = {},
  options: KdfOptions = {},
): Uint8Array<ArrayBuffer> {
  const route = lookUpKdf(algorithm, options);
  return deriveSync(route, bytesOf(secret, 'secret'), validateKdfCall(route, parameters, options)[0]);
}

/**
 * Derives a key like {@link deriveKey}, but runs on another thread, or in short time slices on this one. Calls that
 * need much memory or CPU time, such as password hashes, wait in a queue so that only a few run at once.
 *
 * @example
 * ```ts
 * import { deriveKeyAsync } from 'digestry/kdf';
 *
 * (await deriveKeyAsync('scrypt', 'password', { salt: 'NaCl', N: 1024, r: 8, p: 16 }))[0]; // => 0xfd
 * ```
 */
export async function deriveKeyAsync(
  algorithm: string,
  secret: Input,
  parameters: KdfParameters | object = {},
  options: KdfOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return deriveOnRoute(lookUpKdf(algorithm, options, { isAsync: true }), secret, parameters, options);
}

/** The same as {@link deriveKeyAsync}, for a KDF that has already been looked up. */
export function deriveOnRoute(
  route: Route,
  secret: Input,
  parameters: object,
  options: KdfOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const [checked, cost] = validateKdfCall(route, parameters, options);
  return untilAborted(
    deriveAsync(route, bytesOf(secret, 'secret'), checked, cost, options.signal),
    options.signal,
  );
}
