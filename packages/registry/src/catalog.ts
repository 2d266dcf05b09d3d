import type { Provider, Service } from '@digestry/spi';
import { nameKey, namesOf } from '@digestry/spi/internal';

/** One addition of a provider to a registry. */
export interface Entry {
  readonly provider: Provider;
  /** The priority given to `add`, if any. */
  readonly priority?: number;
}

/** A service, and the addition that brought it. */
export interface Offer {
  readonly entry: Entry;
  readonly service: Service;
}

export function priorityOf({ entry, service }: Offer): number {
  return entry.priority ?? service.priority ?? entry.provider.priority;
}

/** The providers of one registry, without its parent's, indexed by the names that they offer. */
export class Catalog {
  /** Oldest first. A built-in may stand here more than once, and then its last entry counts. */
  #entries: Entry[] = [];
  #index: Map<string, Offer[]> | undefined;

  add(entry: Entry): void {
    if (this.find(entry.provider.name)) this.#index = undefined;
    this.#entries.push(entry);
    if (this.#index) indexEntry(this.#index, entry);
  }

  remove(isUnwanted: (entry: Entry) => boolean): void {
    this.#entries = this.#entries.filter((entry) => !isUnwanted(entry));
    this.#index = undefined;
  }

  find(providerName: string): Entry | undefined {
    return this.#entries.filter((entry) => entry.provider.name === providerName).at(-1);
  }

  /** The entries that count, oldest first. */
  entries(): Entry[] {
    const counting = new Set(new Map(this.#entries.map((entry) => [entry.provider.name, entry])).values());
    return this.#entries.filter((entry) => counting.has(entry));
  }

  /** The services that have this name, alias or OID, oldest first. */
  offers(name: string): readonly Offer[] {
    if (!this.#index) {
      this.#index = new Map();
      for (const entry of this.entries()) indexEntry(this.#index, entry);
    }
    return this.#index.get(nameKey(name)) ?? [];
  }
}

function indexEntry(index: Map<string, Offer[]>, entry: Entry): void {
  for (const service of entry.provider.services) {
    for (const key of new Set(namesOf(service).map(nameKey))) {
      const offers = index.get(key);
      if (offers) offers.push({ entry, service });
      else index.set(key, [{ entry, service }]);
    }
  }
}
