import { toHex } from '@digestry/codec/internal';
import type { Digest, Input, MessageDigest } from '@digestry/core';
import {
  candidatesFor,
  digestOf,
  isDigest,
  isMessageDigest,
  namesIn,
  routeTo,
} from '@digestry/core/internal';
import type { LookupOptions } from '@digestry/registry';
import { LOOKUP_FIELDS, unsupported, type Route } from '@digestry/registry/internal';
import { DigestryError, type AlgorithmName } from '@digestry/spi';
import { invalidArgument, nameKey, type FieldRules } from '@digestry/spi/internal';

/** What to digest with: a name, a running `MessageDigest` to continue, or a list of these. */
export type Algorithms = AlgorithmName | MessageDigest | readonly (AlgorithmName | MessageDigest)[];

/** A `Digest` for one algorithm, and a list of them for a list. */
export type DigestsOf<Given> = Given extends readonly unknown[] ? Digest[] : Digest;

/** The options of everything that can verify what it digests. */
export interface ExpectOptions extends LookupOptions {
  /**
   * The digest that the bytes must have, or a list of one for each algorithm. A mismatch is
   * `ERR_DIGEST_MISMATCH`. `undefined` is an error, so that a missing value cannot switch the check off.
   */
  expect?: Digest | Input | readonly (Digest | Input)[];
}

export const EXPECT_FIELDS: FieldRules = { ...LOOKUP_FIELDS, expect: [() => true, 'a digest'] };

/** An algorithm that has been looked up, or a digest that is running. */
export type Target = Route | MessageDigest;

export function targetsOf(algorithms: Algorithms, options: LookupOptions | undefined): Target[] {
  const given = namesIn(algorithms);
  const running = given.filter(isMessageDigest);
  if (new Set(running).size < running.length)
    throw invalidArgument('The list holds one MessageDigest twice.');
  return given.map((one) => (isMessageDigest(one) ? one : routeTo(one, options)));
}

export function inShapeOf<Given>(algorithms: Given, digests: Digest[]): DigestsOf<Given> {
  return (Array.isArray(algorithms) ? [...digests] : digests[0]) as DigestsOf<Given>;
}

interface Lane {
  readonly algorithm: string;
  readonly length: number;
  update(bytes: Uint8Array): unknown;
  peek(): Uint8Array;
  finish(): Uint8Array;
}

function laneOf(target: Target): Lane {
  if (isMessageDigest(target)) {
    // It is left running, so its result is a peek. One that cannot clone is refused before it is fed.
    target.clone();
    const peek = (): Uint8Array => target.peek();
    const { algorithm, digestLength: length } = target;
    return { algorithm, length, update: (bytes) => target.update(bytes), peek, finish: peek };
  }
  const engine = target.open();
  return {
    algorithm: target.facts.name,
    length: target.outputLength,
    update: (bytes) => engine.engineUpdate(bytes),
    finish: () => engine.engineDigest(),
    peek() {
      if (!engine.engineClone) throw unsupported(engine.source, 'clone');
      return engine.engineClone().engineDigest();
    },
  };
}

/** An expectation that nothing could meet is refused before the work, not after it. */
function expectedDigests(lanes: readonly Lane[], expect: ExpectOptions['expect']): Digest[] {
  const values = Array.isArray(expect) ? expect : [expect];
  if (values.length !== lanes.length) {
    throw invalidArgument(
      `expect needs one digest for each algorithm: ${lanes.length}, not ${values.length}.`,
    );
  }
  return lanes.map(({ algorithm, length }, i) => {
    const value: Digest | Input | undefined = values[i];
    const isOwn = (digest: Digest): boolean => nameKey(digest.algorithm) === nameKey(algorithm);
    const readings = isDigest(value) ? (isOwn(value) ? [value.bytes] : []) : candidatesFor(value);
    const bytes = readings.find((reading) => reading.length === length);
    if (bytes) return digestOf(algorithm, toHex(bytes));
    throw invalidArgument(
      `expect must be a ${algorithm} digest: ${length} bytes, or their hex or base64. To verify nothing, leave the option out.`,
    );
  });
}

/** Throws unless the digests are the right ones. */
export type DigestCheck = (digests: readonly Digest[]) => void;

function checkAgainst(expected: readonly Digest[]): DigestCheck {
  return (digests) => {
    const wrong = digests.findIndex((digest, i) => !digest.matches(expected[i]));
    if (wrong < 0) return;
    throw new DigestryError(
      'ERR_DIGEST_MISMATCH',
      `The ${expected[wrong].algorithm} digest is ${digests[wrong]}, not the expected ${expected[wrong]}. Do not use the data.`,
    );
  };
}

/** Feeds one message to several digests, counts it, and holds the results against what is expected. */
export class Digester {
  bytesDigested = 0;
  readonly #lanes: readonly Lane[];
  readonly #check: DigestCheck | undefined;

  /** `check` takes the place of `expect`. */
  constructor(targets: readonly Target[], options: ExpectOptions = {}, check?: DigestCheck) {
    this.#lanes = targets.map(laneOf);
    this.#check = 'expect' in options ? checkAgainst(expectedDigests(this.#lanes, options.expect)) : check;
  }

  get isVerifying(): boolean {
    return this.#check !== undefined;
  }

  engineUpdate(bytes: Uint8Array): void {
    for (const lane of this.#lanes) lane.update(bytes);
    this.bytesDigested += bytes.length;
  }

  peek(): Digest[] {
    return this.#lanes.map((lane) => digestOf(lane.algorithm, toHex(lane.peek())));
  }

  finish(): Digest[] {
    return this.verify(this.#lanes.map((lane) => digestOf(lane.algorithm, toHex(lane.finish()))));
  }

  /** Throws `ERR_DIGEST_MISMATCH` unless the digests are the expected ones, if any are expected. */
  verify(digests: Digest[]): Digest[] {
    this.#check?.(digests);
    return digests;
  }
}
