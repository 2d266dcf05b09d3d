// The rule for FIPS mode: an intercepted call does not fail over from OpenSSL to another provider, unless the user has
// asked for that with `outsideFips`.
import type { Route } from '@digestry/registry/internal';
import type { AlgorithmUse } from './host/entry-points';
import { nodeCrypto } from './host/modules';
import { nodeSpelling } from './names';
import { probeHash, probeScrypt, succeeds } from './probes';

export const isFipsMode = (): boolean => Boolean(nodeCrypto?.getFips?.());

/** True in FIPS mode, unless the option `outsideFips` or a configuration file's exception applies to this call. */
export function mustStayInFips(route: Route, outsideFips: boolean): boolean {
  return !outsideFips && isFipsMode() && !route.allowsOutsideFips?.();
}

/** True if OpenSSL is in FIPS mode and refuses an algorithm that `outsideFips` could get from another provider. */
export function isRefusedByFips({ via, name }: AlgorithmUse): boolean {
  if (!isFipsMode() || via === 'signature' || typeof name !== 'string' || /^(argon2|kmac)/i.test(name))
    return false;
  return !succeeds(
    name === 'scrypt' ? probeScrypt : probeHash,
    via === 'crypto.subtle' ? nodeSpelling(name) : name,
  );
}
