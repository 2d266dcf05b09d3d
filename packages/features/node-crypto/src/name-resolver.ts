// Resolves an algorithm name passed to node:crypto in the registry, and decides whether Node can handle the
// call.
import { isError } from '@digestry/base';
import { takesKey } from '@digestry/facade/internal';
import type { Registry } from '@digestry/registry';
import { isBuiltIn, type Candidate, type LookupRequest, type Route } from '@digestry/registry/internal';
import { mustStayInFips } from './fips';
import { nodeCrypto } from './host/modules';
import { extractDigestName } from './names';
import { checkUnknownAllowed, pinExcludingHost } from './policy';
import { succeeds } from './probes';

const MAX_CACHED_NAMES = 256;
const EMPTY_KEY = new Uint8Array(0);

export interface Resolution {
  /** The name to look up in the registry, such as `HMAC-SHA256` for `createHmac('RSA-SHA256')`. */
  readonly name: string;
  /** `undefined` if the registry does not know the name. */
  route: Route | undefined;
  /**
   * True if Node should handle the call: either the registry selects OpenSSL and OpenSSL knows the caller's
   * spelling of the name, or the registry does not know the name at all.
   */
  delegatesToNode: boolean;
}

function resolvesToOpenSsl({ candidates, ban, parameters, facts }: Route): boolean {
  // Skip services that accept only key handles or only async calls, because they cannot handle a node:crypto
  // call.
  const usable = candidates.filter(({ service }) => service.create && takesKey(service, EMPTY_KEY));
  // OpenSSL computes an HMAC without Digestry's `hmac` provider, so a policy's `providers` need not list that.
  const unlistedHmac = (): Candidate | undefined =>
    facts.kind === 'mac' && !ban && !parameters
      ? usable.find(({ provider }) => isBuiltIn(provider))
      : undefined;
  const first = usable.find(({ skip }) => !skip) ?? unlistedHmac();
  return (
    first !== undefined &&
    isBuiltIn(first.provider) &&
    (first.parts?.every(resolvesToOpenSsl) ?? first.name === 'native')
  );
}

export class NameResolver {
  readonly #registry: Registry;
  readonly #prefix: string;
  readonly #probe: (name: string) => unknown;
  readonly #cache = new Map<string, Resolution>();
  #lastName = '';
  #lastResolution: Resolution | undefined;

  /**
   * `prefix` is prepended to each digest name before the lookup: with `HMAC-`, `sha256` is looked up as
   * `HMAC-sha256`. `probe` tries a name in Node, and throws if Node rejects it.
   */
  constructor(registry: Registry, prefix: string, probe: (name: string) => unknown) {
    this.#registry = registry;
    this.#prefix = prefix;
    this.#probe = probe;
  }

  /**
   * Looks up a name that was passed to `node:crypto`. `getHashes` sets `isListing`, because it only tests which names
   * work. The flag suppresses the warning that the program uses a denied algorithm.
   */
  resolve(nodeName: string, lookup?: LookupRequest, isListing = false): Resolution {
    const resolution =
      nodeName === this.#lastName && this.#lastResolution
        ? this.#lastResolution
        : this.#getOrCreateResolution(nodeName);
    let route;
    try {
      route = this.#registry.route(resolution.name, lookup);
    } catch (error) {
      if (!isError(error, 'ERR_NO_SUCH_ALGORITHM') && !isError(error, 'ERR_LIMIT_EXCEEDED')) throw error;
      return this.#resolveUnknownName(resolution.name, nodeName, isListing);
    }
    // Code that was written for Node must get Node's answer for a name such as S256.
    if (route.isProtocolName && !succeeds(this.#probe, nodeName))
      return this.#resolveUnknownName(resolution.name, nodeName, isListing);
    // Recompute `delegatesToNode` only if the lookup's result has changed. The registry returns the same `route` object
    // for a name until the registry itself changes, for example when a provider is added.
    if (route !== resolution.route) {
      resolution.delegatesToNode =
        resolvesToOpenSsl(route) &&
        !pinExcludingHost(route, 'node:crypto') &&
        succeeds(this.#probe, nodeName);
      resolution.route = route;
    }
    return resolution;
  }

  /** In FIPS mode, throws OpenSSL's own error if OpenSSL refuses the algorithm and no `outsideFips` applies. */
  checkFips(nodeName: string, route: Route, outsideFips: boolean): void {
    if (mustStayInFips(route, outsideFips)) this.#probe(nodeName);
  }

  #getOrCreateResolution(nodeName: string): Resolution {
    if (this.#cache.size >= MAX_CACHED_NAMES) this.#cache.clear();
    this.#lastResolution = this.#cache.get(nodeName) ?? {
      name: this.#prefix + extractDigestName(nodeName),
      route: undefined,
      delegatesToNode: false,
    };
    this.#lastName = nodeName;
    this.#cache.set(nodeName, this.#lastResolution);
    return this.#lastResolution;
  }

  /**
   * Handles a name that the registry does not know. Throws if Node knows the name but the policy denies algorithms that
   * the registry does not know. Otherwise the call is left to Node, which computes the algorithm or throws its own
   * error.
   */
  #resolveUnknownName(name: string, nodeName: string, isListing: boolean): Resolution {
    if (succeeds(this.#probe, nodeName)) checkUnknownAllowed(this.#registry, name, isListing);
    return { name, route: undefined, delegatesToNode: nodeCrypto !== undefined };
  }
}
