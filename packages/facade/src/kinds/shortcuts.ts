// Turns a service's shortcuts into one function that hashes a whole message, and validates that function's results.
// Every caller that has a whole message comes here, so they all rank the shortcuts in the same way.
import { fromUtf8, toHex } from '@digestry/codec/internal';
import type { Candidate, Route } from '@digestry/registry/internal';
import type { Service } from '@digestry/spi';
import { convertHex, type Output, type OutputValue } from '../outputs';
import { allowsShortcuts, NO_PARAMETERS } from './engine';
import { checkedBytes, checkedText, MAX_ALPHABET_CHECKS, providerFault, textLength } from './results';

export type Message = Uint8Array | string;

/** A function that hashes a whole message without an engine. */
export type Shortcut = (message: Message) => OutputValue;

type ServiceOutput = Parameters<NonNullable<Service['prepare']>>[0]['output'];

export const messageToBytes = (message: Message): Uint8Array =>
  typeof message === 'string' ? fromUtf8(message) : message;

/** Wraps `compute`, which comes from the service's `method`, so that its results are validated. */
function checked(
  route: Route,
  candidate: Candidate,
  method: string,
  output: ServiceOutput,
  compute: Shortcut,
): Shortcut {
  const { outputLength } = route;
  if (typeof compute !== 'function') throw providerFault(route, candidate, method, compute, 'a function');
  if (output === 'bytes') return (message) => checkedBytes(route, candidate, method, compute(message));
  if (output !== 'number' && output !== 'bigint') {
    const length = textLength(outputLength, output);
    let alphabetChecksLeft = MAX_ALPHABET_CHECKS;
    return (message) => {
      const result = compute(message);
      // Fast path: once enough results have passed the check for invalid characters, only the type and length are
      // checked. Doing that here instead of calling `checkedText` saves 5% of the time of a hash.
      if (alphabetChecksLeft === 0 && typeof result === 'string' && result.length === length) return result;
      const text = checkedText(route, candidate, method, output, result);
      alphabetChecksLeft--;
      return text;
    };
  }

  const fault = (result: unknown): Error =>
    providerFault(route, candidate, method, result, `an unsigned ${output} of ${outputLength} bytes`);
  if (output === 'number') {
    const limit = 256 ** outputLength;
    return (message) => {
      const result = compute(message);
      if (typeof result === 'number' && result >= 0 && result < limit && Number.isInteger(result))
        return result;
      throw fault(result);
    };
  }
  const limit = 1n << BigInt(8 * outputLength);
  return (message) => {
    const result = compute(message);
    if (typeof result === 'bigint' && result >= 0n && result < limit) return result;
    throw fault(result);
  };
}

/** Finds the shortcut that gives exactly this output: from `prepare`, or else the deprecated `hash` or `hashHex`. */
function exactShortcut(route: Route, candidate: Candidate, output: Output): Shortcut | undefined {
  if (output === 'hex-upper' || output === 'base32' || output === 'percent') return undefined;
  const { outputLength, parameters = NO_PARAMETERS } = route;
  const { service } = candidate;
  const prepared = service.prepare?.({ output, outputLength, parameters });
  if (prepared !== undefined) return checked(route, candidate, 'prepare', output, prepared);
  if (!allowsShortcuts(route)) return undefined;
  if (output === 'bytes' && service.hash)
    return checked(route, candidate, 'hash', output, (message) => service.hash!(messageToBytes(message)));
  if (output !== 'hex' || !service.hashHex) return undefined;
  // Libraries disagree on how to encode a lone surrogate, so such text is encoded here, unless `takesAnyText` is set.
  return checked(route, candidate, 'hashHex', output, (message) =>
    service.hashHex!(
      typeof message === 'string' && !service.takesAnyText && !message.isWellFormed?.()
        ? fromUtf8(message)
        : message,
    ),
  );
}

function buildShortcut(route: Route, candidate: Candidate, output: Output): Shortcut | undefined {
  // Only an engine can show whether the service has a capability that the caller requires, such as 'clone'.
  if (route.require.length > 0) return undefined;
  const exact = exactShortcut(route, candidate, output);
  if (exact) return exact;
  const hex = output === 'hex' ? undefined : exactShortcut(route, candidate, 'hex');
  if (hex) return (message) => convertHex(hex(message) as string, output);
  const bytes = output === 'bytes' ? undefined : exactShortcut(route, candidate, 'bytes');
  return bytes && ((message) => convertHex(toHex(bytes(message) as Uint8Array), output));
}

/**
 * Returns a function that hashes a whole message to `output`, such as base64. If the service cannot produce that form,
 * its hex or its bytes are converted. Returns `undefined` if the call needs an engine.
 */
export function shortcutFor(route: Route, candidate: Candidate, output: Output): Shortcut | undefined {
  // A function that was prepared with parameters is valid only for their values, which may be secret.
  if (route.parameters) return buildShortcut(route, candidate, output);
  const cache = (candidate.shortcuts ??= {}) as Partial<Record<Output, Shortcut | false>>;
  return (cache[output] ??= buildShortcut(route, candidate, output) ?? false) || undefined;
}
