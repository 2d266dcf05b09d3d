import { brand, hasBrand, invalidArgument, mark } from '@digestry/base';
import type { OutputEncoding } from '@digestry/codec';
import { toBytes, toChunks, type Bytes } from '@digestry/codec/internal';
import type { LookupOptions } from '@digestry/registry';
import { checkCallOptions } from '@digestry/registry/internal';
import { DigestryError, type AlgorithmName } from '@digestry/spi';
import { equalInConstantTime } from './comparison';
import { openDigest } from './kinds/digest-kind';
import { unsupported, type CheckedEngine } from './kinds/engine';
import { routeTo } from './lookup';
import { RunningDigest } from './running-digest';

const MESSAGE_DIGEST_BRAND = brand('message-digest');

/**
 * Computes a digest incrementally, like Java's class of the same name.
 *
 * @example
 * ```ts
 * import { MessageDigest } from 'digestry';
 *
 * const md = MessageDigest.getInstance('SHA-1');
 * md.update('a').update('6263', 'hex').digest('hex'); // => 'a9993e364706816aba3e25717850c26c9cd0d89d'
 * ```
 */
export class MessageDigest extends RunningDigest {
  /** The algorithm's block length in bytes, if it states one. */
  readonly blockLength: number | undefined;
  readonly #engine: CheckedEngine;

  private constructor(engine: CheckedEngine, blockLength: number | undefined) {
    super(engine);
    this.blockLength = blockLength;
    this.#engine = engine;
  }

  /** Creates a `MessageDigest` for an algorithm. The second argument is a provider's name, or options. */
  static getInstance(algorithm: AlgorithmName, providerOrOptions?: string | LookupOptions): MessageDigest {
    const options =
      typeof providerOrOptions === 'string' ? { provider: providerOrOptions } : providerOrOptions;
    checkCallOptions(options);
    const route = routeTo(algorithm, options);
    return new MessageDigest(openDigest(route), route.facts.blockLength);
  }

  /** Compares two byte strings in constant time. For text, use {@link Digest.matches}. */
  static isEqual(a: Bytes, b: Bytes): boolean {
    return equalInConstantTime(toBytes(a), toBytes(b));
  }

  /**
   * Finishes the message, writes the digest into `output` at `offset`, resets, and returns the digest's length. It
   * throws if the digest does not fit.
   */
  digestInto(output: Bytes, offset = 0): number {
    const [target] = toChunks(output, offset);
    if (target.length < this.digestLength) {
      throw invalidArgument(
        `${this.algorithm} needs ${this.digestLength} bytes, and the output has ${target.length} from offset ${offset}.`,
      );
    }
    target.set(this.digest());
    return this.digestLength;
  }

  /** Returns the digest of the message so far, without resetting. It needs the `'clone'` capability. */
  peek(): Uint8Array<ArrayBuffer>;
  /** Returns the digest of the message so far as text, without resetting. */
  peek(encoding: OutputEncoding): string;
  peek(encoding?: OutputEncoding): Uint8Array<ArrayBuffer> | string {
    const copy = this.clone();
    try {
      return encoding === undefined ? copy.digest() : copy.digest(encoding);
    } finally {
      copy.dispose();
    }
  }

  /** An independent copy with the same message so far. It needs the `'clone'` capability. */
  clone(): MessageDigest {
    if (!this.#engine.engineClone) throw unsupported(this.#engine, 'clone');
    return new MessageDigest(this.#engine.engineClone(), this.blockLength);
  }

  /**
   * Returns the running state as bytes. They include the message's last partial block as plain text, so protect them
   * like the message itself. This needs the `'state'` capability: pass `require: ['state']` to `getInstance`.
   */
  exportState(): Uint8Array<ArrayBuffer> {
    if (!this.#engine.engineExportState) throw unsupported(this.#engine, 'state');
    return this.#engine.engineExportState();
  }

  /** Restores a state that `exportState` saved. If the state is invalid, this throws and changes nothing. */
  importState(state: Bytes): this {
    if (!this.#engine.engineImportState) throw unsupported(this.#engine, 'state');
    const bytes = toBytes(state);
    try {
      this.#engine.engineImportState(bytes);
    } catch (cause) {
      if (cause instanceof DigestryError) throw cause;
      const message = `Provider ${this.provider} refused this as a state of ${this.algorithm}. Pass what exportState() gave.`;
      throw new DigestryError('ERR_INVALID_ARGUMENT', message, { cause });
    }
    return this;
  }

  static {
    mark(this.prototype, MESSAGE_DIGEST_BRAND);
  }
}

export function isMessageDigest(value: unknown): value is MessageDigest {
  return hasBrand(value, MESSAGE_DIGEST_BRAND);
}
