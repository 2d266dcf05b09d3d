// The order in which an algorithm's providers are tried.
import { nameKey, namesOf } from '@digestry/spi/internal';
import { Candidate, type Request } from './candidate';
import { priorityOf, type Offer } from './catalog';
import type { Algorithm } from './derivation';
import type { Level } from './level';
import { allowsProvider } from './policy';

/** What one level offers: by priority, then the newest first. */
function offersAt({ catalog, isSwap }: Level, { facts, derived }: Algorithm): Offer[] {
  // A swap is made without seeing every registry, so it may know the algorithm only by an alias.
  const registered = isSwap
    ? namesOf(facts).flatMap((name) => catalog.offers(name))
    : catalog.offers(facts.name).filter(({ service }) => nameKey(service.name) === nameKey(facts.name));
  return [
    ...new Set([...registered].reverse()),
    ...derived.filter(({ entry }) => catalog.find(entry.provider.name) === entry),
  ].sort((a, b) => priorityOf(b) - priorityOf(a));
}

function onePerProvider(offers: readonly Offer[]): Offer[] {
  const seen = new Set<string>();
  return offers.filter(({ entry: { provider } }) => !seen.has(provider.name) && seen.add(provider.name));
}

/** The nearest registry first. Within one: its preferences, then the rest. */
function registeredOffers(levels: readonly Level[], algorithm: Algorithm): Offer[] {
  const byLevel = levels.map((level) => offersAt(level, algorithm));
  const preferredBy = ({ preferences }: Level): Offer[] =>
    preferences
      .filter(({ algorithmKey }) => algorithmKey === nameKey(algorithm.facts.name))
      .flatMap(({ provider }) => byLevel.flat().filter(({ entry }) => entry.provider.name === provider));
  // A child may hold a built-in that its parent has too.
  return onePerProvider(levels.flatMap((level, index) => [...preferredBy(level), ...byLevel[index]]));
}

/** The swaps, innermost first, and then the registered providers that the lookup admits. */
export function candidatesInOrder(
  levels: readonly Level[],
  algorithm: Algorithm,
  request: Request & { readonly provider: string | undefined; readonly isBanned: boolean },
): Candidate[] {
  const swapped = onePerProvider(levels.flatMap((level) => (level.isSwap ? offersAt(level, algorithm) : [])))
    // Swaps answer to bans on the algorithm, and not to the policy's list of providers.
    .map((offer) => new Candidate(offer, request, !request.isBanned));
  // Going past a swap that lacks a capability would quietly test the real thing.
  const last = swapped.findIndex((swap) => request.provider !== undefined || swap.lacksCapability());
  if (last >= 0) return swapped.slice(0, last + 1);

  const registries = levels.filter(({ isSwap }) => !isSwap);
  const registered = registeredOffers(registries, algorithm)
    .filter(({ entry }) => request.provider === undefined || entry.provider.name === request.provider)
    .map((offer) => {
      const isListed = registries.every(({ rules }) => allowsProvider(rules, offer.entry.provider.name));
      return new Candidate(offer, request, isListed && !request.isBanned);
    });
  return [...swapped, ...registered];
}
