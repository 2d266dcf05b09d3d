// Checks a call against a registry's policy. This also covers calls that the runtime's own crypto computes instead of
// a provider, such as an RSA signature.
import { isError } from '@digestry/base';
import type { Registry } from '@digestry/registry';
import { findViolatedPin, ruleDenyingUnknown, type Route } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import type { AlgorithmUse } from './host/entry-points';
import { extractDigestName, digestInSignature } from './names';
import { probeHash, succeeds } from './probes';

/**
 * Matches the algorithm names that the runtime's WebCrypto or `argon2` might support even if the registry does not.
 * They are checked against the policy. A name that neither this pattern nor OpenSSL recognises is not checked, so
 * that the runtime rejects it with its own error.
 */
const RUNTIME_ALGORITHM_PATTERN = /^(c?sha|turboshake|kmac|kt|argon2)[\w-]{0,8}$/i;

/**
 * Call this only for an algorithm that the runtime supports but the registry does not know. Throws if the registry's
 * policy or a configuration file denies unknown algorithms, for example because it has an allow-list.
 */
export function checkUnknownAllowed(registry: Registry, name: string, isListing = false): void {
  registry.overlay?.checkUnknown(name, isListing);
  if (registry.policies().some(ruleDenyingUnknown))
    throw new DigestryError(
      'ERR_POLICY_DENIED',
      `${name} is unknown to this registry, whose policy allows only what it knows.`,
    );
}

/** Describes the pin, on the algorithm or a part of it, that keeps the runtime's own crypto from computing it. */
export function pinExcludingHost(route: Route, via: 'node:crypto' | 'crypto.subtle'): string | undefined {
  const hostProviders = via === 'node:crypto' ? /^native(-kdf)?$/ : /^(native|webcrypto)(-kdf)?$/;
  return findViolatedPin(route, (pinned) => hostProviders.test(pinned));
}

/** Call this before the runtime computes a call that no provider can take over. A pin does not cover signatures. */
export function assertHostIsNotPinnedOut(route: Route | undefined, via: AlgorithmUse['via']): void {
  const pin = route && via !== 'signature' && pinExcludingHost(route, via);
  if (pin) throw new DigestryError('ERR_POLICY_DENIED', `Only the host can compute this call. ${pin}`);
}

function findRouteAndCheckPolicy(registry: Registry, name: string, via: string): Route | undefined {
  let route;
  try {
    // The runtime itself can compute these calls, so they need no synchronous provider.
    route = registry.route(name, { via, isAsync: true });
  } catch (error) {
    if (isError(error, 'ERR_NO_SUCH_ALGORITHM') || isError(error, 'ERR_LIMIT_EXCEEDED')) return undefined;
    throw error;
  }
  if (route.isProtocolName && !succeeds(probeHash, name)) return undefined;
  route.onUse?.();
  if (route.ban) throw new DigestryError('ERR_POLICY_DENIED', route.ban);
  return route;
}

/**
 * Throws `ERR_POLICY_DENIED` if the policy denies the algorithm that a call uses. Otherwise returns the result of
 * looking the algorithm up in the registry, or `undefined` if the registry does not know the algorithm.
 */
export function checkUse(registry: Registry, { via, prefix, name }: AlgorithmUse): Route | undefined {
  if (typeof name !== 'string') return undefined;
  const digest =
    via === 'crypto.subtle' ? name : via === 'signature' ? digestInSignature(name) : extractDigestName(name);
  const route = findRouteAndCheckPolicy(registry, prefix + digest, via);
  if (route) return route;
  // The registry does not know the full name, such as HMAC-MD5, so check the digest alone. A policy that denies MD5
  // then denies HMAC-MD5 too.
  if (prefix) findRouteAndCheckPolicy(registry, digest, via);
  if (RUNTIME_ALGORITHM_PATTERN.test(name) || succeeds(probeHash, name))
    checkUnknownAllowed(registry, prefix + digest);
  return undefined;
}
