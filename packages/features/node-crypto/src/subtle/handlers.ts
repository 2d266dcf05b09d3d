// Creates the handlers for the patched methods of `crypto.subtle`. Each handler checks the policy, and then gives the
// call either to a provider or to the runtime's own WebCrypto.
import type { Registry } from '@digestry/registry';
import { isRefusedByFips, mustStayInFips } from '../fips';
import { ENTRY_POINTS, type AlgorithmUse } from '../host/entry-points';
import { hostSubtle } from '../host/modules';
import type { Handler } from '../host/patcher';
import { assertHostIsNotPinnedOut, checkUse } from '../policy';
import type { SubtleCall } from './call';
import { derive } from './derive';
import { digest } from './digest';
import { hmac } from './hmac';
import { KeyBytes } from './keys';

/**
 * Maps each `crypto.subtle` method to a pair: the name prefixes of the algorithms that providers can compute for it
 * (`''` for plain digests), and the function that handles such a call.
 */
const OPERATIONS: Record<string, [readonly string[], (call: SubtleCall) => Promise<unknown>]> = {
  digest: [[''], digest],
  sign: [['HMAC-'], (call) => hmac(call, 'sign')],
  verify: [['HMAC-'], (call) => hmac(call, 'verify')],
  deriveBits: [['PBKDF2-', 'HKDF-'], (call) => derive(call, 'deriveBits')],
  deriveKey: [['PBKDF2-', 'HKDF-'], (call) => derive(call, 'deriveKey')],
};

export function subtleHandlers(
  registry: Registry,
  outsideFips: boolean,
  shouldCheckPolicy: (use: AlgorithmUse) => boolean,
): Record<string, Handler> {
  const subtle = hostSubtle();
  if (!subtle) return {};
  const keys = new KeyBytes(subtle);
  const handlers: Record<string, Handler> = {
    importKey: (replaced, self, args) => keys.importKey(() => Reflect.apply(replaced, self, args), args),
  };

  for (const entry of ENTRY_POINTS.filter(
    ({ owner, name }) => owner === 'crypto.subtle' && name in OPERATIONS,
  )) {
    const [prefixes, operation] = OPERATIONS[entry.name];
    handlers[entry.name] = (replaced, self, args) => {
      const callWebCrypto = (given: readonly unknown[] = args): Promise<unknown> =>
        Reflect.apply(replaced, self, given) as Promise<unknown>;
      try {
        const use = entry.useOf(args);
        const route = use && shouldCheckPolicy(use) ? checkUse(registry, use) : undefined;
        if (!route || self !== subtle) return callWebCrypto();
        if (use!.via === 'signature' || !prefixes.includes(use!.prefix)) {
          assertHostIsNotPinnedOut(route, use!.via);
          return callWebCrypto();
        }
        const digestName = use!.name as string;
        // What OpenSSL refuses in FIPS mode goes to the runtime, which reports its own error.
        if (mustStayInFips(route, outsideFips) && isRefusedByFips(use!)) return callWebCrypto();
        return operation({ args, digestName, route, registry, keys, subtle, callWebCrypto });
      } catch (error) {
        // WebCrypto's methods report every error by rejecting their promise, and never throw synchronously.
        return Promise.reject(error);
      }
    };
  }
  return handlers;
}
