// Turns the values of the -a flag into algorithms that a provider can compute.
import { chooseCandidate, routeTo } from '@digestry/facade/internal';
import type { Route } from '@digestry/registry/internal';

/** Looks up an algorithm and creates one engine, so that an unusable algorithm throws before any file is read. */
export function requireRoute(algorithm: string, provider: string | undefined, outputLength?: number): Route {
  const route = routeTo(algorithm, { provider, outputLength });
  chooseCandidate(route);
  return route;
}

/** Splits values such as `md5,sha1` into names, and expands shasum's `256` and `512224` to SHA names. */
export function parseAlgorithmNames(lists: readonly string[]): string[] {
  return lists
    .flatMap((list) => list.split(','))
    .map((name) => name.replace(/^(1|224|256|384|512)$/, 'SHA-$1').replace(/^512(224|256)$/, 'SHA-512/$1'));
}
