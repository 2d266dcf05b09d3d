import { DigestryError } from '@digestry/spi';
import type { Candidate, Request, Skip } from './candidate';

/** Why one candidate did not serve a call: a reason, or the `UnavailableError` that it threw. */
export type Miss = Skip | DigestryError;

function skipOf(miss: Miss): Skip {
  return typeof miss === 'string' ? miss : 'unavailable';
}

/** The error for a call that every candidate missed. */
export function refusal(request: Request, misses: ReadonlyMap<Candidate, Miss>): DigestryError {
  const { algorithm, require, outputLength } = request;
  const words: Record<Skip, string> = {
    unavailable: 'is unavailable.',
    policy: "is not among the providers that this registry's policy allows.",
    capability: `lacks ${require.length > 0 ? `a required capability (${require.join(', ')})` : `an outputLength of ${outputLength}`}.`,
    'async-only': 'serves only hashAsync().',
  };
  const reasons = [...misses].map(([{ provider }, miss]) =>
    typeof miss === 'string' ? `${provider} ${words[miss]}` : `${provider} is unavailable: ${miss.message}`,
  );
  const skips = [...misses.values()].map(skipOf);
  const code = skips.every((skip) => skip === 'policy')
    ? 'ERR_POLICY_DENIED'
    : skips.every((skip) => skip === 'policy' || skip === 'unavailable')
      ? 'ERR_UNAVAILABLE'
      : 'ERR_UNSUPPORTED';
  const cause = [...misses.values()].find((miss) => typeof miss !== 'string');
  const message = `Nothing can serve ${algorithm} here. Provider ${reasons.join(' Provider ')} Change the call, or add or name another provider.`;
  return new DigestryError(code, message, cause && { cause });
}
