import {
  BOOLEAN,
  brand,
  checkFields,
  checkName,
  checkOutputLength,
  hasBrand,
  isListOf,
  isText,
  POSITIVE,
  type FieldRules,
} from '@digestry/spi/internal';
import type { Registry } from './registry';

/** Something that an engine may be able to do: `clone` and `peek`, or `exportState` and `importState`. */
export type Capability = 'clone' | 'state';

/** The options of every call that takes an algorithm's name. */
export interface LookupOptions {
  /** Use this provider and no other: the lookup does not fail over. */
  provider?: string;
  /** Look here instead of in the default registry. */
  registry?: Registry;
  /** The digest's length in bytes. It is an error if it differs from a fixed length. */
  outputLength?: number;
  /** Pass over providers that lack one of these. */
  require?: readonly Capability[];
  /** `false` lifts the policy's `denyStatus`, and nothing else: MD5 for an ETag, say. */
  usedForSecurity?: boolean;
}

export const REGISTRY = brand('registry');

export const LOOKUP_FIELDS: FieldRules = {
  provider: [isText, "a provider's name"],
  registry: [(value) => hasBrand(value, REGISTRY), 'a Registry'],
  outputLength: POSITIVE,
  require: [isListOf((value) => value === 'clone' || value === 'state'), 'a list of "clone" and "state"'],
  usedForSecurity: BOOLEAN,
};

/** Checks a call's options. A call that has more than the lookup's passes all of its `fields`. */
export function checkOptions(options: LookupOptions | undefined, fields = LOOKUP_FIELDS): void {
  if (options === undefined) return;
  checkFields(options, fields, 'Options', 'ERR_INVALID_ARGUMENT');
  checkName(options.provider ?? '');
  checkOutputLength(options.outputLength ?? 0);
}

/** Text that is equal for two lookups in one registry only if they must give the same result. */
export function cacheKey(name: string, options: LookupOptions): string {
  const { provider, outputLength, require, usedForSecurity } = options;
  const needs = `${require?.includes('clone')}${require?.includes('state')}`;
  return `${outputLength}${needs}${usedForSecurity} ${provider?.length} ${provider}${name}`;
}
