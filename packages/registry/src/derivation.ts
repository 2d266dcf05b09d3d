import { DigestryError, type AlgorithmFacts, type Part } from '@digestry/spi';
import { asService, checkName } from '@digestry/spi/internal';
import type { Entry, Offer } from './catalog';
import { wrongKind } from './not-found';
import type { Route } from './route';

/** A service that a provider made for a name, and the routes of the parts that it looked up. */
export interface DerivedOffer extends Offer {
  readonly parts: readonly Route[];
}

/** What a name leads to. */
export interface Algorithm {
  readonly facts: AlgorithmFacts;
  readonly derived: readonly DerivedOffer[];
}

export function partOf(route: Route): Part {
  return { ...route.facts, create: () => route.open(), hash: (message) => route.hash(message) };
}

function askOne(entry: Entry, name: string, findPart: (name: string) => Route): DerivedOffer[] {
  const parts: Route[] = [];
  let deriving = true;
  const service = entry.provider.derive?.(name, (partName) => {
    checkName(partName);
    const route = findPart(partName);
    if (route.facts.kind === 'mac') throw wrongKind(route.facts);
    if (deriving) parts.push(route);
    return partOf(route);
  });
  deriving = false;
  if (service === undefined || service === null) return [];
  try {
    return [{ entry, service: asService(service), parts }];
  } catch (cause) {
    const message = `The derive of provider ${entry.provider.name} must return a service or undefined.`;
    throw new DigestryError('ERR_PROVIDER_FAULT', message, { cause });
  }
}

/** Asks providers to derive a name. A part that one of them cannot find is the error only if none succeeds. */
export function derive(
  entries: readonly Entry[],
  name: string,
  findPart: (name: string) => Route,
): DerivedOffer[] {
  let missingPart: DigestryError | undefined;
  const offers = entries.flatMap((entry) => {
    try {
      return askOne(entry, name, findPart);
    } catch (error) {
      if (!(error instanceof DigestryError) || error.code !== 'ERR_NO_SUCH_ALGORITHM') throw error;
      missingPart ??= error;
      return [];
    }
  });
  if (offers.length === 0 && missingPart) throw missingPart;
  return offers;
}
