// Decides whether a configuration file allows a given package to use a given algorithm. `digestry run` and
// `digestry audit` both call `decide`, so they always agree.
import { nameKey } from '@digestry/base';
import { APPLICATION } from '@digestry/node-crypto/host';
import type { Policy } from '@digestry/registry';
import {
  citeRule,
  isBuiltIn,
  isNewerBuiltIn,
  isSwapped,
  probe,
  violatedRule,
  type Candidate,
  type LookupRequest,
  type Route,
} from '@digestry/registry/internal';
import type { Status } from '@digestry/spi';
import type { Exception } from './file';

/**
 * A loaded configuration file. Each algorithm name in it has been resolved to its canonical name and normalised with
 * `nameKey`, so that `SHA-256` and any alias of it are all stored as `sha256`.
 */
export interface Configuration {
  /** The file's absolute path. */
  readonly path: string;
  readonly policy: Policy;
  /** The policy as the file spells it, for messages. */
  readonly writtenPolicy: Policy;
  readonly mode: 'enforce' | 'warn';
  readonly exceptions: readonly Exception[];
  /**
   * The name of the package that contains the configuration file. In the file's `exceptions` list,
   * `"package": "(your code)"` refers to this package.
   */
  readonly applicationPackage: string;
  /** Maps the path of each value in the file, such as `policy.deny[0]`, to its line number. */
  readonly lines: ReadonlyMap<string, number>;
  /** The algorithms in `prefer`, as the file spells them. */
  readonly preferred: readonly string[];
  /** Removes the values of the providers' options from a message. */
  readonly hideSecrets: (text: string) => string;
}

/** The properties of an algorithm that decide whether a policy allows it. */
export interface Algorithm {
  readonly name: string;
  readonly status: Status;
  readonly isNewerBuiltIn: boolean;
  /**
   * The providers that can compute the algorithm. `parts` lists the inner algorithms that each provider uses, such as
   * the SHA-1 in HMAC-SHA-1.
   */
  readonly implementations: readonly {
    readonly provider: string | undefined;
    readonly parts: readonly Algorithm[];
    /** Returns false if the provider cannot serve this call, as an asynchronous one cannot serve `createHash`. */
    readonly canServe: () => boolean;
  }[];
  /**
   * The providers that stand for the runtime's own crypto. The runtime can compute an intercepted HMAC or KDF by
   * itself, so a policy that lists one of them needs to list no provider of that HMAC or KDF.
   */
  readonly hostProviders: readonly string[];
}

export interface Decision {
  /**
   * `'excepted'` means that the policy denies the algorithm, but an entry of `exceptions` allows it for this caller.
   */
  readonly outcome: 'allowed' | 'excepted' | 'denied';
  /** The field of the configuration file that denies the algorithm, such as `policy.denyStatus[0]`. */
  readonly rule?: string;
  /** A sentence that quotes that rule. */
  readonly citation?: string;
  /** True if the only objection is that none of the algorithm's listed providers can serve this call. */
  readonly isUnserved: boolean;
  /** The indexes of the entries in the file's `exceptions` list that apply to this algorithm and this caller. */
  readonly exceptions: readonly number[];
}

const HOST_PROVIDERS: Partial<Record<string, readonly string[]>> = {
  'node:crypto': ['native'],
  'crypto.subtle': ['native', 'webcrypto'],
};

export const isSynchronous = ({ service }: Candidate): boolean =>
  Boolean(service.create ?? service.deriveKey);

function canServe(route: Route, candidate: Candidate, isAsync: boolean): boolean {
  const { service, provider, parts } = candidate;
  if (!isAsync && !isSynchronous(candidate)) return false;
  // Only built-in digests are tried, because a user's provider that is down now might be back for the next call.
  const isBuiltInDigest = isBuiltIn(provider) && service.kind === 'digest' && !parts;
  return !isBuiltInDigest || probe(route, candidate)?.skipped !== 'unavailable';
}

/**
 * Converts the result of a registry lookup to the description that `decide` takes. A test's temporary replacement for a
 * provider gets `provider: undefined`, so that the policy's `providers` list does not reject the replacement.
 */
export function describeAlgorithm(
  route: Route,
  { isAsync = false, via = '' }: LookupRequest = {},
): Algorithm {
  const { facts, candidates } = route;
  const implementations = candidates.map((candidate) => ({
    provider: isSwapped(candidate.provider) ? undefined : candidate.name,
    parts: (candidate.parts ?? []).map((part) =>
      describeAlgorithm(part, { isAsync: !isSynchronous(candidate) }),
    ),
    canServe: () => canServe(route, candidate, isAsync),
  }));
  const isHostAlgorithm = facts.kind !== 'digest' && candidates.some(({ provider }) => isBuiltIn(provider));
  return {
    name: facts.name,
    status: facts.status,
    isNewerBuiltIn: isNewerBuiltIn(route),
    implementations,
    hostProviders: (isHostAlgorithm && HOST_PROVIDERS[via]) || [],
  };
}

/** True if `listed` has a provider of the algorithm and of each of its parts. With `mustServe`, each must be usable. */
function hasListedProvider(listed: readonly string[], algorithm: Algorithm, mustServe: boolean): boolean {
  const listedFor = ({ implementations }: Algorithm): Algorithm['implementations'] =>
    implementations.filter(
      ({ provider, parts, canServe }) =>
        (provider === undefined || listed.includes(provider)) &&
        (!mustServe || canServe()) &&
        parts.every((part) => listedFor(part).length > 0),
    );
  const hosts = algorithm.hostProviders.filter((name) => listed.includes(name));
  // The runtime uses its own digests, so it must not take a call whose digest would come from another provider.
  const isHostsDigest = (part: Algorithm): boolean => hosts.includes(listedFor(part).at(0)?.provider ?? '');
  return (
    listedFor(algorithm).length > 0 ||
    (hosts.length > 0 && algorithm.implementations.every(({ parts }) => parts.every(isHostsDigest)))
  );
}

/** The rule of a policy that denies an algorithm or one of its parts, and the rating of the one that it denies. */
interface Objection {
  readonly rule: keyof Policy;
  readonly index?: number;
  readonly status: Status;
}

/**
 * Returns the rule of the policy that denies the algorithm, if there is one. Inner algorithms, such as the
 * SHA-256 in HMAC-SHA-256, are checked recursively. In that check, `partOf` names the outer algorithm if some provider
 * implements the outer algorithm directly. An allow-list that has HMAC-SHA-256 then need not list SHA-256 too.
 */
function denyingRule(
  policy: Policy,
  algorithm: Algorithm,
  usedForSecurity: boolean,
  partOf = '',
): Objection | undefined {
  const { name, status, implementations } = algorithm;
  const parts = implementations.flatMap((one) => one.parts);
  const isRegistered = implementations.some((one) => one.parts.length === 0);
  const ruleDenyingPart = parts
    .map((part) => denyingRule(policy, part, usedForSecurity, isRegistered ? name : ''))
    .find(Boolean);
  if (ruleDenyingPart) return ruleDenyingPart;
  const rule = violatedRule(policy, {
    ...algorithm,
    hasParts: parts.length > 0,
    partOf,
    usedForSecurity,
  });
  if (rule === 'deny') return { rule, index: policy.deny!.indexOf(nameKey(name)), status };
  if (rule !== 'denyStatus') return rule && { rule, status };
  return { rule, index: policy[rule]!.indexOf(policy[rule]!.includes(status) ? status : 'broken'), status };
}

/**
 * Decides whether the configuration allows `caller` to use the algorithm. `caller` is the name of the package that
 * made the call, or `undefined` if that is unknown.
 */
export function decide(
  { policy, writtenPolicy, exceptions, applicationPackage }: Configuration,
  algorithm: Algorithm,
  caller: string | undefined,
  usedForSecurity = true,
): Decision {
  const ban = denyingRule(policy, algorithm, usedForSecurity);
  const lacksProvider = !ban && policy.providers && !hasListedProvider(policy.providers, algorithm, true);
  const objection: Objection | undefined = lacksProvider
    ? { rule: 'providers', status: algorithm.status }
    : ban;
  const callers = [undefined, caller, caller === applicationPackage ? APPLICATION : undefined];
  const matching = exceptions.flatMap((exception, index) =>
    callers.includes(exception.package) && exception.allow.includes(nameKey(algorithm.name)) ? [index] : [],
  );
  if (!objection) return { outcome: 'allowed', isUnserved: false, exceptions: matching };
  const { rule, index } = objection;
  const isUnserved = !ban && hasListedProvider(policy.providers!, algorithm, false);
  return {
    outcome: matching.length > 0 ? 'excepted' : 'denied',
    rule: index === undefined ? `policy.${rule}` : `policy.${rule}[${index}]`,
    citation: `${citeRule(writtenPolicy, rule, objection)}${isUnserved ? ' None of those can serve this call.' : ''}`,
    isUnserved,
    exceptions: matching,
  };
}

/** Returns the JSON that a user can add to the file's `exceptions` to let `caller` use the algorithm. */
export function formatAllowEntry(algorithm: string, caller: string | undefined, outsideFips = false): string {
  const packageField = caller === undefined ? '' : `"package": ${JSON.stringify(caller)}, `;
  return `{ ${packageField}"allow": [${JSON.stringify(algorithm)}]${outsideFips ? ', "outsideFips": true' : ''} }`;
}
