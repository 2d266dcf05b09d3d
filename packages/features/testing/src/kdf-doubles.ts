// Test doubles of key derivation functions.
import { invalidArgument, isByteArray } from '@digestry/base';
import { deriveAsync, deriveSync } from '@digestry/key-derivation/internal';
import type { LookupOptions } from '@digestry/registry';
import { assertOffered, type Route } from '@digestry/registry/internal';
import {
  defineProvider,
  kdfService,
  type KdfServiceDefinition,
  type KdfServiceParameters,
} from '@digestry/spi';
import { uniqueProviderName, lookUpWithoutOverrides, withRecords, type TestDouble } from './doubles';

/** One call that a double of a KDF has served. Parameters such as `salt` are bytes, even if the caller gave text. */
export interface KdfCall {
  readonly secret: Uint8Array<ArrayBuffer>;
  readonly parameters: KdfServiceParameters;
}

const { imul } = Math;

/** Returns `length` bytes that each depend on the whole text. This is fast and not cryptographically secure. */
function hashTextInsecurely(text: string, length: number): Uint8Array {
  return new Uint8Array(length).map((_, place) => {
    let state = imul(place + 1, 0x9e3779b1);
    for (let i = 0; i < text.length; i++) {
      state = imul(state ^ text.charCodeAt(i), 0x85ebca6b);
      state ^= state >>> 13;
    }
    return state >>> 24;
  });
}

function replaceBytesAndBigInts(_: string, value: unknown): unknown {
  return isByteArray(value) ? [...value] : typeof value === 'bigint' ? String(value) : value;
}

function lookUpKdf(algorithm: string, options: LookupOptions | undefined): Route {
  const route = lookUpWithoutOverrides(algorithm, options);
  if (route.facts.kind === 'kdf') return route;
  throw invalidArgument(`${route.facts.name} is no KDF. Use fakeDigest(), spyDigest() or failingDigest().`);
}

function createKdfDouble(
  namePrefix: string,
  { facts, candidates, excluded = [] }: Route,
  derive: NonNullable<KdfServiceDefinition['deriveKey']>,
  deriveAsynchronously?: KdfServiceDefinition['deriveKeyAsync'],
): TestDouble<KdfCall> {
  const calls: KdfCall[] = [];
  const record = (secret: Uint8Array<ArrayBuffer>, parameters: KdfServiceParameters): KdfCall['secret'] => {
    calls.push({ secret: secret.slice(), parameters: { ...parameters } });
    return secret;
  };
  const service = kdfService({
    name: facts.name,
    parameters: [...candidates, ...excluded].flatMap((candidate) => candidate.service.parameters ?? []),
    deriveKey: (secret, parameters) => derive(record(secret, parameters), parameters),
    deriveKeyAsync:
      deriveAsynchronously &&
      ((secret, parameters, call) => deriveAsynchronously(record(secret, parameters), parameters, call)),
  });
  return withRecords(defineProvider({ name: uniqueProviderName(namePrefix), services: [service] }), {
    calls,
  });
}

/**
 * Creates a fast fake of a key derivation function (KDF) for tests. Its result depends on every input, so a wrong
 * password still fails.
 *
 * @example
 * ```ts
 * import { hashPassword, verifyPassword } from 'digestry/passwords';
 * import { fakeKdf, withProvider } from 'digestry/testing';
 *
 * await withProvider(fakeKdf('Argon2id'), async () => verifyPassword('b', await hashPassword('a'))); // => false
 * ```
 */
export function fakeKdf(algorithm: string, options?: Pick<LookupOptions, 'registry'>): TestDouble<KdfCall> {
  const route = lookUpKdf(algorithm, options);
  return createKdfDouble('fake', route, (secret, parameters) => {
    // For Argon2, hashPassword omits `version`, while verifyPassword passes the default, 19. Fill in that default, so
    // that both calls derive the same key and the right password is accepted.
    const inputs = Object.entries({ version: 19, ...parameters }).sort(([a], [b]) => (a < b ? -1 : 1));
    return hashTextInsecurely(
      JSON.stringify([route.facts.name, secret, inputs], replaceBytesAndBigInts),
      parameters.length,
    );
  });
}

/**
 * Creates a provider that records each call of a KDF and returns the real key. The key is derived by the provider that
 * the registry would choose at the time when `spyKdf` is called.
 *
 * @example
 * ```ts
 * import { hashPassword } from 'digestry/passwords';
 * import { spyKdf, withProvider } from 'digestry/testing';
 *
 * const spy = spyKdf('Argon2id');
 * await withProvider(spy, () => hashPassword('a'));
 * spy.calls[0].parameters.passes; // => 2
 * ```
 */
export function spyKdf(
  algorithm: string,
  options?: Pick<LookupOptions, 'registry' | 'provider'>,
): TestDouble<KdfCall> {
  const route = assertOffered(lookUpKdf(algorithm, options));
  return createKdfDouble(
    'spy',
    route,
    (secret, parameters) => deriveSync(route, secret, parameters),
    // The spy's own call has already waited in the queue, so this one has no cost.
    (secret, parameters, { signal }) => deriveAsync(route, secret, parameters, undefined, signal),
  );
}

/**
 * Creates a provider that throws `error` whenever it is asked to derive a key. If `error` is an `UnavailableError`,
 * Digestry falls back to the next provider of the algorithm.
 *
 * @example
 * ```ts
 * import { hashPassword } from 'digestry/passwords';
 * import { failingKdf, withProvider } from 'digestry/testing';
 *
 * const offline = failingKdf('Argon2id', new Error('offline'));
 * await withProvider(offline, () => hashPassword('a')).catch((error) => error.message); // => 'offline'
 * ```
 */
export function failingKdf(
  algorithm: string,
  error: unknown = new Error('This KDF was made to fail.'),
  options?: Pick<LookupOptions, 'registry'>,
): TestDouble<KdfCall> {
  return createKdfDouble('failing', lookUpKdf(algorithm, options), () => {
    throw error;
  });
}
