import { invalidArgument, isError } from '@digestry/base';
import { registry, type LookupOptions } from '@digestry/registry';
import { countUse, protocolNames, type LookupRequest, type Route } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';

type Lookup = (LookupOptions & LookupRequest) | undefined;

/**
 * Looks up an algorithm in `options.registry`, or else in the default registry. Call this only with options that have
 * been validated.
 */
export function peekRoute(name: string, options: Lookup): Route {
  return (options?.registry ?? registry).route(name, options);
}

/**
 * Reports that an algorithm is about to be computed, and returns `route` unchanged. If the `digestry audit` command is
 * running, it counts the use. If a configuration file denies the algorithm, a warning might be printed.
 */
export function noteUse(route: Route, options: Lookup): Route {
  countUse?.(route.facts, options?.usedForSecurity, options?.isAsync);
  route.onUse?.();
  return route;
}

/**
 * Looks up an algorithm that is about to be computed. Unlike {@link peekRoute}, it also reports the use to
 * `digestry audit`, and triggers a configuration file's warning if the algorithm is denied.
 */
export function routeTo(name: string, options: Lookup): Route {
  return noteUse(peekRoute(name, options), options);
}

/**
 * Looks up a MAC algorithm. The "no such algorithm" error omits `name`, because a caller who mixed up the
 * arguments would have passed the secret key as the name.
 */
export function routeToMac(name: string, options: Lookup): Route {
  try {
    return routeTo(name, options);
  } catch (error) {
    if (
      !isError(error, 'ERR_NO_SUCH_ALGORITHM') ||
      /^hmac/i.test(name) ||
      protocolNames.describeMisuse?.(name)
    )
      throw error;
    throw new DigestryError(
      error.code,
      'No provider offers this MAC. Its name, such as "HMAC-SHA-256", comes first, and then the key.',
    );
  }
}

/** Copies a call's options, including inherited ones, and marks the call as asynchronous. */
export function forAsyncCall(options: LookupOptions = {}): Lookup {
  const { provider, registry, outputLength, require, usedForSecurity, parameters } = options;
  return { provider, registry, outputLength, require, usedForSecurity, parameters, isAsync: true };
}

/** Converts an argument that is one algorithm or a list of them into a non-empty list. */
export function toAlgorithmList<Name>(algorithms: Name | readonly Name[]): readonly Name[] {
  const names = Array.isArray(algorithms) ? [...algorithms] : [algorithms];
  if (names.length === 0) throw invalidArgument('The list of algorithms is empty. Name at least one.');
  return names;
}
