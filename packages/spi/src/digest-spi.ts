/**
 * An engine: the running state of one digest. Three methods are required, and the optional ones are
 * capabilities or quicker ways. An engine neither keeps nor changes its input, never writes to a result that it has
 * returned, and shares no state with other engines.
 *
 * @example
 * ```ts
 * import { DigestSpi } from 'digestry/spi';
 *
 * class Xor8 extends DigestSpi {
 *   #value = 0;
 *   engineUpdate(input: Uint8Array): void { for (const byte of input) this.#value ^= byte; }
 *   engineDigest(): Uint8Array { const out = Uint8Array.of(this.#value); this.engineReset(); return out; }
 *   engineReset(): void { this.#value = 0; }
 * }
 * ```
 */
export abstract class DigestSpi {
  /** Takes the next bytes of the message: at most 1 GiB, possibly none, often a view of a larger buffer. */
  abstract engineUpdate(input: Uint8Array): void;

  /** Finishes the message, returns its digest, and resets. */
  abstract engineDigest(): Uint8Array;

  /** Forgets the message so far. */
  abstract engineReset(): void;

  /**
   * A quicker way to `engineUpdate` with the text's UTF-8, in which a lone surrogate is U+FFFD. The text never
   * ends in the first half of a pair, so pieces can be joined.
   */
  engineUpdateText?(text: string): void;

  /** A quicker way to `engineDigest` and then encode: lower-case hex, padded base64, or base64url without padding. */
  engineDigestText?(encoding: 'hex' | 'base64' | 'base64url'): string;

  /** A quicker way to HMAC over this digest: gives a new engine for a key of at most one block, which it may keep. It may decline. */
  engineHmac?(key: Uint8Array, blockLength: number): DigestSpi | undefined;

  /** The `'clone'` capability: returns an independent engine with the same message so far. */
  engineClone?(): DigestSpi;

  /** Half of the `'state'` capability: returns the state as bytes, and leaves the engine as it is. */
  engineExportState?(): Uint8Array;

  /** The other half: replaces the state, or throws and leaves the engine as it is. */
  engineImportState?(state: Uint8Array): void;
}
