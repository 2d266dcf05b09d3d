// Resolves a name to an algorithm. `findAlgorithm`, at the end, is the rule that docs/lookup.md describes.
import { checkName, isError, nameKey } from '@digestry/base';
import { DigestryError, type AlgorithmFacts } from '@digestry/spi';
import { asService } from '@digestry/spi/internal';
import { isBuiltIn, isNewerBuiltIn } from './built-in';
import { kinds } from './kinds';
import type { Registration, Layer, Offer } from './layer';
import { claimOf, haveSameName, identify, mergeFacts, servicesNamed, type Claim } from './names';
import { checkDepth, noSuchAlgorithm } from './lookup-errors';
import { aliasTarget, protocolNames } from './other-names';
import type { Route } from './route';

/**
 * A service that a provider built on demand, such as HMAC-SHA-256. `parts` holds the lookup results for the
 * underlying algorithms, here SHA-256.
 */
export interface DerivedOffer extends Offer {
  readonly layer: Layer;
  readonly parts: readonly Route[];
}

export interface Algorithm {
  readonly facts: AlgorithmFacts;
  readonly claim: Claim;
  readonly derived: readonly DerivedOffer[];
  readonly isProtocolName?: boolean;
}

/**
 * Looks up a component of another algorithm, such as SHA-256 for HMAC-SHA-256. If HMAC-SHA-256 is a registered service,
 * pass "HMAC-SHA-256" as `partOf`. A policy's `allow` list then needs to name only HMAC-SHA-256, and not SHA-256 too.
 */
export type FindPart = (name: string, partOf?: string) => Route;

/**
 * Asks one provider to build a service for `name`, such as "MD5+SHA-1", and records which algorithms the
 * provider looks up to do so. Returns a list of one service, or an empty list if the provider declines.
 */
function deriveWithProvider(
  layer: Layer,
  registration: Registration,
  name: string,
  findPart: FindPart,
): DerivedOffer[] {
  const found: Route[] = [];
  let isDeriving = true;
  const service = registration.provider.derive?.(name, (partName) => {
    checkName(partName);
    const route = findPart(partName);
    if (isDeriving) found.push(route);
    return kinds[route.facts.kind].asPart(route);
  });
  isDeriving = false;
  if (service === undefined || service === null) return [];
  try {
    return [{ ...registration, layer, service: asService(service), parts: found }];
  } catch (cause) {
    const message = `The derive of provider ${registration.provider.name} must return a service or undefined.`;
    throw new DigestryError('ERR_PROVIDER_FAULT', message, { cause });
  }
}

/**
 * Asks each provider, or only each built-in one, to build a service for `name`, such as "MD5+SHA-1". Returns the
 * services that were built, and the first error caused by an unknown component, as in "MD5+Typo".
 */
function derive(
  layers: readonly Layer[],
  name: string,
  findPart: FindPart,
  onlyBuiltIns = false,
): { offers: DerivedOffer[]; missingPart?: Error } {
  let missingPart: Error | undefined;
  const offers = layers.flatMap((layer) =>
    layer.additions().flatMap((registration) => {
      if (onlyBuiltIns && !isBuiltIn(registration.provider)) return [];
      try {
        return deriveWithProvider(layer, registration, name, findPart);
      } catch (error) {
        if (!isError(error, 'ERR_NO_SUCH_ALGORITHM')) throw error;
        missingPart ??= error;
        return [];
      }
    }),
  );
  return { offers, missingPart };
}

/** A built-in combination that includes a newer built-in, such as "CRC-32+MD5", yields its name too. */
function claimOfDerived({ provider, service, parts }: DerivedOffer): Claim {
  return isBuiltIn(provider) && parts.some(isNewerBuiltIn) ? 'yielding' : claimOf(service);
}

function withDerived(facts: AlgorithmFacts, claim: Claim, derived: readonly DerivedOffer[]): Algorithm {
  return { facts: mergeFacts([facts, ...derived.map(({ service }) => service)]), claim, derived };
}

// An algorithm's properties come from a swap only if no real provider knows the name. Otherwise a fake MD5 could change
// MD5's rating, and a fake "MD5+SHA-1" could get past a policy that denies MD5.
const withoutSwaps = (layers: readonly Layer[]): Layer[] => layers.filter(({ isSwap }) => !isSwap);

/** Finds an algorithm that a registered service holds firmly. The built-in HMAC joins a user's HMAC of the same name. */
function findRegistered(layers: readonly Layer[], name: string, findPart: FindPart): Algorithm | undefined {
  const known = identify(withoutSwaps(layers), name, 'firm');
  if (!known || servicesNamed(withoutSwaps(layers), known.name, 'firm').length === 0) return undefined;
  if (!kinds[known.kind].joinsDerived) return withDerived(known, 'firm', []);
  const { offers } = derive(layers, known.name, (part) => findPart(part, known.name), true);
  const fits = ({ service }: Offer): boolean =>
    service.kind === known.kind && service.digestLength === known.digestLength;
  return withDerived(known, 'firm', offers.filter(fits));
}

/** Finds an algorithm with this claim to `name`: among the registered services, then the derived ones, then swaps. */
function findClaimed(
  layers: readonly Layer[],
  name: string,
  claim: Claim,
  derived: readonly DerivedOffer[],
): Algorithm | undefined {
  const offers = derived.filter((offer) => claimOfDerived(offer) === claim);
  const named =
    identify(withoutSwaps(layers), name, claim) ?? offers.at(0)?.service ?? identify(layers, name, claim);
  if (!named) return undefined;
  // For "HmacSHA256", a provider derives "HMAC-SHA-256". If that name is registered too, its properties are used.
  const facts = identify(withoutSwaps(layers), named.name, claim) ?? named;
  return withDerived(
    facts,
    claim,
    offers.filter(({ service }) => haveSameName(service, facts)),
  );
}

/** Finds the algorithm of a name that protocols use. A checksum's name that a user has taken is a different function. */
function findByProtocolName(
  layers: readonly Layer[],
  name: string,
  findPart: FindPart,
): Algorithm | undefined {
  const target = protocolNames.algorithmFor?.(name);
  if (target === undefined) return undefined;
  const found = findAlgorithm(layers, target, findPart);
  const isTaken =
    aliasTarget(layers, target) !== undefined || (/^(CRC|Adler)/.test(target) && found.claim === 'firm');
  return isTaken ? undefined : { ...found, isProtocolName: true };
}

/** `isWhole` is false for a part of a name, such as the "MD5" of "MD5+SHA-1". */
export function findAlgorithm(
  layers: readonly Layer[],
  name: string,
  findPart: FindPart,
  isWhole = false,
  aliasDepth = 0,
): Algorithm {
  // 1. A registered service of a standard algorithm, or of a user's own.
  const registered = findRegistered(layers, name, findPart);
  if (registered) return registered;

  // 2. An alias. One can come to lead back to itself, if a parent registry adds another later.
  const target = aliasTarget(layers, name);
  checkDepth(name, aliasDepth);
  if (target !== undefined) return findAlgorithm(layers, target, findPart, false, aliasDepth + 1);

  // 3. A service that a provider derives from the name, such as "MD5+SHA-1".
  const { offers, missingPart } = derive(layers, name, findPart);
  const derived = findClaimed(layers, name, 'firm', offers);
  if (derived) return derived;

  // 4. A newer built-in, such as XXH32. If a user has taken that name, its alias "xxhash32" finds nothing, because the
  // two spellings must not compute different hashes.
  const newer = findClaimed(layers, name, 'yielding', offers);
  const isTaken = ({ facts }: Algorithm): boolean =>
    nameKey(facts.name) !== nameKey(name) &&
    (aliasTarget(layers, facts.name) !== undefined ||
      findAlgorithm(layers, facts.name, findPart).claim === 'firm');
  if (newer && !isTaken(newer)) return newer;

  // 5. A name from a protocol, such as HS256.
  const fromProtocol = isWhole && findByProtocolName(layers, name, findPart);
  if (fromProtocol) return fromProtocol;

  throw missingPart ?? noSuchAlgorithm(layers, name);
}
