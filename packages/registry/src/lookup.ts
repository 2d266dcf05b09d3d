// The lookup rule: a name leads to an algorithm, the algorithm to its providers in order, and policy judges both.
import { DigestryError } from '@digestry/spi';
import { invalidArgument, nameKey, quote } from '@digestry/spi/internal';
import { derive, type Algorithm } from './derivation';
import { identify, joinFacts } from './identity';
import type { Level } from './level';
import { noSuchAlgorithm, noSuchProvider } from './not-found';
import type { LookupOptions } from './options';
import { candidatesInOrder } from './order';
import { banOf } from './policy';
import { Route } from './route';

/** Stops a `derive` that looks up its own name. */
const DEEPEST_DERIVATION = 16;

function findAlgorithm(
  levels: readonly Level[],
  name: string,
  options: LookupOptions,
  depth: number,
): Algorithm {
  // A swap says what a name means only if no registry does, so it cannot change a rating or hide a part.
  const everyCatalog = levels.map(({ catalog }) => catalog);
  const catalogs = everyCatalog.filter((_, index) => !levels[index].isSwap);
  const known = identify(catalogs, name);
  if (known && catalogs.some((catalog) => catalog.offers(known.name).length > 0))
    return { facts: known, derived: [] };

  if (depth > DEEPEST_DERIVATION) {
    throw new DigestryError(
      'ERR_LIMIT_EXCEEDED',
      `${quote(name)} is derived from itself, or nested too deeply.`,
    );
  }
  // A derived engine can clone only if its parts can.
  const forParts = {
    usedForSecurity: options.usedForSecurity,
    require: options.require?.filter((one) => one === 'clone'),
  };
  const entries = everyCatalog.flatMap((catalog) => catalog.entries().reverse());
  const offers = derive(entries, name, (part) => lookUp(levels, part, forParts, depth + 1));
  const named = known ?? offers.at(0)?.service ?? identify(everyCatalog, name);
  if (!named) throw noSuchAlgorithm(levels, name);

  // A derived service gives the canonical name, which a registered one may have too.
  const derived = offers.filter(({ service }) => nameKey(service.name) === nameKey(named.name));
  const facts = joinFacts([
    identify(catalogs, named.name) ?? named,
    ...derived.map(({ service }) => service),
  ]);
  return { facts, derived };
}

/** Why the policy of any level bans the algorithm or one of its parts, if it does. */
function findBan(
  levels: readonly Level[],
  { facts, derived }: Algorithm,
  options: LookupOptions,
): string | undefined {
  const parts = derived.flatMap((offer) => offer.parts);
  const use = { hasParts: parts.length > 0, usedForSecurity: options.usedForSecurity ?? true };
  const partBan = parts.find(({ ban }) => ban)?.ban;
  if (partBan) return `${facts.name} needs all of its parts. ${partBan}`;
  return levels.map(({ rules }) => banOf(rules, facts, use)).find((ban) => ban);
}

function nobodyOffers(levels: readonly Level[], name: string, provider?: string): DigestryError {
  if (provider === undefined) return noSuchAlgorithm(levels, name);
  if (!levels.some(({ catalog }) => catalog.find(provider))) return noSuchProvider(levels, provider);
  const message = `Provider ${provider} does not offer ${name}. registry.explain() shows those that do.`;
  return new DigestryError('ERR_NO_SUCH_ALGORITHM', message);
}

/** Finds the route for a name. A ban or a lack of providers is an error only when the route is used. */
export function lookUp(levels: readonly Level[], name: string, options: LookupOptions, depth = 0): Route {
  const algorithm = findAlgorithm(levels, name, options, depth);
  const { facts } = algorithm;
  const { provider, outputLength = facts.digestLength, require = [] } = options;
  if (outputLength !== facts.digestLength && !facts.variableLength) {
    throw invalidArgument(
      `${facts.name} always gives ${facts.digestLength} bytes, not ${outputLength}. Leave out outputLength, which counts bytes.`,
    );
  }

  const ban = findBan(levels, algorithm, options);
  const request = { algorithm: facts.name, outputLength, require: [...require] };
  const candidates = candidatesInOrder(levels, algorithm, {
    ...request,
    provider,
    isBanned: ban !== undefined,
  });
  return new Route({
    facts,
    request,
    candidates,
    ban,
    absence: () => nobodyOffers(levels, facts.name, provider),
  });
}
