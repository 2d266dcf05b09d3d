// Decides whether an intercepted call can go to the runtime's own WebCrypto, or must go to a user's provider. The
// decision is read from the route, which is the result of looking the algorithm up in the registry.
import { takesKey } from '@digestry/facade/internal';
import { isBuiltIn, isSwapped, type Route } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { assertHostIsNotPinnedOut, pinExcludingHost } from '../policy';

const EMPTY_KEY = new Uint8Array(0);

/**
 * True if the registry selects a user's provider, or a test's replacement, instead of a built-in provider. For an
 * algorithm such as HMAC-SHA-256, overriding the inner SHA-256 counts too. Providers that cannot take a key as raw
 * bytes are ignored.
 */
export function isOverridden({ candidates }: Route): boolean {
  const first = candidates.find(({ skip, service }) => !skip && takesKey(service, EMPTY_KEY));
  return first !== undefined && (!isBuiltIn(first.provider) || (first.parts?.some(isOverridden) ?? false));
}

/**
 * True if the policy's `providers` list excludes the built-in `native` and `webcrypto` providers, which wrap the
 * runtime's own crypto. For an algorithm such as HMAC-SHA-256, the providers of the inner SHA-256 are checked.
 */
function policyExcludesRuntimeCrypto({ candidates }: Route): boolean {
  const parts = candidates.flatMap((candidate) => candidate.parts ?? []);
  if (parts.length > 0) return parts.some(policyExcludesRuntimeCrypto);
  const hostCandidates = candidates.filter(
    ({ provider }) => isBuiltIn(provider) && /^(native|webcrypto)/.test(provider.name),
  );
  return hostCandidates.length > 0 && hostCandidates.every(({ skip }) => skip === 'policy');
}

/**
 * Caches the result of `canDelegateToWebCrypto`, which never changes for a given `Route` object. Without the cache,
 * that check would take about a tenth of the time needed to verify an HMAC-signed token.
 */
const canDelegateByRoute = new WeakMap<Route, boolean>();

export function canDelegateToWebCrypto(route: Route): boolean {
  let isAllowed = canDelegateByRoute.get(route);
  if (isAllowed === undefined) {
    isAllowed =
      !isOverridden(route) &&
      !policyExcludesRuntimeCrypto(route) &&
      !pinExcludingHost(route, 'crypto.subtle');
    canDelegateByRoute.set(route, isAllowed);
  }
  return isAllowed;
}

/** True if a test has replaced the algorithm, or an inner one such as the SHA-256 in HMAC-SHA-256. */
export function hasSwap({ candidates }: Route): boolean {
  return candidates.some(({ provider, parts }) => isSwapped(provider) || parts?.some(hasSwap));
}

/**
 * If Digestry cannot read a key's bytes, as with a non-extractable `CryptoKey`, only the runtime's WebCrypto can
 * compute the call. Call this function before falling back to WebCrypto for that reason. It throws if a pin or the
 * policy excludes the runtime's own crypto. It also throws if a test has replaced the algorithm, because WebCrypto would
 * silently run the real algorithm instead.
 */
export function assertMayFallBackToWebCrypto(route: Route): void {
  const { name } = route.facts;
  if (hasSwap(route)) {
    throw new DigestryError(
      'ERR_UNSUPPORTED',
      `A swap is in the way of ${name}, and cannot have the bytes of this CryptoKey. Import the key after interceptCrypto(), or make it extractable.`,
    );
  }
  assertHostIsNotPinnedOut(route, 'crypto.subtle');
  if (policyExcludesRuntimeCrypto(route)) {
    throw new DigestryError(
      'ERR_POLICY_DENIED',
      `Only the host can compute ${name} with this CryptoKey, and the policy's providers do not include webcrypto.`,
    );
  }
}
