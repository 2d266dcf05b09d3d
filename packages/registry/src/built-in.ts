import type { Provider } from '@digestry/spi';
import { brand, hasBrand, seal } from '@digestry/spi/internal';

const BUILT_IN = brand('built-in');

/** Marks a provider as one of the package's own, so that adding it twice, from any copy, is no error. */
export function asBuiltIn(provider: Provider): Provider {
  return seal(Object.defineProperties({ ...provider }, Object.getOwnPropertyDescriptors(provider)), BUILT_IN);
}

export function isBuiltIn(provider: Provider): boolean {
  return hasBrand(provider, BUILT_IN);
}
