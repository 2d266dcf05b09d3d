import { nameKey, quote } from '@digestry/base';
import type { AlgorithmFacts } from '@digestry/spi';
import type { Algorithm } from './algorithm';
import type { Layer } from './layer';
import type { Policy } from './policy';
import type { LookupRequest } from './request';

/**
 * Returns an error message if the registry's policy, or a parent registry's, denies the algorithm. Denying
 * MD5 also denies algorithms that are built from it, such as HMAC-MD5.
 */
export function policyDenial(
  layers: readonly Layer[],
  algorithm: Algorithm,
  { usedForSecurity = true }: LookupRequest,
  partOf: string,
): string | undefined {
  const { name, status } = algorithm.facts;
  const parts = algorithm.derived.flatMap((offer) => offer.parts);
  for (const { ban } of parts) if (ban) return `${name} needs all of its parts. ${ban}`;

  const use = {
    name,
    status,
    isNewerBuiltIn: algorithm.claim === 'yielding',
    hasParts: parts.length > 0,
    partOf,
    usedForSecurity,
  };
  const policy = layers.find((layer) => violatedRule(layer.policy, use))?.policy;
  if (!policy) return undefined;
  const rule = violatedRule(policy, use);
  if (rule === 'deny') return `This registry's policy denies ${name}. Choose another algorithm.`;
  if (rule === 'allow')
    return `${name} is not among the algorithms that this registry's policy allows. See registry.algorithms().`;
  return `${name} is rated ${status}, which this registry's policy denies. ${citeRule(policy, 'denyStatus', use)} For a use without security needs, pass { usedForSecurity: false }.`;
}

/** Returns a sentence that quotes one rule of a policy, and says why it covers the algorithm if that is not obvious. */
export function citeRule(
  policy: Policy,
  rule: keyof Policy,
  { status }: Pick<AlgorithmUse, 'status'>,
): string {
  const isChecksum =
    rule === 'denyStatus' && status === 'non-cryptographic' && !policy[rule]!.includes(status);
  const note = isChecksum ? ', and "broken" covers the built-in checksums too' : '';
  return `The rule is "${rule}": [${policy[rule]!.map(quote).join(', ')}]${note}.`;
}

/** The details of one request for an algorithm, which a policy's rules are checked against. */
interface AlgorithmUse extends Pick<AlgorithmFacts, 'name' | 'status'> {
  readonly isNewerBuiltIn: boolean;
  /** Whether the algorithm is built from others, as "MD5+SHA-1" is. */
  readonly hasParts: boolean;
  /**
   * When SHA-256 is looked up for a registered HMAC-SHA-256 service, this is "HMAC-SHA-256". It is an empty string if
   * no registered algorithm asked for the lookup.
   */
  readonly partOf: string;
  readonly usedForSecurity: boolean;
}

/**
 * Returns the name of the policy rule that forbids this use, or `undefined` if none does. It checks one algorithm
 * only, so for "MD5+SHA-1" the caller must also check MD5 and SHA-1.
 */
export function violatedRule(
  { allow, deny, denyStatus }: Policy,
  use: AlgorithmUse,
): 'deny' | 'allow' | 'denyStatus' | undefined {
  const key = nameKey(use.name);
  if (deny?.includes(key)) return 'deny';
  // The `allow` list is not checked for a combination such as "MD5+SHA-1", because MD5 and SHA-1 are each checked
  // separately. A component also passes if the registered algorithm that uses it is listed: listing HMAC-SHA-256 lets
  // HMAC use SHA-256.
  if (allow && !use.hasParts && !allow.includes(key) && !allow.includes(nameKey(use.partOf))) return 'allow';
  // A policy that denies the status 'broken' also denies built-in checksums such as CRC-32. They are no safer than a
  // broken hash, and the policy's author might not know that Digestry includes them.
  const countsAsBroken =
    use.isNewerBuiltIn && use.status === 'non-cryptographic' && denyStatus?.includes('broken');
  return use.usedForSecurity && (countsAsBroken || denyStatus?.includes(use.status))
    ? 'denyStatus'
    : undefined;
}

/**
 * Node's OpenSSL supports some algorithms that the registry does not know. Returns the rule that denies those, if there
 * is one: any `allow` list (which can name only known algorithms), a `providers` list without `native` (the OpenSSL
 * provider), or a `denyStatus` that includes `unrated`.
 */
export function ruleDenyingUnknown({ allow, providers, denyStatus }: Policy): keyof Policy | undefined {
  if (allow) return 'allow';
  if (providers?.includes('native') === false) return 'providers';
  return denyStatus?.includes('unrated') ? 'denyStatus' : undefined;
}
