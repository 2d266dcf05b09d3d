// Enforces a configuration file's policy on the default registry. The policy is checked once per lookup, and the result
// is cached, so allowed calls have no extra cost. For a denied algorithm, each call reads the stack to find the calling
// package, because the file's `exceptions` might allow the algorithm for that package.
import { nameKey, quote } from '@digestry/base';
import { resolveKey } from '@digestry/facade/internal';
import { findCaller } from '@digestry/node-crypto/host';
import { registry } from '@digestry/registry';
import {
  citeRule,
  isSwapped,
  ruleDenyingUnknown,
  type Candidate,
  type LookupRequest,
  type Route,
} from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { decide, describeAlgorithm, formatAllowEntry, isSynchronous, type Configuration } from './decision';
import { locate } from './errors';
import { createWarner } from './warnings';

const isListed = ({ name, provider }: Candidate, listed: readonly string[]): boolean =>
  listed.includes(name) || isSwapped(provider);

/**
 * Marks each provider that is not in `listed` as skipped, both for the algorithm and for its inner algorithms, such as
 * the SHA-256 in HMAC-SHA-256. Call this only on a newly created lookup result, because it is modified in place.
 */
function skipUnlistedProviders({ candidates }: Route, listed: readonly string[]): void {
  for (const candidate of candidates) {
    if (!isListed(candidate, listed)) candidate.skip = 'policy';
    candidate.parts?.forEach((part) => skipUnlistedProviders(part, listed));
  }
}

/**
 * An older copy of the package shares these routes, but does not know `resolveKey`. It would compute a wrong MAC with
 * the bytes that stand for a provider's key, so the services that take bytes are made to refuse those.
 */
function guardAgainstOlderCopies(route: Route): void {
  for (const candidate of route.candidates) {
    const { create, acceptsKey } = candidate.service;
    if (!create || acceptsKey) continue;
    const guarded: typeof create = (call) => {
      if (resolveKey(route, call.key!) === call.key) return create(call);
      throw new DigestryError(
        'ERR_UNSUPPORTED',
        'A provider holds this key, and this copy of Digestry is too old to use it.',
      );
    };
    Object.assign(candidate, { service: { ...candidate.service, create: guarded } });
  }
}

export interface EnforceOptions {
  /**
   * True when the `digestry` command applies the configuration file to its own hashing, as in `digestry sum --config`.
   * Those calls have no calling package. A denied call emits no warning, because the command already prints the error.
   */
  readonly isCommand?: boolean;
}

export function enforce(configuration: Configuration, { isCommand = false }: EnforceOptions = {}): void {
  if (typeof registry.setOverlay !== 'function') {
    throw new DigestryError(
      'ERR_UNSUPPORTED',
      `${configuration.path} cannot be applied, because an older copy of Digestry has created the default registry. Load digestry/register before that copy, or update it.`,
    );
  }
  const { policy, mode, exceptions } = configuration;
  const warnOnce = createWarner('DIGESTRY_POLICY');

  function describeCaller(caller: string | undefined): string {
    if (caller !== undefined) return `The package ${quote(caller)}`;
    return isCommand ? 'This command' : 'Code of an unknown package';
  }

  /**
   * Checks an algorithm that the runtime supports but the registry does not know. The file's `exceptions` are not
   * consulted, because they can name only algorithms that the registry knows.
   */
  function checkUnknown(name: string, isListing: boolean): void {
    const rule = ruleDenyingUnknown(policy);
    if (!rule) return;
    const caller = findCaller()?.package;
    const message = `${describeCaller(caller)} uses ${quote(name)}, which Digestry does not know and the policy therefore denies (${locate(configuration, `policy.${rule}`)}). ${citeRule(configuration.writtenPolicy, rule, { status: 'unrated' })} To allow this use, add a provider of that algorithm.`;
    if (!isListing) warnOnce(JSON.stringify([caller, nameKey(name)]), message);
    if (mode === 'enforce') throw new DigestryError('ERR_POLICY_DENIED', message);
  }

  /** Applies the file's policy to the result of a registry lookup, and returns the result to use instead. */
  function review(route: Route, request: LookupRequest): Route {
    if (route.ban || route.candidates.length === 0) return route;
    if (route.keyResolvers && route.facts.kind === 'mac') guardAgainstOlderCopies(route);
    const { name } = route.facts;
    const algorithm = describeAlgorithm(route, request);
    const decideFor = (caller: string | undefined): ReturnType<typeof decide> =>
      decide(configuration, algorithm, caller, request.usedForSecurity);
    const entriesAllowingAlgorithm = exceptions.filter(({ allow }) => allow.includes(nameKey(name)));
    const allowedRoute: Route = entriesAllowingAlgorithm.some(({ outsideFips }) => outsideFips)
      ? {
          ...route,
          allowsOutsideFips: () =>
            decideFor(findCaller()?.package).exceptions.some((i) => exceptions[i].outsideFips),
        }
      : route;

    const { outcome, rule, citation, isUnserved } = decideFor(undefined);
    // Providers that are not in `policy.providers` are skipped only in enforce mode. In warn mode the file must never
    // make a call fail, so they remain available as a fallback.
    if (outcome === 'allowed' && policy.providers && mode === 'enforce')
      skipUnlistedProviders(allowedRoute, policy.providers);
    if (outcome !== 'denied') return allowedRoute;

    function denyUnlessCallerIsExempt(caller: string | undefined): Route {
      if (decideFor(caller).outcome === 'excepted') return allowedRoute;
      const message = `${describeCaller(caller)} uses ${name}, which the policy denies (${locate(configuration, rule!)}). ${citation} To allow this use, add ${formatAllowEntry(name, caller)} to "exceptions".`;
      const onUse = (): void => warnOnce(JSON.stringify([caller, name]), message);
      if (mode === 'warn') return { ...allowedRoute, onUse };
      const isErrorShown = isCommand && caller === undefined;
      const warning = isErrorShown ? undefined : onUse;
      // If the listed providers merely cannot serve this call, they stay in the list, so that the error has their own
      // reasons. One that is built on other algorithms cannot stay, because it would use their unlisted providers.
      const failsByItself = (one: Candidate): boolean =>
        isUnserved && isListed(one, policy.providers!) && !(one.parts && isSynchronous(one));
      const candidates = route.candidates.map((one) =>
        failsByItself(one) ? one : { ...one, skip: 'policy' as const, parts: undefined },
      );
      return { ...route, ban: isUnserved ? undefined : message, candidates, onUse: warning };
    }
    const routeByCaller = new Map<string | undefined, Route>();
    return {
      ...route,
      forCaller({ parameters }) {
        const caller = findCaller()?.package;
        // The algorithm's parameters can be secret, so they are left out of the cache. The current call's parameters
        // are added to a copy of the cached entry.
        if (!routeByCaller.has(caller))
          routeByCaller.set(caller, { ...denyUnlessCallerIsExempt(caller), parameters: undefined });
        return parameters ? { ...routeByCaller.get(caller)!, parameters } : routeByCaller.get(caller)!;
      },
    };
  }

  registry.setOverlay({ review, checkUnknown });
}
