import { DigestryError, type AlgorithmFacts, type AlgorithmName, type Provider } from '@digestry/spi';
import {
  asProvider,
  checkFields,
  checkName,
  invalidArgument,
  isError,
  keepFromProxies,
  mark,
  nameKey,
  NUMBER,
  quote,
  STANDARD_ALGORITHMS,
} from '@digestry/spi/internal';
import { isBuiltIn } from './built-in';
import type { Entry } from './catalog';
import { handleFor, type Handle } from './handle';
import { checkConflicts } from './identity';
import { newLevel, type Level } from './level';
import { lookUp } from './lookup';
import { noSuchProvider } from './not-found';
import { checkOptions, REGISTRY, type LookupOptions } from './options';
import { toRules, type Policy } from './policy';
import type { Explanation, Route } from './route';
import { RouteCache } from './route-cache';
import { swapLevels, swaps } from './swaps';

/** An algorithm that can be used, as {@link Registry.algorithms} lists it. */
export interface AlgorithmInfo extends AlgorithmFacts {
  /** The providers that can serve it, the chosen one first. */
  readonly providers: readonly string[];
}

/**
 * Leads from the name of an algorithm to a provider of it.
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
  readonly #own: Level = newLevel();
  /** This registry's level, then its ancestors'. */
  #levels: readonly Level[] = [this.#own];
  readonly #cache = new RouteCache();
  #changesWhenCached = 0;
  readonly #builtInsSeen = new Set<string>();

  /** Makes a registry that has these providers and no others. */
  constructor(providers: readonly Provider[] = []) {
    if (!Array.isArray(providers))
      throw invalidArgument('Expected a list of providers, such as [shaProvider].');
    for (const provider of providers) this.add(provider);
  }

  /**
   * Adds a provider. `priority` overrides the provider's own and its services'.
   *
   * @throws `ERR_DUPLICATE_PROVIDER` if the name is taken, unless both are the same built-in.
   */
  add(provider: Provider, options: { priority?: number } = {}): Handle {
    checkFields(options, { priority: NUMBER }, 'Options', 'ERR_INVALID_ARGUMENT');
    const entry = { provider: asProvider(provider), priority: options.priority };
    const { name } = entry.provider;
    const namesake = this.#find(name);
    if (namesake && !(isBuiltIn(provider) && isBuiltIn(namesake.provider))) {
      const message = `A provider named ${quote(name)} is already registered. Remove it first, or choose another name.`;
      throw new DigestryError('ERR_DUPLICATE_PROVIDER', message);
    }
    if (isBuiltIn(provider)) this.#builtInsSeen.add(name);
    else
      checkConflicts(
        this.#levels.map(({ catalog }) => catalog),
        entry.provider,
      );

    this.#change(({ catalog }) => catalog.add(entry));
    return handleFor(() => this.#change(({ catalog }) => catalog.remove((other) => other === entry)));
  }

  /**
   * Removes a provider from this registry. A child cannot remove its parent's.
   *
   * @throws `ERR_NO_SUCH_PROVIDER`
   */
  remove(provider: string): void {
    checkName(provider);
    if (!this.#own.catalog.find(provider)) throw noSuchProvider([this.#own], provider);
    this.#change(({ catalog }) => catalog.remove((entry) => entry.provider.name === provider));
  }

  /** Puts one provider first for one algorithm, whatever the priorities. Lookups still fail over from it. */
  prefer(algorithm: AlgorithmName, provider: string): Handle {
    checkName(provider);
    const preference = {
      algorithmKey: nameKey(this.routeWithoutSwaps(algorithm, { provider }).checkOffered().facts.name),
      provider,
    };
    this.#change((own) => (own.preferences = [preference, ...own.preferences]));
    return handleFor(() =>
      this.#change((own) => (own.preferences = own.preferences.filter((p) => p !== preference))),
    );
  }

  /** Replaces this registry's own policy. Its ancestors' policies still hold. `{}` allows everything. */
  setPolicy(policy: Policy): void {
    const rules = toRules(policy, (name) => this.route(name).facts.name);
    this.#change((own) => (own.rules = rules));
  }

  /** Makes a registry that sees this one's providers and policy, live, and changes nothing in it. */
  child(): Registry {
    const child = new Registry();
    child.#levels = [child.#own, ...this.#levels];
    return child;
  }

  /** The providers of this registry and then of its ancestors, each by priority and then the newest first. */
  providers(): Provider[] {
    const rank = ({ priority, provider }: Entry): number => priority ?? provider.priority;
    return this.#levels
      .flatMap(({ catalog }) =>
        catalog
          .entries()
          .reverse()
          .sort((a, b) => rank(b) - rank(a)),
      )
      .filter((entry) => this.#find(entry.provider.name) === entry)
      .map(({ provider }) => provider);
  }

  /** Whether the name leads to a provider that policy allows and that can serve it, if only by `hashAsync`. */
  has(algorithm: AlgorithmName, options?: LookupOptions): boolean {
    try {
      return this.explain(algorithm, options).candidates.some(
        ({ skipped }) => !skipped || skipped === 'async-only',
      );
    } catch (error) {
      if (isError(error, 'ERR_NO_SUCH_ALGORITHM') || isError(error, 'ERR_NO_SUCH_PROVIDER')) return false;
      throw error;
    }
  }

  /** The digests that synchronous calls can use under the policy. Derived names are endless, and are not listed. */
  algorithms(): AlgorithmInfo[] {
    const swapped = swapLevels().flatMap(({ catalog }) => catalog.entries().map(({ provider }) => provider));
    const services = [...this.providers(), ...swapped].flatMap((provider) => provider.services);
    const names = new Set([...STANDARD_ALGORITHMS, ...services].map(({ name }) => nameKey(name)));
    return [...names].flatMap((name) => {
      const route = this.route(name);
      const usable = route.explain().candidates.filter(({ skipped }) => !skipped);
      const { aliases, ...facts } = route.facts;
      return usable.length > 0 && facts.kind === 'digest'
        ? [{ ...facts, aliases: [...aliases], providers: usable.map((c) => c.provider) }]
        : [];
    });
  }

  /** Tries each provider of an algorithm, and says which one a synchronous call would use. */
  explain(algorithm: AlgorithmName, options?: LookupOptions): Explanation {
    checkOptions(options);
    return (options?.registry ?? this).route(algorithm, options).checkOffered().explain();
  }

  /**
   * The lookup that the facades use, with options that they have checked. Other copies of the package
   * call it and its result, so both must keep their shape for as long as the brand's version stays.
   *
   * @internal
   */
  route(name: string, options?: LookupOptions): Route {
    return swaps.open > 0 ? this.#routeWithSwaps(name, options) : this.routeWithoutSwaps(name, options);
  }

  /** @internal */
  routeWithoutSwaps(name: string, options?: LookupOptions): Route {
    const levels = this.#levels;
    let changes = 0;
    for (let i = 0; i < levels.length; i++) changes += levels[i].changes;
    if (changes !== this.#changesWhenCached) {
      this.#cache.clear();
      this.#changesWhenCached = changes;
    }
    return (typeof name === 'string' && this.#cache.get(name, options)) || this.#lookUp(name, options);
  }

  /**
   * Adds a built-in, unless it has been here before or its name is taken.
   *
   * @internal
   */
  install(builtIn: Provider): void {
    if (!this.#builtInsSeen.has(builtIn.name) && !this.#find(builtIn.name)) this.add(builtIn);
  }

  static {
    mark(this.prototype, REGISTRY);
    keepFromProxies(this);
  }

  /** These routes differ between async contexts, so they are not cached. */
  #routeWithSwaps(name: string, options: LookupOptions | undefined): Route {
    const swapped = swapLevels();
    if (swapped.length === 0) return this.routeWithoutSwaps(name, options);
    checkName(name);
    return lookUp([...swapped, ...this.#levels], name, options ?? {});
  }

  #lookUp(name: string, options: LookupOptions | undefined): Route {
    checkName(name);
    const route = lookUp(this.#levels, name, options ?? {});
    this.#cache.set(name, options, route);
    return route;
  }

  #find(provider: string): Entry | undefined {
    return this.#levels.map(({ catalog }) => catalog.find(provider)).find((entry) => entry);
  }

  #change(apply: (own: Level) => void): void {
    apply(this.#own);
    this.#own.changes++;
  }
}
