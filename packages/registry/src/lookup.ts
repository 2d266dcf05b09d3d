// The lookup rule: find the algorithm that a name means, check it against the policies, and order its providers.
import { invalidArgument } from '@digestry/base';
import { DigestryError, type Provider } from '@digestry/spi';
import { findAlgorithm, type Algorithm, type FindPart } from './algorithm';
import { probe } from './kinds';
import { providerName, type Layer } from './layer';
import { checkDepth, notOfferedError } from './lookup-errors';
import { offersInOrder, effectivePriority } from './order';
import { pinExcluding, pinsOf } from './pins';
import { policyDenial } from './policy-check';
import { definedParameters, type LookupRequest } from './request';
import type { Candidate, Route } from './route';

/**
 * Looks up a name, and returns its route: the algorithm, and the providers to try in order. This does not throw if a
 * policy denies the algorithm or the requested provider lacks it. The route records the problem, and the error is
 * thrown when a call uses the route.
 *
 * @param depth - The nesting depth: 0 for "MD5+SHA-1" itself, and 1 for the lookup of its part MD5.
 * @param partOf - The registered algorithm that needs this one as a part, as HMAC-SHA-256 needs SHA-256.
 */
export function lookUp(
  layers: readonly Layer[],
  name: string,
  request: LookupRequest,
  depth = 0,
  partOf = '',
): Route {
  const algorithm = findAlgorithm(layers, name, createPartFinder(layers, name, request, depth), depth === 0);
  const { facts, claim } = algorithm;
  const { provider, require = [], outputLength = facts.digestLength } = request;
  if (outputLength !== facts.digestLength && !facts.variableLength) {
    throw invalidArgument(
      `${facts.name} always gives ${facts.digestLength} bytes, not ${outputLength}. Leave out outputLength, which counts bytes.`,
    );
  }
  const candidates: Candidate[] = [];
  const excluded: Candidate[] = [];
  const route: Route = {
    facts,
    givesWay: claim === 'yielding',
    isProtocolName: algorithm.isProtocolName,
    outputLength,
    require: [...require],
    parameters: definedParameters(request),
    candidates,
    pins: pinsOf(layers, facts.name),
    excluded,
    keyResolvers: facts.kind === 'digest' ? undefined : findKeyResolvers(layers),
    ban: policyDenial(layers, algorithm, request, partOf),
    absence: () =>
      excluded.length > 0
        ? new DigestryError('ERR_POLICY_DENIED', pinExcluding(route, excluded[0])!)
        : notOfferedError(layers, facts.name, provider),
  };

  // A test's fake providers ("swaps") are tried first. They are listed separately from the real providers, so that a
  // registry's policy of allowed providers cannot exclude a fake.
  for (const swap of listCandidates(
    layers.filter(({ isSwap }) => isSwap),
    algorithm,
    request,
    route,
  )) {
    candidates.push(swap);
    // Allow no failover past this fake provider in two cases. (1) The caller asked for one specific provider, which the
    // fake replaces. (2) The fake lacks a capability that the call needs, such as cloning. Failing over would then run
    // the real implementation while the test believes that it is using the fake.
    if (
      provider !== undefined ||
      (require.length > 0 ? probe(route, swap)?.skipped : swap.skip) === 'capability'
    )
      return route;
  }
  const registered = listCandidates(
    layers.filter(({ isSwap }) => !isSwap),
    algorithm,
    request,
    route,
  );
  for (const one of registered.filter(({ name }) => name === (provider ?? name)))
    (pinExcluding(route, one) ? excluded : candidates).push(one);
  return route;
}

function findKeyResolvers(layers: readonly Layer[]): Provider[] | undefined {
  const providers = layers.flatMap((layer) => layer.additions().map(({ provider }) => provider));
  return providers.some((one) => one.resolveKey) ? providers.filter((one) => one.resolveKey) : undefined;
}

/** Returns the function that looks up the parts of a derived algorithm, such as MD5 and SHA-1 for "MD5+SHA-1". */
function createPartFinder(
  layers: readonly Layer[],
  name: string,
  { usedForSecurity, require }: LookupRequest,
  depth: number,
): FindPart {
  return (part, partOf) => {
    checkDepth(name, depth);
    // An engine for "MD5+SHA-1" can be cloned only if the MD5 and SHA-1 engines can. So 'clone' is the one
    // requirement that is passed on to the inner lookups.
    return lookUp(
      layers,
      part,
      { usedForSecurity, require: require?.filter((one) => one === 'clone') },
      depth + 1,
      partOf,
    );
  };
}

/** Lists an algorithm's services in order, and marks those that policy forbids or that lack a requested option. */
function listCandidates(
  layers: readonly Layer[],
  algorithm: Algorithm,
  request: LookupRequest,
  { ban, outputLength, parameters }: Route,
): Candidate[] {
  return offersInOrder(layers, algorithm, request).map((offer) => {
    const { provider, service, parts } = offer;
    const name = providerName(layers, provider);
    const isAllowed = !ban && layers.every(({ policy }) => policy.providers?.includes(name) ?? true);
    const supportsOptions =
      (outputLength === service.digestLength || service.variableLength) &&
      Object.keys(parameters ?? {}).every((parameter) => service.parameters?.includes(parameter));
    const skip = !isAllowed ? 'policy' : supportsOptions ? undefined : 'capability';
    return {
      provider,
      service,
      name,
      priority: effectivePriority(offer, request),
      parts,
      skip,
      miss: undefined,
      counts: {},
      shortcuts: undefined,
    };
  });
}
