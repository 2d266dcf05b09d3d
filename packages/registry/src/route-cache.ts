import type { Layer } from './layer';
import { definedParameters, type LookupRequest } from './request';
import type { Route } from './route';

/**
 * The cache is cleared when it holds this many lookup results. Without a limit it could grow forever, because callers
 * can make up endless spellings and combinations, such as "MD5+SHA-1".
 */
const MAX_ROUTES = 512;

type AlgorithmParameters = LookupRequest['parameters'];

function hasParameterNames(parameters: AlgorithmParameters, names: readonly string[]): boolean {
  let count = 0;
  for (const name in parameters) if (name !== names[count++]) return false;
  return count === names.length;
}

interface CacheEntry {
  withoutOptions: Route | undefined;
  readonly withOptions: {
    readonly request: LookupRequest;
    readonly capabilities: string | undefined;
    readonly parameterNames: readonly string[];
    readonly route: Route;
  }[];
}

/**
 * Caches lookup results ("routes"), keyed by the algorithm name as the caller spelled it. Results for the
 * same name are told apart by comparing their options field by field, which is five times as fast as building
 * a string key.
 */
export class RouteCache {
  readonly #byName = new Map<string, CacheEntry>();
  #routeCount = 0;

  // The most recent entry is kept outside the Map, because most programs use one name repeatedly. Even
  // `Map.get` costs a tenth as much as hashing a short message.
  #lastName = '';
  #lastEntry: CacheEntry | undefined;

  /**
   * Separate caches for lookups that are made while a test's fake providers ("swaps") are active. Swaps can be nested,
   * and the WeakMap is keyed by the innermost one, so each cache is garbage-collected together with that swap.
   */
  #cachesBySwap: WeakMap<Layer, { readonly swaps: readonly Layer[]; readonly cache: RouteCache }> | undefined;

  /**
   * Gets or creates the cache to use while exactly these swaps (a test's fake providers, innermost first) are active.
   * Swaps change what a lookup returns, so those results must stay out of the main cache.
   */
  cacheForSwaps(swaps: readonly Layer[]): RouteCache {
    const known = (this.#cachesBySwap ??= new WeakMap()).get(swaps[0]);
    if (known?.swaps.length === swaps.length && swaps.every((swap, i) => swap === known.swaps[i]))
      return known.cache;
    const cache = new RouteCache();
    this.#cachesBySwap.set(swaps[0], { swaps, cache });
    return cache;
  }

  get(name: string, request: LookupRequest | undefined): Route | undefined {
    if (name !== this.#lastName || this.#lastEntry === undefined) {
      this.#lastName = name;
      this.#lastEntry = this.#byName.get(name);
    }
    return request === undefined
      ? this.#lastEntry?.withoutOptions
      : this.#lastEntry && findCachedRoute(this.#lastEntry, request);
  }

  set(name: string, request: LookupRequest | undefined, route: Route): void {
    if (this.#routeCount++ >= MAX_ROUTES) this.clear();
    const routes = this.#byName.get(name) ?? { withoutOptions: undefined, withOptions: [] };
    this.#byName.set(name, routes);
    if (!request) return void (routes.withoutOptions = route);
    const { provider, outputLength, usedForSecurity, isBatch, isAsync, via } = request;
    // Parameter values may be secret and differ between calls, so they are not cached.
    const cached = { ...route, parameters: undefined };
    routes.withOptions.push({
      request: { provider, outputLength, usedForSecurity, isBatch, isAsync, via },
      capabilities: request.require?.join(),
      parameterNames: Object.keys(definedParameters(request) ?? {}),
      route: cached,
    });
  }

  clear(): void {
    this.#routeCount = 0;
    this.#lastEntry = this.#cachesBySwap = undefined;
    this.#byName.clear();
  }
}

function findCachedRoute({ withOptions }: CacheEntry, wanted: LookupRequest): Route | undefined {
  const parameters = wanted.parameters && definedParameters(wanted);
  const capabilities = wanted.require?.join();
  for (let i = 0; i < withOptions.length; i++) {
    const cached = withOptions[i];
    const { request, route } = cached;
    const isSame =
      request.provider === wanted.provider &&
      request.outputLength === wanted.outputLength &&
      request.usedForSecurity === wanted.usedForSecurity &&
      request.isBatch === wanted.isBatch &&
      request.isAsync === wanted.isAsync &&
      request.via === wanted.via &&
      cached.capabilities === capabilities &&
      hasParameterNames(parameters, cached.parameterNames);
    if (isSame) return parameters ? { ...route, parameters } : route;
  }
  return undefined;
}
