import { invalidArgument, nameKey, type FieldRules } from '@digestry/base';
import { toHex } from '@digestry/codec/internal';
import type { Digest, Input, Mac, MessageDigest } from '@digestry/facade';
import {
  decodeExpected,
  createDigest,
  isDigest,
  isMac,
  isMessageDigest,
  toAlgorithmList,
  openDigest,
  routeTo,
  unsupported,
  useOnce,
} from '@digestry/facade/internal';
import type { LookupOptions } from '@digestry/registry';
import { LOOKUP_FIELDS, type Route } from '@digestry/registry/internal';
import { DigestryError, type AlgorithmName } from '@digestry/spi';

/**
 * What to hash with: an algorithm's name, an existing `MessageDigest` or `Mac`, or a list of these. An existing
 * object is updated with the input. Afterwards a `MessageDigest` can take more input, but a `Mac` is finalized.
 */
export type Algorithms =
  AlgorithmName | MessageDigest | Mac | readonly (AlgorithmName | MessageDigest | Mac)[];

/** The result type: one `Digest` if one algorithm was given, or an array of digests if a list was given. */
export type DigestsOf<Given> = Given extends readonly unknown[] ? Digest[] : Digest;

/** The options of functions and streams that can verify their input against an expected digest. */
export interface ExpectOptions extends LookupOptions {
  /**
   * The expected digest of the input, or a list with one digest for each algorithm. A mismatch throws
   * `ERR_DIGEST_MISMATCH`. Passing `expect: undefined` is an error, so that an unset variable cannot silently
   * disable verification.
   */
  expect?: Digest | Input | readonly (Digest | Input)[];
}

export const EXPECT_FIELDS: FieldRules = { ...LOOKUP_FIELDS, expect: [() => true, 'a digest'] };

/** The result of an algorithm lookup, or a `MessageDigest` or `Mac` that the caller has already created. */
export type Target = Route | MessageDigest | Mac;

export const isDigestInstance = (value: unknown): value is MessageDigest | Mac =>
  isMessageDigest(value) || isMac(value);

export function resolveTargets(algorithms: Algorithms, options: LookupOptions | undefined): Target[] {
  const given = toAlgorithmList(algorithms);
  const running = given.filter(isDigestInstance);
  if (new Set(running).size < running.length)
    throw invalidArgument('The list holds one MessageDigest or Mac twice.');
  if (running.length > 0 && Object.values(options?.parameters ?? {}).some((value) => value !== undefined))
    throw invalidArgument(
      'A running MessageDigest or Mac has its parameters already. Give them to getInstance().',
    );
  return given.map((one) => (isDigestInstance(one) ? one : routeTo(one, options)));
}

export function unwrapIfSingle<Given>(algorithms: Given, digests: Digest[]): DigestsOf<Given> {
  return (Array.isArray(algorithms) ? [...digests] : digests[0]) as DigestsOf<Given>;
}

interface Hasher {
  readonly algorithm: string;
  readonly length: number;
  /**
   * True for a MAC. Error messages must not show the computed tag, because an attacker could use it to forge the
   * message.
   */
  readonly isSecret?: boolean;
  update(bytes: Uint8Array): unknown;
  peek(): Uint8Array;
  finish(): Uint8Array;
  /** Present if the hasher owns an engine that holds resources. A caller's own instance is never disposed of. */
  dispose?(): void;
}

function createHasher(target: Target): Hasher {
  if (isMac(target)) {
    const peek = (): never => {
      throw new DigestryError('ERR_UNSUPPORTED', 'A Mac has no tag before its end. Use the result.');
    };
    const { algorithm, digestLength: length } = target;
    return {
      algorithm,
      length,
      isSecret: true,
      update: (bytes) => target.update(bytes).spend(),
      peek,
      finish: () => target.spend().digest(),
    };
  }
  if (isMessageDigest(target)) {
    // Fail early: this throws before any data is read if the MessageDigest cannot be cloned. The result is later
    // computed on a clone, by `peek()`, so that the caller can keep using the original.
    // An instance from an older copy of the package has no `dispose`.
    target.clone().dispose?.();
    const peek = (): Uint8Array => target.peek();
    const { algorithm, digestLength: length } = target;
    return { algorithm, length, update: (bytes) => target.update(bytes), peek, finish: peek };
  }
  const engine = openDigest(target).disposeIfDropped();
  return {
    algorithm: target.facts.name,
    length: target.outputLength,
    update: (bytes) => engine.engineUpdate(bytes),
    finish: () => engine.engineDigest(),
    dispose: engine.engineDispose?.bind(engine),
    peek() {
      if (!engine.engineClone) throw unsupported(engine, 'clone');
      return useOnce(engine.engineClone(), (copy) => copy.engineDigest());
    },
  };
}

/**
 * Parses the `expect` option. A value that could never match, such as one of the wrong length, throws before any
 * hashing.
 */
function expectedDigests(hashers: readonly Hasher[], { expect, registry }: ExpectOptions): Digest[] {
  const values = Array.isArray(expect) ? expect : [expect];
  if (values.length !== hashers.length) {
    throw invalidArgument(
      `expect needs one digest for each algorithm: ${hashers.length}, not ${values.length}.`,
    );
  }
  return hashers.map(({ algorithm, length }, i) => {
    const value: Digest | Input | undefined = values[i];
    const isSameAlgorithm = (digest: Digest): boolean => nameKey(digest.algorithm) === nameKey(algorithm);
    const decodings = isDigest(value)
      ? isSameAlgorithm(value)
        ? [value.bytes]
        : []
      : decodeExpected(value, algorithm, length, registry);
    const bytes = decodings.find((decoded) => decoded.length === length);
    if (bytes) return createDigest(algorithm, toHex(bytes));
    throw invalidArgument(
      `expect must be a ${algorithm} digest: ${length} bytes, or their hex or base64, with no other algorithm's label. To verify nothing, leave the option out.`,
    );
  });
}

/** A function that verifies the final digests, and throws on a mismatch. */
export type DigestCheck = (digests: readonly Digest[]) => void;

function createDigestCheck(hashers: readonly Hasher[], options: ExpectOptions): DigestCheck {
  const expected = expectedDigests(hashers, options);
  return (digests) => {
    const mismatchIndex = digests.findIndex((digest, i) => !digest.matches(expected[i]));
    if (mismatchIndex < 0) return;
    const mismatchDetail = hashers[mismatchIndex].isSecret
      ? 'not the expected one'
      : `${digests[mismatchIndex]}, not the expected ${expected[mismatchIndex]}`;
    throw new DigestryError(
      'ERR_DIGEST_MISMATCH',
      `The ${expected[mismatchIndex].algorithm} digest is ${mismatchDetail}. Do not use the data.`,
    );
  };
}

/** Feeds one message to several digests, counts its bytes, and verifies the results if any are expected. Its owner must call `dispose`. */
export class Digester {
  bytesDigested = 0;
  readonly #hashers: Hasher[] = [];
  readonly #check: DigestCheck | undefined;

  /**
   * `check` is a custom function that verifies the final digests. If `options.expect` is given, `check` is ignored.
   */
  constructor(targets: readonly Target[], options: ExpectOptions = {}, check?: DigestCheck) {
    try {
      for (const target of targets) this.#hashers.push(createHasher(target));
      this.#check = 'expect' in options ? createDigestCheck(this.#hashers, options) : check;
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get isVerifying(): boolean {
    return this.#check !== undefined;
  }

  engineUpdate(bytes: Uint8Array): void {
    for (const hasher of this.#hashers) hasher.update(bytes);
    this.bytesDigested += bytes.length;
  }

  peek(): Digest[] {
    return this.#hashers.map((hasher) => createDigest(hasher.algorithm, toHex(hasher.peek())));
  }

  finish(): Digest[] {
    return this.verify(this.#hashers.map((hasher) => createDigest(hasher.algorithm, toHex(hasher.finish()))));
  }

  /** Disposes of the engines that hold resources. Other engines stay usable. A second call does nothing. */
  dispose(): void {
    for (const hasher of this.#hashers) hasher.dispose?.();
  }

  /** Calls `work`, and then disposes of the engines. */
  use<Result>(work: (digester: this) => Result): Result {
    try {
      return work(this);
    } finally {
      this.dispose();
    }
  }

  /** Calls `work`, and disposes of the engines once its promise has settled. */
  async useAsync<Result>(work: (digester: this) => Promise<Result>): Promise<Result> {
    try {
      return await work(this);
    } finally {
      this.dispose();
    }
  }

  /** Throws `ERR_DIGEST_MISMATCH` unless the digests are the expected ones, if any are expected. */
  verify(digests: Digest[]): Digest[] {
    this.#check?.(digests);
    return digests;
  }
}
