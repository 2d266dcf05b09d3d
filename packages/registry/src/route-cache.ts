import { parametersOf, type Needs } from './needs';
import type { Route } from './route';

/** Spellings and derived names are endless, so a full cache starts again. */
const MOST_ROUTES = 512;

/** The needs that are lists, as text. Most calls have none, and spare the cost of making it. */
function listsOf(needs: Needs): string {
  if (needs.require === undefined && needs.parameters === undefined) return '';
  return JSON.stringify([needs.require, Object.keys(parametersOf(needs) ?? {})]);
}

interface Routes {
  plain: Route | undefined;
  readonly others: { readonly needs: Needs; readonly lists: string; readonly route: Route }[];
}

/** Routes by the name as it was typed. Comparing needs one by one is five times as quick as making a key of them. */
export class RouteCache {
  readonly #byName = new Map<string, Routes>();
  #size = 0;

  // Most programs ask for one name again and again, and even a Map.get is a tenth of a short hash.
  #lastName = '';
  #last: Routes | undefined;

  get(name: string, needs: Needs | undefined): Route | undefined {
    if (name !== this.#lastName || this.#last === undefined) {
      this.#lastName = name;
      this.#last = this.#byName.get(name);
    }
    return needs === undefined ? this.#last?.plain : this.#last && find(this.#last, needs);
  }

  set(name: string, needs: Needs | undefined, route: Route): void {
    if (this.#size++ >= MOST_ROUTES) this.clear();
    const routes = this.#byName.get(name) ?? { plain: undefined, others: [] };
    this.#byName.set(name, routes);
    if (!needs) return void (routes.plain = route);
    const { provider, outputLength, usedForSecurity, isBatch } = needs;
    // A parameter's value may be secret, and belongs to one call.
    const kept = { ...route, parameters: undefined };
    routes.others.push({
      needs: { provider, outputLength, usedForSecurity, isBatch },
      lists: listsOf(needs),
      route: kept,
    });
  }

  clear(): void {
    this.#size = 0;
    this.#last = undefined;
    this.#byName.clear();
  }
}

function find({ others }: Routes, asked: Needs): Route | undefined {
  const askedLists = listsOf(asked);
  for (let i = 0; i < others.length; i++) {
    const { needs, lists, route } = others[i];
    const isSame =
      needs.provider === asked.provider &&
      needs.outputLength === asked.outputLength &&
      needs.usedForSecurity === asked.usedForSecurity &&
      needs.isBatch === asked.isBatch &&
      lists === askedLists;
    if (isSame) return asked.parameters ? { ...route, parameters: parametersOf(asked) } : route;
  }
  return undefined;
}
