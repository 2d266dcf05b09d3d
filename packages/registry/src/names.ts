// Finds the algorithm that a name or alias means, and rejects providers that would make a name ambiguous.
import { nameKey, namesOf, quote } from '@digestry/base';
import { DigestryError, type AlgorithmFacts, type Provider, type Service } from '@digestry/spi';
import { standardAlgorithm, STATUSES } from '@digestry/spi/internal';
import { fullName, isBuiltIn } from './built-in';
import { Layer, type Offer } from './layer';

/**
 * How strongly an algorithm holds its name. A standard algorithm and a user's own are `'firm'`. A newer built-in, such
 * as CRC-32, is `'yielding'`: a firm algorithm of that name takes its place, and the two are never mixed.
 */
export type Claim = 'firm' | 'yielding';

/** A built-in service says `givesWay` to yield its name. A user's service says it to join that built-in's algorithm. */
export const claimOf = ({ givesWay }: Service): Claim => (givesWay ? 'yielding' : 'firm');

export const haveSameName = (a: { name: string }, b: { name: string }): boolean =>
  nameKey(a.name) === nameKey(b.name);

/**
 * Merges the properties that several services declare for one algorithm. The name comes from the first
 * service, and the security status is the worst that any service declares.
 */
export function mergeFacts(sources: readonly AlgorithmFacts[]): AlgorithmFacts {
  const [{ kind, name, digestLength }] = sources;
  return {
    kind,
    name,
    aliases: [...new Set(sources.flatMap(({ aliases }) => aliases))],
    oid: sources.find(({ oid }) => oid)?.oid,
    digestLength,
    blockLength: sources.find(({ blockLength }) => blockLength)?.blockLength,
    variableLength: sources.some(({ variableLength }) => variableLength),
    status:
      STATUSES.find((one) => one !== 'unrated' && sources.some(({ status }) => status === one)) ?? 'unrated',
  };
}

/** True if `name` is a mere alias of a newer built-in, as "xxhash32" is of XXH32. Any user's service can take it. */
function isYieldingAlias({ provider, service }: Offer, name: string): boolean {
  return claimOf(service) === 'yielding' && isBuiltIn(provider) && !haveSameName(service, { name });
}

/** Returns the services that have this name and this claim to it, oldest first. */
export function servicesNamed(layers: readonly Layer[], name: string, claim: Claim): Service[] {
  const offers = layers
    .flatMap((layer) => layer.offers(name))
    .filter(({ service }) => claimOf(service) === claim);
  const owners = offers.filter((offer) => !isYieldingAlias(offer, name));
  return (owners.length > 0 ? owners : offers).map(({ service }) => service).reverse();
}

/** Returns the properties of the standard or registered algorithm that has this name, alias or OID. */
export function identify(layers: readonly Layer[], name: string, claim: Claim): AlgorithmFacts | undefined {
  const known = standardAlgorithm(name) ?? servicesNamed(layers, name, claim).at(0);
  if (!known) return undefined;
  const services = servicesNamed(layers, known.name, claim).filter((service) => haveSameName(service, known));
  return mergeFacts([standardAlgorithm(known.name) ?? services[0], ...services]);
}

function describeConflict(service: Service, name: string, other: Service): string | undefined {
  if (!haveSameName(other, service)) {
    const field = name === service.name ? 'name' : name === service.oid ? 'oid' : 'aliases';
    return `${quote(name)} in ${field} belongs to ${other.name}`;
  }
  const field = (['kind', 'digestLength', 'blockLength'] as const).find(
    (field) => other[field] && service[field] && other[field] !== service[field],
  );
  return field && `${field} must be ${other[field]}, as its other providers have it`;
}

/**
 * Throws if a provider's services contradict each other or a registered service, for example by giving one
 * algorithm two lengths. A registered provider of the same name is ignored, since it is being replaced.
 */
export function checkConflicts(layers: readonly Layer[], provider: Provider): void {
  const own = new Layer().add({ provider });
  for (const service of provider.services) {
    for (const name of namesOf(service)) {
      const others = layers
        .flatMap((layer) => layer.offers(name))
        .filter((one) => fullName(one.provider) !== provider.name && !isYieldingAlias(one, name));
      for (const { service: other } of [...others, ...own.offers(name)]) {
        const conflict = claimOf(other) === claimOf(service) && describeConflict(service, name, other);
        if (conflict)
          throw new DigestryError(
            'ERR_INVALID_PROVIDER',
            `Service ${quote(service.name)} of ${provider.name}: ${conflict}.`,
          );
      }
    }
  }
}
