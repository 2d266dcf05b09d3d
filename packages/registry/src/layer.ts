import { nameKey, namesOf } from '@digestry/base';
import type { Provider, Service } from '@digestry/spi';
import { STANDARD_BY_NAME } from '@digestry/spi/internal';
import { fullName } from './built-in';
import type { Policy } from './policy';

/** A provider that was added to a registry, with the priority that was passed to `add`, if any. */
export interface Registration {
  readonly provider: Provider;
  readonly priority?: number;
}

/** One service of a registered provider. */
export interface Offer extends Registration {
  readonly service: Service;
}

/**
 * A set of providers, with its preferences and policy. Each registry has one layer, and so does each swap (a provider
 * that a test installs to override all others). A lookup searches the swaps, then the registry, then its parents. Do
 * not rename the members, because other installed copies of this package use them.
 */
export class Layer {
  /**
   * The choices made with `registry.prefer()`, newest first. `algorithm` is the canonical name, normalized by
   * `nameKey`.
   */
  preferences: readonly { readonly algorithm: string; readonly provider: string; readonly only?: boolean }[] =
    [];
  /** The names given with `registry.alias()`. `alias` is normalized by `nameKey`. An older copy's layers lack this. */
  aliases?: readonly { readonly alias: string; readonly target: string }[];
  policy: Policy = {};
  /**
   * A counter that is incremented on every change. A child registry clears its cache when this counter moves, so a
   * parent does not have to notify its children.
   */
  changes = 0;
  readonly isSwap: boolean;
  /**
   * The registrations, newest first. If a built-in was added more than once, the newest registration is used.
   */
  #registrations: Registration[] = [];
  /** An index of this layer's services by normalized name or alias. The index is built on first use. */
  #index: Map<string, Offer[]> | undefined;

  constructor(isSwap = false) {
    this.isSwap = isSwap;
  }

  add(registration: Registration): this {
    if (this.find(fullName(registration.provider))) this.#index = undefined;
    this.#registrations.unshift(registration);
    if (this.#index) addToIndex(this.#index, registration);
    return this;
  }

  remove(shouldRemove: (registration: Registration) => boolean): void {
    this.#registrations = this.#registrations.filter((registration) => !shouldRemove(registration));
    this.#index = undefined;
  }

  /** Finds a registration by the provider's `fullName`. */
  find(name: string): Registration | undefined {
    return this.#registrations.find(({ provider }) => fullName(provider) === name);
  }

  /** Returns one registration for each provider, newest first. */
  additions(): Registration[] {
    return onePerProvider(this.#registrations);
  }

  /** The services that have this name, alias or OID, newest first. */
  offers(name: string): readonly Offer[] {
    if (!this.#index) {
      this.#index = new Map();
      for (const registration of this.additions().reverse()) addToIndex(this.#index, registration);
    }
    return this.#index.get(nameKey(name)) ?? [];
  }
}

/**
 * Returns the names under which a service is indexed. The standard aliases and OID of an algorithm such as SHA-256 are
 * left out, because `standardAlgorithm` already maps them to the canonical name. Most names of the built-in services
 * are of that sort, so leaving them out makes the index quicker to build.
 */
function indexedNames(service: Service): readonly string[] {
  const standard = STANDARD_BY_NAME.get(service.name);
  return standard ? [service.name, ...service.aliases.slice(standard.aliases.length)] : namesOf(service);
}

function addToIndex(index: Map<string, Offer[]>, { provider, priority }: Registration): void {
  for (const service of provider.services) {
    const offer: Offer = { provider, priority, service };
    indexedNames(service).forEach((name) => {
      const key = nameKey(name);
      const offers = index.get(key) ?? [];
      if (offers[0] !== offer) index.set(key, [offer].concat(offers));
    });
  }
}

/** Removes duplicates, keeping the first item for each provider. */
export function onePerProvider<Item extends Registration>(items: readonly Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ provider }) => !seen.has(fullName(provider)) && seen.add(fullName(provider)));
}

/**
 * Returns the name that lookups and policies use for a provider. That is its plain name, except that a
 * built-in is called "digestry:name" when a user's provider has the same name.
 */
export function providerName(layers: readonly Layer[], provider: Provider): string {
  const full = fullName(provider);
  return full !== provider.name && layers.some((layer) => layer.find(provider.name)) ? full : provider.name;
}

export function providerNames(layers: readonly Layer[]): string[] {
  return layers.flatMap((layer) => layer.additions().map(({ provider }) => providerName(layers, provider)));
}
