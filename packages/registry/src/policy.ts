import type { AlgorithmFacts, AlgorithmName, Status } from '@digestry/spi';
import { checkFields, isListOf, isText, nameKey, STATUSES, type FieldRules } from '@digestry/spi/internal';

/** What a registry and its children may use. An empty policy allows everything. */
export interface Policy {
  /** Only these algorithms, and those that are derived from these alone. */
  allow?: readonly AlgorithmName[];
  /** Never these algorithms, nor any that is derived from one. It wins over `allow`. */
  deny?: readonly AlgorithmName[];
  /** No algorithm of these ratings, unless a lookup says `usedForSecurity: false`. */
  denyStatus?: readonly Status[];
  /** Only the providers of these names. */
  providers?: readonly string[];
}

/** A policy whose algorithms are the keys of their canonical names. */
export type Rules = Readonly<Policy>;

const NAMES: FieldRules[string] = [isListOf(isText), 'a list of names'];
const FIELDS: FieldRules = {
  allow: NAMES,
  deny: NAMES,
  denyStatus: [
    isListOf((value) => STATUSES.some((status) => status === value)),
    `a list of ${STATUSES.join(', ')}`,
  ],
  providers: NAMES,
};

export function toRules(policy: Policy, canonicalName: (name: string) => string): Rules {
  checkFields(policy, FIELDS, 'Policy', 'ERR_INVALID_ARGUMENT');
  const keyOf = (name: string): string => nameKey(canonicalName(name));
  return {
    allow: policy.allow?.map(keyOf),
    deny: policy.deny?.map(keyOf),
    denyStatus: policy.denyStatus?.slice(),
    providers: policy.providers?.slice(),
  };
}

/** Why the rules ban an algorithm, if they do. One that has parts leaves `allow` to be asked about those. */
export function banOf(
  rules: Rules,
  { name, status }: AlgorithmFacts,
  use: { hasParts: boolean; usedForSecurity: boolean },
): string | undefined {
  const key = nameKey(name);
  if (rules.deny?.includes(key)) return `This registry's policy denies ${name}. Choose another algorithm.`;
  if (rules.allow && !use.hasParts && !rules.allow.includes(key)) {
    return `${name} is not among the algorithms that this registry's policy allows. See registry.algorithms().`;
  }
  if (use.usedForSecurity && rules.denyStatus?.includes(status)) {
    return `${name} is rated ${status}, which this registry's policy denies. For a use without security needs, pass { usedForSecurity: false }.`;
  }
  return undefined;
}

export function allowsProvider(rules: Rules, provider: string): boolean {
  return rules.providers?.includes(provider) ?? true;
}
