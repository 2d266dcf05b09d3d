import { brand, hasBrand, seal } from '@digestry/base';
import type { AlgorithmFacts, Provider } from '@digestry/spi';

const BUILT_IN_BRAND = brand('built-in');

/**
 * While a built-in provider with one of these names is registered, adding a user's provider of the same name throws.
 * Never add to this list: a user's provider that already has the new name would start to be rejected.
 */
const RESERVED_PROVIDER_NAMES = [
  'md',
  'sha',
  'blake',
  'classic',
  'compound',
  'hmac',
  'wasm',
  'webcrypto',
  'native',
];

/**
 * Marks a provider as built in. A built-in can be added twice without error, even by two copies of the
 * package.
 */
export function asBuiltIn(provider: Provider): Provider {
  return seal(
    Object.defineProperties({ ...provider }, Object.getOwnPropertyDescriptors(provider)),
    BUILT_IN_BRAND,
  );
}

export function isBuiltIn(provider: Provider): boolean {
  return hasBrand(provider, BUILT_IN_BRAND);
}

/**
 * Returns a provider's unique name. A built-in provider whose name is not reserved gets a prefix, as in
 * "digestry:keccak", so that a user can also register a provider called "keccak".
 */
export function fullName(provider: Provider): string {
  return isBuiltIn(provider) && !RESERVED_PROVIDER_NAMES.includes(provider.name)
    ? `digestry:${provider.name}`
    : provider.name;
}

/**
 * True for a built-in algorithm whose name users may redefine, such as CRC-32. False for standard algorithms
 * such as SHA-256, and for a user's redefinition.
 */
export function isNewerBuiltIn(algorithm: { readonly givesWay: boolean }): boolean {
  return algorithm.givesWay;
}

/**
 * True if any service with this built-in's name must give the built-in's results. That leaves out checksums, whose
 * names people use for different functions, and combinations such as "MD5+SHA-1", which no standard defines.
 */
export function isDefinedByName(builtIn: {
  readonly facts: AlgorithmFacts;
  readonly candidates: readonly { readonly parts?: readonly unknown[] }[];
}): boolean {
  const { facts, candidates } = builtIn;
  return facts.status !== 'non-cryptographic' && (facts.kind !== 'digest' || !candidates[0]?.parts?.length);
}
