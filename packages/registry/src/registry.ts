import {
  BOOLEAN,
  checkFields,
  checkName,
  invalidArgument,
  isError,
  isText,
  optOutOfVueProxies,
  mark,
  NAME,
  nameKey,
  NUMBER,
  quote,
} from '@digestry/base';
import {
  DigestryError,
  type AlgorithmFacts,
  type AlgorithmName,
  type ErrorCode,
  type Provider,
} from '@digestry/spi';
import { asProvider, STANDARD_ALGORITHMS } from '@digestry/spi/internal';
import { fullName, isBuiltIn } from './built-in';
import { assertKnown } from './call-errors';
import { explainRoute, type Explanation } from './explain';
import { handleFor, type Handle } from './handle';
import { probe } from './kinds';
import { Layer, providerName, onePerProvider, type Registration } from './layer';
import { lookUp } from './lookup';
import { checkConflicts } from './names';
import { checkCallOptions, LOOKUP_FIELDS, REGISTRY, type Capability, type LookupRequest } from './request';
import { noSuchProvider } from './lookup-errors';
import { aliasTarget } from './other-names';
import { describePin } from './pins';
import { resolvePolicy, type Policy } from './policy';
import { asProviderCall } from './provider-calls';
import type { Overlay, Route } from './route';
import { RouteCache } from './route-cache';
import { swapLayers, swaps } from './swaps';

/** The options of every call that takes an algorithm's name. */
export interface LookupOptions {
  /** Use this provider and no other: the lookup does not fail over. */
  provider?: string;
  /** Look here instead of in the default registry. */
  registry?: Registry;
  /** The digest's length in bytes. A fixed-length algorithm, such as SHA-256, throws if asked for another length. */
  outputLength?: number;
  /** Skip providers that lack one of these capabilities. */
  require?: readonly Capability[];
  /**
   * Pass `false` if the hash has no security purpose, as with an MD5 ETag. The policy's `denyStatus` rule is then
   * ignored, but its other rules still apply.
   */
  usedForSecurity?: boolean;
  /** Algorithm parameters, such as a `seed`. Providers that do not support all of them are skipped. */
  parameters?: Readonly<Record<string, unknown>>;
}

/** An algorithm that can be used, as {@link Registry.algorithms} lists it. */
export interface AlgorithmInfo extends AlgorithmFacts {
  /** The providers that can compute this algorithm, in the order in which they are tried. */
  readonly providers: readonly string[];
}

/** The families that `algorithms()` lists for each digest. */
const DERIVED_PREFIXES = { digest: [], mac: ['HMAC-', 'Keyed-'], kdf: ['HKDF-', 'PBKDF2-'] };

/** Returns `undefined` if the lookup fails with this code. */
function unlessUnknown(lookUp: () => Route, code: ErrorCode = 'ERR_NO_SUCH_ALGORITHM'): Route | undefined {
  try {
    return lookUp();
  } catch (error) {
    if (isError(error, code)) return undefined;
    throw error;
  }
}

/**
 * Holds providers, and chooses among them when an algorithm is looked up by name.
 *
 * @example
 * ```ts
 * import { hash, registry } from 'digestry';
 *
 * const strict = registry.child();
 * strict.setPolicy({ denyStatus: ['broken'] });
 * strict.has('md5'); // => false
 * hash('sha256', 'abc', { registry: strict }).algorithm; // => 'SHA-256'
 * ```
 */
export class Registry {
  readonly #ownLayer = new Layer();
  /**
   * The providers and policies that a lookup searches: this registry's first, then each parent registry's.
   */
  #layers: readonly Layer[] = [this.#ownLayer];
  /** The topmost ancestor, which is this registry if it has no parent. */
  #root: Registry = this;
  #configFilePolicy: Overlay | undefined;
  readonly #cache = new RouteCache();
  #changeCountWhenCached = 0;
  readonly #builtInsEverAdded = new Set<string>();

  /** Makes a registry that has these providers and no others. */
  constructor(providers: readonly Provider[] = []) {
    if (!Array.isArray(providers))
      throw invalidArgument('Expected a list of providers, such as [shaProvider].');
    for (const provider of providers) this.add(provider);
  }

  /**
   * Adds a provider. The `priority` option overrides the priorities that the provider and its services declare. With
   * `replace: true`, a provider of the same name in this registry is removed first. Use that when the same code
   * registers its provider again, as after hot reloading or `jest.resetModules()`.
   *
   * @throws `ERR_DUPLICATE_PROVIDER` if the name is taken. Adding the same built-in provider twice is allowed.
   */
  add(provider: Provider, options: { priority?: number; replace?: boolean } = {}): Handle {
    checkFields(options, { priority: NUMBER, replace: BOOLEAN }, 'Options', 'ERR_INVALID_ARGUMENT');
    const registration = { provider: asProvider(provider), priority: options.priority };
    const name = fullName(registration.provider);
    const duplicate = this.#layers
      .slice(options.replace ? 1 : 0)
      .map((layer) => layer.find(name))
      .find(Boolean);
    if (duplicate && !(isBuiltIn(provider) && isBuiltIn(duplicate.provider))) {
      const advice = this.#ownLayer.find(name)
        ? 'Pass { replace: true }'
        : 'Remove it from the parent registry';
      throw new DigestryError(
        'ERR_DUPLICATE_PROVIDER',
        `A provider named ${quote(name)} is already registered. ${advice}, or choose another name.`,
      );
    }
    if (isBuiltIn(provider)) this.#builtInsEverAdded.add(name);
    else checkConflicts(this.#layers, registration.provider);

    if (options.replace) this.#ownLayer.remove((other) => fullName(other.provider) === name);
    this.#applyChange((own) => own.add(registration));
    return handleFor(() => this.#applyChange((own) => own.remove((other) => other === registration)));
  }

  /**
   * Removes a provider from this registry. A provider inherited from a parent registry cannot be removed here.
   *
   * @throws `ERR_NO_SUCH_PROVIDER`
   */
  remove(provider: string): void {
    checkName(provider);
    const target = this.#ownLayer
      .additions()
      .find((one) => providerName(this.#layers, one.provider) === provider);
    if (!target) throw noSuchProvider([this.#ownLayer], provider);
    this.#applyChange((own) => own.remove((one) => fullName(one.provider) === fullName(target.provider)));
  }

  /**
   * Makes one provider the first choice for one algorithm, regardless of priorities. If that provider is unavailable,
   * calls still fail over to the others. With `only: true`, they fail instead: the algorithm is pinned to the provider,
   * in this registry and its children. Only a test's swap outranks a pin.
   *
   * @throws `ERR_POLICY_DENIED` if `only` is set and the algorithm is already pinned to another provider.
   */
  prefer(algorithm: AlgorithmName, provider: string, options: { only?: boolean } = {}): Handle {
    checkName(provider);
    checkFields(options, { only: BOOLEAN }, 'Options', 'ERR_INVALID_ARGUMENT');
    const { facts, pins } = assertKnown(this.routeWithoutSwaps(algorithm, { provider }));
    const { only } = options;
    const pinned = only ? pins!.find((other) => other !== provider) : undefined;
    if (pinned !== undefined) throw new DigestryError('ERR_POLICY_DENIED', describePin(facts.name, pinned));
    const preference = { algorithm: nameKey(facts.name), provider, only };
    this.#applyChange((own) => (own.preferences = [preference, ...own.preferences]));
    return handleFor(() =>
      this.#applyChange((own) => (own.preferences = own.preferences.filter((p) => p !== preference))),
    );
  }

  /**
   * Gives a digest, MAC or KDF a further name, in this registry and its children. Policy, preferences and swaps see the
   * algorithm behind it.
   *
   * @throws `ERR_INVALID_ARGUMENT` if the name already means another algorithm, unless that is a built-in whose name
   * yields to your own, or if the alias would lead back to itself.
   */
  alias(name: string, algorithm: AlgorithmName): Handle {
    checkName(name);
    const target = this.routeWithoutSwaps(algorithm).facts.name;
    const refusal = (problem: string): Error => invalidArgument(`The alias ${quote(name)} ${problem}.`);
    if (!NAME[0](name)) throw refusal(`must be ${NAME[1]}`);
    const known = unlessUnknown(() => this.routeWithoutSwaps(name));
    const yields =
      known?.isProtocolName ||
      (known?.givesWay && known.candidates.some(({ provider }) => isBuiltIn(provider)));
    const isTaken = !yields || aliasTarget(this.#layers, name) !== undefined;
    if (known && isTaken && known.facts.name !== target) throw refusal(`already means ${known.facts.name}`);

    const entry = { alias: nameKey(name), target };
    this.#applyChange((own) => (own.aliases = [entry, ...(own.aliases ?? [])]));
    const handle = handleFor(() =>
      this.#applyChange((own) => (own.aliases = own.aliases!.filter((one) => one !== entry))),
    );
    const isItself = [target, algorithm].some((other) => nameKey(other) === entry.alias);
    // The lookup fails if the name is a part of its own target, as CRC-32 is of "CRC-32+MD5".
    if (!isItself && unlessUnknown(() => this.routeWithoutSwaps(name), 'ERR_LIMIT_EXCEEDED')) return handle;
    handle.remove();
    throw refusal('would lead back to itself');
  }

  /** Replaces this registry's own policy. Its ancestors' policies still hold. `{}` allows everything. */
  setPolicy(policy: Policy): void {
    const resolved = resolvePolicy(policy, (name) => this.route(name).facts.name);
    this.#applyChange((own) => (own.policy = resolved));
  }

  /**
   * Creates a child registry, which inherits this registry's providers and policy, including later changes to them.
   * Changing the child never affects this registry.
   */
  child(): Registry {
    const child = new Registry();
    child.#layers = [child.#ownLayer, ...this.#layers];
    child.#root = this.#root;
    return child;
  }

  /**
   * Lists this registry's providers, followed by the inherited ones. Within each registry, the order is highest
   * priority first, then newest first.
   */
  providers(): Provider[] {
    const rank = ({ priority, provider }: Registration): number => priority ?? provider.priority;
    const all = this.#layers.flatMap((layer) => layer.additions().sort((a, b) => rank(b) - rank(a)));
    return onePerProvider(all).map(({ provider }) => provider);
  }

  /**
   * Returns true if a provider that the policy allows can compute the algorithm, synchronously or
   * asynchronously.
   */
  has(algorithm: AlgorithmName, options?: LookupOptions): boolean {
    checkCallOptions(options);
    const route = unlessUnknown(() => (options?.registry ?? this).route(algorithm, options));
    return (
      route?.candidates.some((one) => (probe(route, one)?.skipped ?? 'async-only') === 'async-only') ?? false
    );
  }

  /**
   * Lists the digests that the policy allows in synchronous calls, or with `kind`, the MACs or the KDFs. Those include
   * the HMAC, HKDF and PBKDF2 of each digest. Other names that are built on demand, such as "MD5+SHA-1", are not listed.
   */
  algorithms(options: { kind?: 'digest' | 'mac' | 'kdf' } = {}): AlgorithmInfo[] {
    const isKind = (value: unknown): boolean => isText(value) && Object.hasOwn(DERIVED_PREFIXES, value);
    checkFields(options, { kind: [isKind, 'digest, mac or kdf'] }, 'Options', 'ERR_INVALID_ARGUMENT');
    const { kind = 'digest' } = options;
    const swapped = swapLayers().flatMap((layer) => layer.additions().map(({ provider }) => provider));
    const known = [
      ...STANDARD_ALGORITHMS,
      ...[...this.providers(), ...swapped].flatMap(({ services }) => services),
    ];
    const digests = known.filter((one) => one.kind === 'digest');
    const derived = DERIVED_PREFIXES[kind].flatMap((prefix) => digests.map(({ name }) => prefix + name));
    return [...new Set([...derived, ...known.map(({ name }) => name)].map(nameKey))].flatMap((name) => {
      const route = unlessUnknown(() => this.route(name));
      // Skip a name that now means a different algorithm, as when a user has made "CRC-32" an alias of their own.
      if (route?.facts.kind !== kind || nameKey(route.facts.name) !== name) return [];
      const { facts } = route;
      const providers = route.candidates.filter((one) => !probe(route, one)).map(({ name }) => name);
      return providers.length > 0 ? [{ ...facts, aliases: [...facts.aliases], providers }] : [];
    });
  }

  /**
   * Tries each provider of an algorithm, and says which one a synchronous call would use. For a MAC, the `key` option
   * is the key to try them with.
   */
  explain(algorithm: AlgorithmName, options?: LookupOptions & { key?: string | object }): Explanation {
    checkCallOptions(options, {
      ...LOOKUP_FIELDS,
      key: [(key) => isText(key) || Object(key) === key, 'a key'],
    });
    return explainRoute(assertKnown((options?.registry ?? this).route(algorithm, options)), options?.key);
  }

  /**
   * Looks up an algorithm and the providers to try for it. Call this only with options that have been validated. Other
   * installed copies of the package call this method too, so if you change its signature or result, also raise the
   * version number in `sharedKey`.
   *
   * @internal
   */
  route(name: string, request?: LookupRequest): Route {
    const swapped = swaps.open > 0 ? swapLayers() : undefined;
    if (!swapped?.length) return this.routeWithoutSwaps(name, request);
    const cache = this.#currentCache().cacheForSwaps(swapped);
    return routeForCallingPackage(
      cache.get(name, request) ?? this.#lookUpAndCache(cache, [...swapped, ...this.#layers], name, request),
    );
  }

  /** @internal */
  routeWithoutSwaps(name: string, request?: LookupRequest): Route {
    const cache = this.#currentCache();
    return routeForCallingPackage(
      cache.get(name, request) ?? this.#lookUpAndCache(cache, this.#layers, name, request),
    );
  }

  /**
   * Returns a function that gives the current result of `route(name, request)`. The function is faster than `route`,
   * because it keeps its last result until the registry changes, instead of searching the cache on every call.
   *
   * @internal
   */
  watchRoute(name: string, request: LookupRequest): () => Route {
    let route: Route | undefined;
    let changeCount = -1;
    return () => {
      if (swaps.open > 0) return this.route(name, request);
      const now = this.#changeCount();
      if (now !== changeCount) {
        route = this.#lookUpUncached(this.#layers, name, request);
        changeCount = now;
      }
      return routeForCallingPackage(route!);
    };
  }

  /** @internal */
  policies(): Policy[] {
    return this.#layers.map(({ policy }) => policy);
  }

  /** @internal */
  get overlay(): Overlay | undefined {
    return this.#root.#configFilePolicy;
  }

  /**
   * Applies a configuration file's policy to this registry and all of its descendants. Call this only on a registry
   * that has no parent, because lookups ignore a configuration that is set on a child.
   *
   * @internal
   */
  setOverlay(overlay: Overlay): void {
    this.#applyChange(() => (this.#configFilePolicy = overlay));
  }

  /**
   * Adds a built-in provider, unless its name is taken or this registry has had that provider before. So a built-in
   * that the user removed stays removed.
   *
   * @internal
   */
  install(builtIn: Provider): void {
    const name = fullName(builtIn);
    if (!this.#builtInsEverAdded.has(name) && !this.#ownLayer.find(name)) this.add(builtIn);
  }

  static {
    mark(this.prototype, REGISTRY);
    optOutOfVueProxies(this);
  }

  /** Counts the changes to this registry and its ancestors. */
  #changeCount(): number {
    const layers = this.#layers;
    let count = 0;
    for (let i = 0; i < layers.length; i++) count += layers[i].changes;
    return count;
  }

  /** Returns the cache of lookup results, after clearing it if this registry or an ancestor has changed. */
  #currentCache(): RouteCache {
    const count = this.#changeCount();
    if (count !== this.#changeCountWhenCached) this.#cache.clear();
    this.#changeCountWhenCached = count;
    return this.#cache;
  }

  #lookUpAndCache(
    cache: RouteCache,
    layers: readonly Layer[],
    name: string,
    request: LookupRequest | undefined,
  ): Route {
    const route = this.#lookUpUncached(layers, name, request);
    cache.set(name, request, route);
    return route;
  }

  /** Does an uncached lookup. If a configuration file is in use, its policy is applied to the result. */
  #lookUpUncached(layers: readonly Layer[], name: string, request: LookupRequest = {}): Route {
    checkName(name);
    const route = asProviderCall(() => lookUp(layers, name, request));
    return this.#root.#configFilePolicy?.review(route, request) ?? route;
  }

  #applyChange(apply: (own: Layer) => void): void {
    apply(this.#ownLayer);
    this.#ownLayer.changes++;
  }
}

const routeForCallingPackage = (route: Route): Route => (route.forCaller ? route.forCaller(route) : route);
