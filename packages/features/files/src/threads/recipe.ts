// A recipe is plain data that tells a worker thread which algorithm and provider the calling thread chose. The
// worker uses that choice directly, so it needs no copy of the registry's policy or provider preferences.
import { hashToHex, chooseCandidate } from '@digestry/facade/internal';
import { Registry, registry } from '@digestry/registry';
import { isBuiltIn, isUnderSwap, type Route } from '@digestry/registry/internal';
import type { Provider } from '@digestry/spi';
import { describeModule, importProvider, type ProviderModule } from '@digestry/workers';

export interface Recipe {
  readonly algorithm: string;
  readonly outputLength: number;
  readonly provider: string;
  readonly module: ProviderModule | undefined;
  /**
   * The calling thread's digest of a fixed test message. The worker hashes the same message. If the two digests
   * differ, the worker has loaded the wrong provider.
   */
  readonly probeDigest: string;
}

const PROBE_MESSAGE = 'digestry';

const recipeCache = new WeakMap<Route, Recipe | undefined>();

function createRecipe(route: Route): Recipe | undefined {
  const { provider, parts } = chooseCandidate(route);
  // A worker cannot recreate three things: an algorithm composed of others (`parts`), parameters (which may
  // be any object), and a custom provider with no `module` to import.
  if (parts || route.parameters || !(provider.module ?? isBuiltIn(provider))) return undefined;
  const { facts, outputLength } = route;
  return {
    algorithm: facts.name,
    outputLength,
    provider: provider.name,
    module: describeModule(provider),
    probeDigest: hashToHex(route, PROBE_MESSAGE),
  };
}

/**
 * Describes the chosen algorithm and provider as plain data that can be sent to a worker. Returns `undefined`
 * if only the calling thread can run the algorithm.
 */
export function recipeFor(route: Route): Recipe | undefined {
  if (isUnderSwap()) return undefined;
  if (!recipeCache.has(route)) recipeCache.set(route, createRecipe(route));
  return recipeCache.get(route);
}

async function loadProvider({ provider, module }: Recipe): Promise<Provider> {
  if (module === undefined) return registry.providers().find(({ name }) => name === provider)!;
  return importProvider(module);
}

/** Runs in a worker. Loads the provider that the calling thread chose, and looks up the algorithm in it. */
export async function loadRouteFromRecipe(recipe: Recipe): Promise<Route> {
  const { algorithm, provider, outputLength, probeDigest } = recipe;
  const route = new Registry([await loadProvider(recipe)]).route(algorithm, { provider, outputLength });
  if (hashToHex(route, PROBE_MESSAGE) !== probeDigest)
    throw new Error(`The worker's ${provider} is not the caller's.`);
  return route;
}
