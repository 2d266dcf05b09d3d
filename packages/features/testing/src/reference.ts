// Finds the built-in implementation that the conformance kit compares a service with.
import { isError } from '@digestry/base';
import { Registry, registry } from '@digestry/registry';
import { isBuiltIn, isDefinedByName, type Route } from '@digestry/registry/internal';
import type { Provider, Service } from '@digestry/spi';

/**
 * Looks a service's name up among the built-ins alone. Returns `undefined` unless the service must give the results of
 * the algorithm that is found.
 */
export function findBuiltInAlgorithm(provider: Provider, service: Service): Route | undefined {
  try {
    const route = new Registry(registry.providers().filter(isBuiltIn)).routeWithoutSwaps(service.name);
    const mustMatch = service.givesWay || isBuiltIn(provider) || isDefinedByName(route);
    return mustMatch && !route.isProtocolName && route.facts.kind === service.kind ? route : undefined;
  } catch (error) {
    if (isError(error, 'ERR_NO_SUCH_ALGORITHM') || isError(error, 'ERR_LIMIT_EXCEEDED')) return undefined;
    throw error;
  }
}

/** Returns the first built-in service of a digest or a MAC that works here, and is not the one under test. */
export function findReferenceService(
  { candidates }: Route,
  provider: Provider,
  service: Service,
  parameters: object,
): Service | undefined {
  const isUnderTest = (other: Route['candidates'][number]): boolean =>
    other.service.create === service.create || (isBuiltIn(provider) && other.provider.name === provider.name);
  return candidates.find((other) => {
    if (
      isUnderTest(other) ||
      !Object.keys(parameters).every((name) => other.service.parameters?.includes(name))
    )
      return false;
    try {
      const outputLength = other.service.digestLength;
      return other.service.create?.({ outputLength, parameters: {}, key: new Uint8Array(32) });
    } catch {
      return false;
    }
  })?.service;
}
