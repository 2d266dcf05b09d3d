import { cacheKey, type LookupOptions } from './options';
import type { Route } from './route';

/** Spellings and derived names are endless, so a full cache starts again. */
const MOST_ROUTES = 512;

/** Routes by the name as it was typed, so that a repeated lookup is one `Map.get`. */
export class RouteCache {
  readonly #plain = new Map<string, Route>();
  readonly #withOptions = new Map<string, Route>();

  // Most programs ask for one name again and again, and even a Map.get is a tenth of a short hash.
  #lastName = '';
  #lastRoute: Route | undefined;

  get(name: string, options: LookupOptions | undefined): Route | undefined {
    if (options !== undefined && matters(options)) return this.#withOptions.get(cacheKey(name, options));
    if (name !== this.#lastName || this.#lastRoute === undefined) {
      this.#lastName = name;
      this.#lastRoute = this.#plain.get(name);
    }
    return this.#lastRoute;
  }

  set(name: string, options: LookupOptions | undefined, route: Route): void {
    if (this.#plain.size + this.#withOptions.size >= MOST_ROUTES) this.clear();
    if (matters(options)) this.#withOptions.set(cacheKey(name, options), route);
    else this.#plain.set(name, route);
  }

  clear(): void {
    this.#lastRoute = undefined;
    this.#plain.clear();
    this.#withOptions.clear();
  }
}

function matters(options: LookupOptions | undefined): options is LookupOptions {
  return (
    (options?.provider ?? options?.outputLength ?? options?.require ?? options?.usedForSecurity) !== undefined
  );
}
