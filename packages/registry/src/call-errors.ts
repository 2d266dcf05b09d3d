// Builds the errors that are thrown when no provider can handle a call, such as a call to `hash()`.
import { DigestryError } from '@digestry/spi';
import { describePin } from './pins';
import { WRONG_ARGUMENTS, type MissReason, type Route } from './route';

/** Returns the lookup result unchanged, or throws if the lookup found no provider. */
export function assertOffered(route: Route): Route {
  if (route.candidates.length === 0) throw route.absence();
  return route;
}

/** Like {@link assertOffered}, but also accepts a lookup whose providers are all excluded by a pin. */
export function assertKnown(route: Route): Route {
  return route.excluded?.length ? route : assertOffered(route);
}

/** Says why a provider cannot handle a call, in words that follow the provider's name. */
export function describeMiss({ facts, require, parameters, outputLength }: Route, miss: MissReason): string {
  const requested = [...require, ...Object.keys(parameters ?? {})];
  if (outputLength !== facts.digestLength) requested.push(`an outputLength of ${outputLength}`);
  return {
    [WRONG_ARGUMENTS]: 'does not take these arguments.',
    unavailable: 'is unavailable.',
    policy: "is not among the providers that this registry's policy allows.",
    capability: `lacks something that the call needs (${requested.join(', ')}).`,
    'async-only': 'serves only async calls, such as hashAsync() and macAsync().',
  }[miss];
}

/** Builds the error for a call that no provider could serve. The message lists each provider's reason. */
export function callFailedError(route: Route): DigestryError {
  const { facts, ban, pins } = route;
  if (ban) return new DigestryError('ERR_POLICY_DENIED', ban);
  const misses = assertOffered(route).candidates.map(({ miss, skip }) => miss ?? skip ?? 'unavailable');
  const reasons = misses.map(
    (miss, i) =>
      `Provider ${route.candidates[i].name} ${typeof miss === 'string' ? describeMiss(route, miss) : `is unavailable: ${miss.message}`}`,
  );
  const cause = misses.find((miss) => typeof miss !== 'string');
  const causes = misses.filter((miss) => miss !== WRONG_ARGUMENTS);
  const isUnsupported =
    causes.length === 0 || causes.some((miss) => miss === 'capability' || miss === 'async-only');
  const code = isUnsupported
    ? 'ERR_UNSUPPORTED'
    : causes.every((miss) => miss === 'policy')
      ? 'ERR_POLICY_DENIED'
      : 'ERR_UNAVAILABLE';
  const advice = pins?.length
    ? describePin(facts.name, pins[0])
    : 'Change the call, or add or name another provider.';
  const message = `Nothing can serve ${facts.name} here. ${reasons.join(' ')} ${advice}`;
  return new DigestryError(code, message, cause && { cause });
}
