import { runToCompletion, runInTimeSlices } from '@digestry/provider-shared';
import { defineProvider, kdfService, UnavailableError, type Provider, type Service } from '@digestry/spi';
import {
  argon2d,
  argon2dAsync,
  argon2i,
  argon2iAsync,
  argon2id,
  argon2idAsync,
} from '@noble/hashes/argon2.js';
import { blake3 } from '@noble/hashes/blake3.js';
import { scrypt, scryptAsync } from '@noble/hashes/scrypt.js';
import { bcrypt } from './bcrypt';
import {
  ARGON2_TYPES,
  argon2Metadata,
  toServiceDefinition,
  parseHmacKdfName,
  SCRYPT,
  type KdfParameters,
  type KdfMethods,
} from './families';
import { hkdf, pbkdf2 } from './over-hmac';

/**
 * The noble library's memory limit, set to the highest value that noble's Argon2 accepts. `digestry/kdf` has already
 * enforced the user's memory limit, so noble need not enforce one.
 */
const maxmem = 2 ** 32 - 1;

/** Returns a progress callback that throws once `signal` is aborted, which stops noble's computation. */
const abortOnProgress = (signal: AbortSignal | undefined) => (): void => {
  if (signal?.aborted) throw signal.reason;
};

/**
 * Converts noble's errors to `UnavailableError`. The parameters are already validated, so any error but an abort
 * means that allocation failed.
 */
function convertErrorsToUnavailable(methods: Required<Omit<KdfMethods, 'blocking'>>): KdfMethods {
  const toUnavailableError = (cause: unknown): Error =>
    new UnavailableError('JavaScript cannot have that much memory here.', { cause });
  return {
    blocking: true,
    deriveKey(password, call) {
      try {
        return methods.deriveKey(password, call);
      } catch (cause) {
        throw toUnavailableError(cause);
      }
    },
    deriveKeyAsync: (password, call, options) =>
      methods.deriveKeyAsync(password, call, options).catch((cause: unknown) => {
        throw options.signal?.aborted ? cause : toUnavailableError(cause);
      }),
  };
}

function createArgon2Service(type: (typeof ARGON2_TYPES)[number]): Service {
  const [deriveSync, deriveAsync] = (
    { d: [argon2d, argon2dAsync], i: [argon2i, argon2iAsync], id: [argon2id, argon2idAsync] } as const
  )[type];
  const toNobleOptions = (call: KdfParameters): object => ({
    m: call.memory,
    t: call.passes,
    p: call.parallelism,
    version: call.version ?? 19,
    key: call.secret,
    personalization: call.associatedData,
    dkLen: call.length,
    maxmem,
  });
  return kdfService(
    toServiceDefinition(
      argon2Metadata(type),
      convertErrorsToUnavailable({
        deriveKey: (password, call) => deriveSync(password, call.salt, toNobleOptions(call)),
        deriveKeyAsync: (password, call, { signal }) =>
          deriveAsync(password, call.salt, { ...toNobleOptions(call), onProgress: abortOnProgress(signal) }),
      }),
    ),
  );
}

const kdfMethodsFromGenerator = (
  work: (password: Uint8Array, call: KdfParameters) => Generator<void, Uint8Array>,
): KdfMethods => ({
  blocking: true,
  deriveKey: (password, call) => runToCompletion(work(password, call)),
  deriveKeyAsync: (password, call, { signal }) => runInTimeSlices(work(password, call), signal),
});

/** The KDFs in plain JavaScript. */
export const kdfProvider: Provider = defineProvider({
  name: 'kdf',
  priority: -300,
  services: [
    ...ARGON2_TYPES.map(createArgon2Service),
    kdfService(
      toServiceDefinition(
        SCRYPT,
        convertErrorsToUnavailable({
          deriveKey: (password, { salt, N, r, p, length }) =>
            scrypt(password, salt, { N, r, p, dkLen: length, maxmem }),
          deriveKeyAsync: (password, { salt, N, r, p, length }, { signal }) =>
            scryptAsync(password, salt, {
              N,
              r,
              p,
              dkLen: length,
              maxmem,
              onProgress: abortOnProgress(signal),
            }),
        }),
      ),
    ),
    kdfService(
      toServiceDefinition(
        { name: 'BLAKE3-KDF', status: 'recommended', parameters: ['context'] },
        { deriveKey: (secret, { context, length }) => blake3(secret, { context, dkLen: length }) },
      ),
    ),
    kdfService(
      toServiceDefinition(
        { name: 'bcrypt', status: 'recommended', parameters: ['salt', 'cost'] },
        kdfMethodsFromGenerator(bcrypt),
      ),
    ),
  ],
  derive(name, lookUp) {
    const found = parseHmacKdfName(name, lookUp);
    if (!found) return undefined;
    const { isHkdf, part, metadata } = found;
    // This HKDF gets a higher priority than OpenSSL's and WebCrypto's. HKDF hashes only a few short messages, which
    // takes less time than setting up a call to OpenSSL or WebCrypto.
    if (isHkdf)
      return kdfService(
        toServiceDefinition(
          { ...metadata, priority: -50 },
          { deriveKey: (secret, call) => hkdf(part, secret, call) },
        ),
      );
    return kdfService(
      toServiceDefinition(
        metadata,
        kdfMethodsFromGenerator((password, call) => pbkdf2(part, password, call)),
      ),
    );
  },
});
