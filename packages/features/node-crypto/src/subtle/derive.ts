// Implements `subtle.deriveBits` and `subtle.deriveKey` for PBKDF2 and HKDF. The call goes to the runtime's
// WebCrypto, unless the registry selects a user's provider or the policy excludes the runtime's own crypto.
import { deriveOnRoute, showKeys } from '@digestry/key-derivation/internal';
import { asProviderCall } from '@digestry/registry/internal';
import { toBufferSource, toUnsignedLong, toUsableKey } from './arguments';
import type { SubtleCall } from './call';
import { isProvidersOwnCall, trackProviderCall } from './pending-calls';
import { assertMayFallBackToWebCrypto, canDelegateToWebCrypto } from './routes';

/** The algorithms whose keys `importKey` accepts in the format `raw`. Newer algorithms need the format `raw-secret`. */
const RAW_FORMAT_ALGORITHMS = /^(AES-(CBC|CTR|GCM|KW)|HMAC)$/;

/** Disables Digestry's limits on the memory and work of a key derivation, because WebCrypto has no such limits. */
const NO_LIMITS = { memoryBytes: Infinity, work: Infinity };

type KdfInputs = { salt: Uint8Array; iterations: number } | { salt: Uint8Array; info: Uint8Array };

function parametersOf(kdf: string, algorithm: unknown): KdfInputs | undefined {
  const given: Record<string, unknown> = Object(algorithm);
  const salt = toBufferSource(given.salt)?.slice();
  if (kdf === 'HKDF') {
    const info = toBufferSource(given.info)?.slice();
    return salt && info && { salt, info };
  }
  const iterations = toUnsignedLong(given.iterations);
  return salt && iterations ? { salt, iterations } : undefined;
}

export function derive(call: SubtleCall, usage: 'deriveBits' | 'deriveKey'): Promise<unknown> {
  const { args, route, keys, subtle } = call;
  const kdf = route.facts.name.split('-')[0];
  if (route.keyResolvers)
    showKeys(route, keys.cached(args[1] as CryptoKey), parametersOf(kdf, args[0]) ?? {});
  if (canDelegateToWebCrypto(route)) return call.callWebCrypto();
  const parameters = parametersOf(kdf, args[0]);
  const key = toUsableKey(args[1], kdf, usage);
  if (!parameters || !key || isProvidersOwnCall(parameters.salt)) return call.callWebCrypto();
  const secret = keys.cached(key);
  if (!secret) {
    assertMayFallBackToWebCrypto(route);
    return call.callWebCrypto();
  }

  // First run the same call in the runtime's WebCrypto with only one iteration, which is cheap. That validates the
  // remaining arguments, and its result shows how many bytes the provider must derive.
  const { name, hash, salt, info }: Record<string, unknown> = Object(args[0]);
  const validationCall = call.callWebCrypto([{ name, hash, salt, info, iterations: 1 }, ...args.slice(1)]);
  const options = { registry: call.registry, limits: NO_LIMITS };
  const compute = async (length: number): Promise<ArrayBuffer> => {
    if (length === 0) return new ArrayBuffer(0);
    return (
      await trackProviderCall(parameters.salt, () =>
        deriveOnRoute(route, secret, { ...parameters, length }, options),
      )
    ).buffer;
  };
  if (usage === 'deriveBits') return validationCall.then((bits) => compute((bits as ArrayBuffer).byteLength));
  return validationCall.then(async (sampleKey) => {
    const { algorithm, extractable, usages } = sampleKey as CryptoKey & { algorithm: { length?: number } };
    const bits = await compute(Math.ceil((algorithm.length ?? 256) / 8));
    const format = (RAW_FORMAT_ALGORITHMS.test(algorithm.name) ? 'raw' : 'raw-secret') as 'raw';
    // Digestry's patch on `importKey` keeps a copy of each key's bytes for providers to use. `asProviderCall` bypasses
    // that patch, so that a non-extractable derived key stays unreadable, as it would be if WebCrypto had derived it.
    return asProviderCall(() => subtle.importKey(format, bits, algorithm, extractable, usages));
  });
}
