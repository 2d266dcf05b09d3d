import { registry } from 'digestry';
import { describeProvider } from 'digestry/testing';

/** Runs the conformance kit on a built-in provider. */
export const describeBuiltIn = (provider, options = {}) =>
  describeProvider(provider, { describe, it, longestMessage: 300_000, ...options });

/** The kit's options for the BLAKE2 names that a provider builds on demand. */
export const DERIVED_BLAKE2 = {
  algorithms: ['BLAKE2b-8', 'BLAKE2s-200', 'Keyed-BLAKE2b-512', 'Keyed-BLAKE2s-200'],
  longestMessage: 10_000,
};

export const providersOf = (name) => registry.explain(name).candidates.map(({ provider }) => provider);

/** Expects `run` to return the same value for every provider of the algorithm. */
export const expectOfEachProvider = (name, expected, run) =>
  expect(providersOf(name).map(run)).toEqual(providersOf(name).map(() => expected));
