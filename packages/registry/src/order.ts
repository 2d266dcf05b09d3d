// The order in which an algorithm's providers are tried.
import { nameKey, namesOf } from '@digestry/base';
import type { Algorithm, DerivedOffer } from './algorithm';
import { providerName, onePerProvider, type Layer, type Offer } from './layer';
import { claimOf, haveSameName } from './names';
import type { LookupRequest } from './request';

export function effectivePriority(
  { priority, service, provider }: Offer,
  { isBatch }: LookupRequest,
): number {
  return priority ?? (isBatch ? service.batchPriority : undefined) ?? service.priority ?? provider.priority;
}

/**
 * Returns the services that one registry or test override has for an algorithm. They are sorted by descending
 * priority, and then newest first.
 */
function offersInLayer(layer: Layer, { facts, claim, derived }: Algorithm, request: LookupRequest): Offer[] {
  // Real providers are searched by the algorithm's canonical name. A test's fake provider (a "swap") is searched by
  // every alias too, because the fake might not use the canonical name. For example, if the registry has "Acme-256"
  // with the alias "acme", a fake named "acme" must still override "Acme-256".
  const registered = layer.isSwap
    ? namesOf(facts).flatMap((name) => layer.offers(name))
    : layer
        .offers(facts.name)
        .filter(({ service }) => haveSameName(service, facts) && claimOf(service) === claim);
  return [...registered, ...derived.filter((offer) => offer.layer === layer)].sort(
    (a, b) => effectivePriority(b, request) - effectivePriority(a, request),
  );
}

/**
 * Orders an algorithm's services: test overrides first, then the registry's, then each parent registry's.
 * Within each group, providers chosen with `registry.prefer()` come first.
 */
export function offersInOrder(
  layers: readonly Layer[],
  algorithm: Algorithm,
  request: LookupRequest,
): (Offer & Partial<DerivedOffer>)[] {
  const byLayer = layers.map((layer) => offersInLayer(layer, algorithm, request));
  const preferredBy = ({ preferences }: Layer): Offer[] =>
    preferences
      .filter((preference) => preference.algorithm === nameKey(algorithm.facts.name))
      .flatMap((preference) =>
        byLayer.flat().filter(({ provider }) => providerName(layers, provider) === preference.provider),
      );
  // A child registry and its parent may both hold the same built-in, which should be tried only once.
  return onePerProvider(layers.flatMap((layer, index) => [...preferredBy(layer), ...byLayer[index]]));
}
