// A pin, made with `registry.prefer(algorithm, provider, { only: true })`, excludes every other provider of an algorithm.
import { nameKey } from '@digestry/base';
import type { Layer } from './layer';
import type { Candidate, Route } from './route';

/** Returns the providers that these registries pin an algorithm to. If there are two, neither may serve it. */
export function pinsOf(layers: readonly Layer[], algorithm: string): string[] {
  return layers
    .flatMap(({ preferences }) => preferences)
    .filter((preference) => preference.only && preference.algorithm === nameKey(algorithm))
    .map(({ provider }) => provider);
}

export const describePin = (algorithm: string, provider: string): string =>
  `${algorithm} is pinned to provider ${provider}, so no other provider may serve it.`;

/** Describes the first pin on an algorithm, or on one of its parts, whose provider is not `isAllowed`. */
export function findViolatedPin(route: Route, isAllowed: (pinned: string) => boolean): string | undefined {
  const pinned = route.pins?.find((provider) => !isAllowed(provider));
  if (pinned !== undefined) return describePin(route.facts.name, pinned);
  return [...route.candidates, ...(route.excluded ?? [])]
    .flatMap(({ parts = [] }) => parts.map((part) => findViolatedPin(part, isAllowed)))
    .find(Boolean);
}

/** Describes the pin that excludes a provider from a route, if there is one. */
export function pinExcluding(
  { facts, pins }: Route,
  { name, service, parts }: Candidate,
): string | undefined {
  const other = pins?.find((pinned) => pinned !== name);
  if (other !== undefined) return describePin(facts.name, other);
  // Some services bring their own digest: OpenSSL's PBKDF2 does, and so does an HMAC whose key is a handle. Such a
  // service may run only if its digest is pinned to the same provider. `native-kdf` counts as `native`.
  if (!service.replacesParts && !service.acceptsKey) return undefined;
  const isOwn = (pinned: string): boolean => name === pinned || name === `${pinned}-kdf`;
  return parts?.map((part) => findViolatedPin(part, isOwn)).find(Boolean);
}
