// Two sorts of name stand for another name: a user's aliases, and the names that protocols use.
import { nameKey, shared } from '@digestry/base';
import type { Layer } from './layer';

export interface ProtocolNames {
  /** Returns the name that a protocol's name stands for, such as HMAC-SHA-256 for HS256. */
  algorithmFor(name: string): string | undefined;
  /** Explains a protocol's name that is no digest, MAC or KDF, such as RS256. */
  describeMisuse(name: string): string | undefined;
}

/** This is empty until `digestry` has been imported. */
export const protocolNames = shared<Partial<ProtocolNames>>('protocol-names', () => ({}));

export function aliasTarget(layers: readonly Layer[], name: string): string | undefined {
  return layers.flatMap(({ aliases = [] }) => aliases).find(({ alias }) => alias === nameKey(name))?.target;
}
