// A route is the result of a lookup: an algorithm, and the services that may compute it. Other copies of the
// package in the same process read these objects, so their field names and string values must not change.
import type { AlgorithmFacts, DigestryError, Provider, UnavailableError } from '@digestry/spi';
import type { Offer } from './layer';
import type { Capability, LookupRequest } from './request';

/** Why a provider is skipped, as `registry.explain()` reports it. */
export type SkipReason = 'unavailable' | 'policy' | 'capability' | 'async-only';

/**
 * The failure reason for a service that cannot take this call's arguments, such as one that needs a `CryptoKey` but was
 * given bytes. If every provider fails, the other providers' reasons decide the error code. Do not change the string,
 * because other installed copies of this package compare against it.
 */
export const WRONG_ARGUMENTS = 'misfit';

/** Why a provider did not handle one particular call. */
export type MissReason = SkipReason | typeof WRONG_ARGUMENTS;

/** One service that a call may try. */
export interface Candidate extends Offer {
  /** The provider's name, as lookups and policies spell it. */
  readonly name: string;
  readonly priority: number;
  /** The lookup results for the algorithms that this service is built from, such as SHA-256 for HMAC-SHA-256. */
  readonly parts: readonly Route[] | undefined;
  /**
   * The reason why this service can never handle this algorithm with these options. Once a reason is set, calls skip
   * the service.
   */
  skip: SkipReason | undefined;
  /** Why this service declined the most recent call. The error message includes this reason if every provider fails. */
  miss: MissReason | UnavailableError | undefined;
  /**
   * Digestry checks the first few text digests from a service for invalid characters, and then stops to save time. This
   * field counts the checks made so far for each encoding, such as hex.
   */
  readonly counts: Partial<Record<string, number>>;
  /** The facade caches the service's one-shot function for each output here. An older copy's candidates lack the field. */
  shortcuts?: object;
}

/** An algorithm, and its providers in the order in which they are tried. */
export interface Route extends ConfigurationHooks {
  readonly facts: AlgorithmFacts;
  /** True if the algorithm's name yields to a user's own, as CRC-32 does. Read it through `isNewerBuiltIn`. */
  readonly givesWay: boolean;
  /** True if the caller used a protocol's name, such as HS256. Checksum lists and node:crypto do not know those. */
  readonly isProtocolName?: boolean;
  readonly outputLength: number;
  readonly require: readonly Capability[];
  /** The call's algorithm parameters, such as a seed, or `undefined` if it has none. */
  readonly parameters: Readonly<Record<string, unknown>> | undefined;
  readonly candidates: readonly Candidate[];
  /** The providers that the algorithm is pinned to. An older copy's routes lack this field and the next. */
  readonly pins?: readonly string[];
  /** The providers that a pin excludes. They are kept out of `candidates`, so that no caller can try them. */
  readonly excluded?: readonly Candidate[];
  /** For a MAC or a KDF, the providers that have a `resolveKey`, or `undefined` if none has. */
  readonly keyResolvers?: readonly Provider[];
  /** The error message, if a policy denies the algorithm. */
  readonly ban: string | undefined;
  /** Creates the error to throw when `candidates` is empty. */
  readonly absence: () => DigestryError;
}

/**
 * What a configuration file adds to a route, where it has something to say about the algorithm. The hooks are fields of
 * the route itself, because older copies of the package set and call all three there.
 */
interface ConfigurationHooks {
  /** Returns the route for the npm package that is making the call, since the file can exempt some packages. */
  readonly forCaller?: (route: Route) => Route;
  /** Warns that the file denies the algorithm. Call it just before computing, so that a mere lookup does not warn. */
  readonly onUse?: () => void;
  /** Returns true if the file lets the calling package use an algorithm that OpenSSL refuses in FIPS mode. */
  readonly allowsOutsideFips?: () => boolean;
}

/**
 * The policy from a configuration file. This policy is enforced in addition to the registry's own, so a program cannot
 * lift the file's restrictions by calling `setPolicy`.
 */
export interface Overlay {
  /**
   * Throws if the configuration file denies an algorithm that Node's OpenSSL supports but the registry does not know.
   * Pass `isListing: true` when only listing algorithms, so that the denial is not reported as an attempted use.
   */
  checkUnknown(name: string, isListing: boolean): void;
  /** Applies the configuration file's policy to the result of an uncached lookup, and returns the result to use. */
  review(route: Route, request: LookupRequest): Route;
}
