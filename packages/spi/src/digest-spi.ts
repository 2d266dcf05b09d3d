/**
 * The base class of an engine, which holds the running state of one digest. Three methods are required, and
 * the optional ones add capabilities or fast paths. An engine must not keep or change its input, change a
 * result that it has returned, or share state with other engines.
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

  /** Discards the message so far. */
  abstract engineReset(): void;

  /**
   * An optional fast path that adds text as UTF-8, encoding a lone surrogate as U+FFFD. The text never ends in a high
   * surrogate, so joining the texts of successive calls cannot form a new surrogate pair, and is safe.
   */
  engineUpdateText?(text: string): void;

  /**
   * An optional fast path that finishes the message and returns lower-case hex, padded base64, or unpadded
   * base64url.
   */
  engineDigestText?(encoding: 'hex' | 'base64' | 'base64url'): string;

  /**
   * An optional fast path that returns a new HMAC engine for this digest, or `undefined` to decline. `key` is at most
   * one block long, and the new engine is allowed to keep it without copying. The new engine outlives this one.
   */
  engineHmac?(key: Uint8Array, blockLength: number): DigestSpi | undefined;

  /** The `'clone'` capability: returns an independent engine with the same message so far. */
  engineClone?(): DigestSpi;

  /**
   * Returns the engine's state as bytes, and leaves the engine unchanged. An engine that has both this method and
   * `engineImportState` has the `'state'` capability.
   */
  engineExportState?(): Uint8Array;

  /** Restores a state from `engineExportState`. Given an invalid state, this method must throw and change nothing. */
  engineImportState?(state: Uint8Array): void;

  /**
   * Releases what the engine holds, such as a session or native memory. It is called exactly once, perhaps in the
   * middle of a message, and nothing is called afterwards. If it throws, the error becomes a warning.
   */
  engineDispose?(): void;
}
