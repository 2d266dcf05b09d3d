// The registry does not know how to call a digest, a MAC or a KDF. The package that implements each of these
// kinds adds an entry to the `kinds` table, and methods such as `registry.explain()` call services through
// that entry.
import { shared } from '@digestry/base';
import { DigestryError, type ErrorCode, type Part } from '@digestry/spi';
import { describeMiss } from './call-errors';
import type { Attempt } from './failover';
import { asProviderCall } from './provider-calls';
import { WRONG_ARGUMENTS, type Candidate, type MissReason, type Route, type SkipReason } from './route';

export interface Kind {
  /** Tests whether a provider's service works, by starting a synchronous call with dummy input, or a MAC's key. */
  readonly probe: Attempt<string | object | undefined, unknown>;
  /**
   * Converts a lookup result into a building block for another algorithm, as SHA-256 is for HMAC-SHA-256.
   * Throws if this kind of algorithm cannot be used that way.
   */
  asPart(route: Route): Part;
  /** Only older copies of the package read this. Their `registry.algorithms()` lists the kinds that set it. */
  readonly isListed?: boolean;
  /**
   * True if a registered service can fall back to one that a built-in provider creates on demand. For example, if a
   * user's HMAC-SHA-256 is unavailable, the built-in HMAC-SHA-256 runs instead. The two services must have the same
   * name and output length.
   */
  readonly joinsDerived?: boolean;
}

export const kinds = shared<Record<string, Kind>>('kinds', () => ({}));

/**
 * A service such as HMAC-SHA-256 throws one of these error codes when its underlying digest cannot be used. This table
 * gives the matching reason for skipping that service.
 */
const SKIP_REASON_BY_CODE: Partial<Record<ErrorCode, SkipReason>> = {
  ERR_UNAVAILABLE: 'unavailable',
  ERR_POLICY_DENIED: 'policy',
  ERR_UNSUPPORTED: 'capability',
};

/** Why a call would skip a provider, as a code and in words. */
export interface Skip {
  readonly skipped: SkipReason;
  readonly reason: string;
}

/**
 * Tests one provider's service, and says why a real call would skip it, if it would. An unexpected error gives
 * `undefined`, because a real call would throw that error instead of skipping the provider.
 */
export function probe(route: Route, candidate: Candidate, key?: string | object): Skip | undefined {
  try {
    if (!candidate.skip && asProviderCall(() => kinds[route.facts.kind].probe(route, candidate, key)))
      return undefined;
  } catch (error) {
    const skipped = error instanceof DigestryError && SKIP_REASON_BY_CODE[error.code];
    return skipped ? { skipped, reason: error.message } : undefined;
  }
  const { skip, miss } = candidate;
  const why = skip ?? (miss as MissReason);
  return {
    skipped: why === WRONG_ARGUMENTS ? 'capability' : why,
    reason: route.ban ?? (typeof miss === 'object' ? miss.message : `It ${describeMiss(route, why)}`),
  };
}
