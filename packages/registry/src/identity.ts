// A name leads to one algorithm. This file says which, and refuses providers that would blur that.
import { DigestryError, type AlgorithmFacts, type Provider, type Service, type Status } from '@digestry/spi';
import { nameKey, namesOf, quote, standardAlgorithm, STATUSES } from '@digestry/spi/internal';
import { Catalog } from './catalog';

/** Joins what several services say of one algorithm. The first names it, and the least trusting rates it. */
export function joinFacts(sources: readonly AlgorithmFacts[]): AlgorithmFacts {
  const rated: Status[] = sources.map(({ status }) => status).filter((status) => status !== 'unrated');
  return {
    kind: sources[0].kind,
    name: sources[0].name,
    aliases: [...new Set(sources.flatMap(({ aliases }) => aliases))],
    oid: sources.find(({ oid }) => oid)?.oid,
    digestLength: sources[0].digestLength,
    blockLength: sources.find(({ blockLength }) => blockLength)?.blockLength,
    variableLength: sources.some(({ variableLength }) => variableLength),
    status: STATUSES.find((status) => rated.includes(status)) ?? 'unrated',
  };
}

/** The algorithm that a name means to the standard or to a service. `catalogs` has the nearest first. */
export function identify(catalogs: readonly Catalog[], name: string): AlgorithmFacts | undefined {
  const servicesCalled = (called: string): Service[] =>
    [...catalogs].reverse().flatMap((catalog) => catalog.offers(called).map(({ service }) => service));
  const known = standardAlgorithm(name) ?? servicesCalled(name).at(0);
  if (!known) return undefined;
  const services = servicesCalled(known.name).filter(
    (service) => nameKey(service.name) === nameKey(known.name),
  );
  return joinFacts([standardAlgorithm(known.name) ?? services[0], ...services]);
}

function conflictOf(catalogs: readonly Catalog[], service: Service): string | undefined {
  for (const name of namesOf(service)) {
    const other = catalogs.flatMap((catalog) => catalog.offers(name)).at(0)?.service;
    if (other && nameKey(other.name) !== nameKey(service.name)) {
      const field = name === service.name ? 'name' : name === service.oid ? 'oid' : 'aliases';
      return `${quote(name)} in ${field} belongs to ${other.name}`;
    }
    for (const field of ['kind', 'digestLength', 'blockLength'] as const) {
      if (other?.[field] && service[field] && other[field] !== service[field]) {
        return `${field} must be ${other[field]}, as its other providers have it`;
      }
    }
  }
  return undefined;
}

/** Refuses a provider whose services contradict each other or those that are registered. */
export function checkConflicts(catalogs: readonly Catalog[], provider: Provider): void {
  const own = new Catalog();
  own.add({ provider });
  for (const service of provider.services) {
    const conflict = conflictOf([...catalogs, own], service);
    if (conflict) {
      throw new DigestryError(
        'ERR_INVALID_PROVIDER',
        `Service ${quote(service.name)} of ${provider.name}: ${conflict}.`,
      );
    }
  }
}
