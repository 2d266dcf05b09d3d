import { brand, checkOutputLength, hasBrand, invalidArgument, mark, nameKey } from '@digestry/base';
import type { OutputEncoding } from '@digestry/codec';
import { fromHexUnchecked, recodeHex, toHex } from '@digestry/codec/internal';
import type { LookupOptions } from '@digestry/registry';
import { checkCallOptions } from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import { decodeExpected, matchesAny } from './comparison';
import type { Input } from './input';
import { peekRoute } from './lookup';
import { checkFitsNumber } from './outputs';

const DIGEST_BRAND = brand('digest');

/**
 * Creates a `Digest` from a canonical name and lower-case hex. This variable is assigned in a static block of the
 * class, because only code inside the class can call the private constructor.
 */
export let createDigest: (algorithm: string, hex: string) => Digest;

/**
 * The result of hashing: an immutable value.
 *
 * @example
 * ```ts
 * import { hash } from 'digestry';
 *
 * const digest = hash('MD5', '12345678');
 * digest.toString('base64'); // => 'JdVa0oOqQAr0ZMdtcTwHrQ=='
 * digest.matches('25D55AD283AA400AF464C76D713C07AD'); // => true
 * ```
 */
export class Digest {
  /** The algorithm's canonical name. */
  declare readonly algorithm: string;
  /** The digest in lower-case hex. */
  declare readonly hex: string;

  static {
    createDigest = (algorithm, hex) => new Digest(DIGEST_BRAND, algorithm, hex);
  }

  private constructor(key: symbol, algorithm: string, hex: string) {
    if (key !== DIGEST_BRAND) throw invalidArgument('Make a Digest with hash() or Digest.from().');
    this.algorithm = algorithm;
    this.hex = hex;
    Object.freeze(this);
  }

  /**
   * Wraps a digest that was computed elsewhere. `value` is bytes, or hex or base64 in any form that
   * {@link Digest.matches} accepts.
   */
  static from(algorithm: AlgorithmName, value: Input, options?: LookupOptions): Digest {
    checkCallOptions(options);
    const { facts, outputLength } = peekRoute(algorithm, options);
    // For a variable-length algorithm, bytes or hex of any length are accepted. Base64 must have the expected
    // length, because almost any word is valid base64.
    const isBytesOrHex = typeof value !== 'string' || /^(?:[\da-f]{2})+$/i.test(value);
    const anyLength = facts.variableLength && options?.outputLength === undefined && isBytesOrHex;
    const decodings = decodeExpected(value, facts.name, outputLength, options?.registry).filter(
      ({ length }) => length === outputLength || (anyLength && length > 0),
    );
    if (decodings.length === 0) {
      throw invalidArgument(
        `This is not a ${facts.name} digest. Give ${outputLength} bytes, or their hex or base64.`,
      );
    }
    checkOutputLength(decodings[0].length);
    return createDigest(facts.name, toHex(decodings[0]));
  }

  /** A fresh copy of the digest's bytes. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return fromHexUnchecked(this.hex);
  }

  /**
   * Compares this digest with `expected` in constant time. `expected` can be a `Digest` of the same algorithm, bytes,
   * base64 or hex. Hex can be in either case, and can contain `0x`, spaces or colons. A label, as in `sha256:9f86…` or
   * `sha256-n4bQ…`, must name this algorithm. An empty, missing or truncated
   * value never matches.
   */
  matches(expected: Digest | Input | null | undefined): boolean {
    if (!isDigest(expected))
      return matchesAny(this.bytes, decodeExpected(expected, this.algorithm, this.hex.length / 2));
    return (
      nameKey(expected.algorithm) === nameKey(this.algorithm) && matchesAny(this.bytes, [expected.bytes])
    );
  }

  /** The digest as an unsigned big-endian number. */
  toBigInt(): bigint {
    return BigInt(`0x${this.hex}`);
  }

  /**
   * The digest as an unsigned big-endian number.
   *
   * @throws `ERR_INVALID_ARGUMENT` for a digest of more than six bytes.
   */
  toNumber(): number {
    checkFitsNumber(this.algorithm, this.hex.length / 2);
    return parseInt(this.hex, 16);
  }

  /**
   * Converts the digest to its hex. `Number(digest)` must not misread hex such as "12345678" as decimal, so when
   * JavaScript asks for a number, this returns "12345678h", which converts to NaN. Returning NaN itself would break
   * `digest < '8'`, which also asks for a number but must compare text.
   *
   * @internal
   */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'number' && +this.hex >= 0 ? `${this.hex}h` : this.hex;
  }

  toString(encoding: OutputEncoding = 'hex'): string {
    return encoding === 'hex' ? this.hex : recodeHex(this.hex, encoding);
  }

  toJSON(): string {
    return this.hex;
  }

  static {
    mark(this.prototype, DIGEST_BRAND);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isDigest(value);
  }
}

export function isDigest(value: unknown): value is Digest {
  return hasBrand(value, DIGEST_BRAND);
}
