import type { FieldRules } from '@digestry/base';
import type { OutputEncoding } from '@digestry/codec';
import { OUTPUT_ENCODINGS } from '@digestry/codec/internal';
import { registry as defaultRegistry, type LookupOptions } from '@digestry/registry';
import {
  assertOffered,
  callFailedError,
  checkCallOptions,
  LOOKUP_FIELDS,
  providerCalls,
  recordUnavailable,
  serve,
  type Candidate,
  type Route,
} from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import { fitsInOneChunk, type Input } from './input';
import { finishToHex, hashInputToHex, tryCreateDigestEngine } from './kinds/digest-kind';
import { CheckedEngine } from './kinds/engine';
import { shortcutFor, type Message, type Shortcut } from './kinds/shortcuts';
import { wrongKind } from './kinds/wrong-kind';
import { noteUse } from './lookup';
import { checkFitsNumber, convertHex, type Output, type OutputValue } from './outputs';

/** The options of {@link hashFunction}. */
export interface HashFunctionOptions<
  Form extends OutputEncoding | 'bytes' | 'bigint' | 'number' =
    OutputEncoding | 'bytes' | 'bigint' | 'number',
> extends LookupOptions {
  /**
   * The form of the result. The default is `'hex'`. A `'bigint'` or a `'number'` is unsigned and big-endian, and a
   * number is refused for a digest of more than six bytes.
   */
  output?: Form;
}

function optionRules(): FieldRules {
  const outputs: unknown[] = [...OUTPUT_ENCODINGS, 'bytes', 'bigint', 'number'];
  return {
    ...LOOKUP_FIELDS,
    output: [(value) => outputs.includes(value), `one of ${outputs.join(', ')}`],
  };
}

/**
 * Throws if the algorithm is not a digest, or if `output` is `'number'` and the digest does not fit in a number. The
 * check is repeated after the hash function is created, because a user can later redefine a name such as CRC-32 as a
 * different algorithm.
 */
function checkCanProduceOutput(route: Route, output: Output): void {
  if (route.facts.kind !== 'digest') throw wrongKind(route.facts);
  if (output === 'number') checkFitsNumber(route.facts.name, route.outputLength);
}

/** Builds the function that `hashFunction` returns. `currentRoute` gives the up-to-date lookup result for each call. */
function createHashFunction(
  currentRoute: () => Route,
  options: LookupOptions,
  output: Output,
): (data: Input) => OutputValue {
  let preparedCandidate: Candidate | undefined;
  let prepared: Shortcut | undefined;

  function tryProvider(
    route: Route,
    candidate: Candidate,
    message: Message,
  ): OutputValue | CheckedEngine | undefined {
    if (candidate !== preparedCandidate) {
      prepared = shortcutFor(route, candidate, output);
      preparedCandidate = candidate;
    }
    return prepared ? prepared(message) : tryCreateDigestEngine(route, candidate);
  }

  function hashWithFailover(route: Route, data: Input, first: number): OutputValue {
    checkCanProduceOutput(route, output);
    if (!fitsInOneChunk(data)) return convertHex(hashInputToHex(route, data), output);
    const served = serve(route, tryProvider, data, first);
    return served instanceof CheckedEngine ? convertHex(finishToHex(served, data), output) : served;
  }

  return (data) => {
    const route = noteUse(currentRoute(), options);
    const candidate = route.candidates[0];
    if (candidate !== preparedCandidate || !prepared || candidate.skip !== undefined || !fitsInOneChunk(data))
      return hashWithFailover(route, data, 0);
    // Fast path: call the first provider directly. Skipping the failover loop in `serve` makes a short checksum take a
    // fifth less time. Like that loop, this code counts the provider call and records an unavailable provider.
    providerCalls.depth++;
    try {
      return prepared(data);
    } catch (error) {
      recordUnavailable(candidate, error);
    } finally {
      providerCalls.depth--;
    }
    return hashWithFailover(route, data, 1);
  };
}

/**
 * Validates an algorithm name and its options once, and returns a function that hashes one message. This is the fastest
 * way to hash short inputs, such as cache keys. Like {@link hash}, the function follows later changes to the registry's
 * providers, preferences and policy, including temporary overrides in tests.
 *
 * @example
 * ```ts
 * import { hashFunction } from 'digestry';
 *
 * const crcOf = hashFunction('CRC-32', { output: 'number' });
 * ['abc', '123456789'].map(crcOf); // => [0x352441c2, 0xcbf43926]
 * ```
 */
export function hashFunction<Form extends OutputEncoding | 'bytes' | 'bigint' | 'number' = 'hex'>(
  algorithm: AlgorithmName,
  options?: HashFunctionOptions<Form>,
): (
  data: Input,
) => Form extends 'bytes'
  ? Uint8Array<ArrayBuffer>
  : Form extends 'bigint'
    ? bigint
    : Form extends 'number'
      ? number
      : string;
export function hashFunction(
  algorithm: AlgorithmName,
  options?: HashFunctionOptions,
): (data: Input) => OutputValue {
  checkCallOptions(options, optionRules());
  const {
    output = 'hex',
    registry = defaultRegistry,
    provider,
    outputLength,
    usedForSecurity,
    require,
    parameters,
  } = options ?? {};
  // The options are copied, so that changing them afterwards does not change the function.
  const request = {
    provider,
    outputLength,
    usedForSecurity,
    require: require && [...require],
    parameters: parameters && { ...parameters },
  };
  // A registry from an older copy of the package has no `watchRoute`.
  const currentRoute =
    registry.watchRoute?.(algorithm, request) ?? (() => registry.route(algorithm, request));

  const first = assertOffered(currentRoute());
  checkCanProduceOutput(first, output);
  // Throw now if no provider supports these options, as happens with a misspelt parameter. A denial by policy is not
  // thrown until the returned function is called, because the policy might change before then.
  if (first.candidates.every(({ skip }) => skip === 'capability')) throw callFailedError(first);

  return createHashFunction(currentRoute, request, output);
}
