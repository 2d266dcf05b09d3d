import { DISPOSE, invalidArgument, optOutOfVueProxies } from '@digestry/base';
import { encode, type InputEncoding, type OutputEncoding } from '@digestry/codec';
import {
  decodeInput,
  isOutputEncoding,
  OUTPUT_ENCODINGS,
  toChunks,
  type Bytes,
} from '@digestry/codec/internal';
import { fitsInOneChunk } from './input';
import { feed, feedChunks, type CheckedEngine } from './kinds/engine';

/**
 * The base class of `MessageDigest` and `Mac`, which take a message in pieces. A call with invalid arguments
 * changes nothing.
 */
export abstract class RunningDigest {
  /** The algorithm's canonical name. */
  readonly algorithm: string;
  /** The name of the provider that was chosen. */
  readonly provider: string;
  /** The result's length in bytes. */
  readonly digestLength: number;
  /** Calls {@link RunningDigest.dispose}, at the end of a `using` block. */
  declare [Symbol.dispose]: () => void;
  readonly #engine: CheckedEngine;
  #revision = 0;

  /** @internal */
  protected constructor(engine: CheckedEngine) {
    if (!engine?.route) throw invalidArgument('Use getInstance(), not new.');
    this.algorithm = engine.route.facts.name;
    this.provider = engine.candidate.name;
    this.digestLength = engine.route.outputLength;
    this.#engine = engine.disposeIfDropped();
  }

  /** Adds text, which is UTF-8 unless an encoding is given. */
  update(text: string, encoding?: InputEncoding): this;
  /** Adds bytes. `offset` and `length` are measured in bytes, not elements, even for a view such as a `Uint32Array`. */
  update(bytes: Bytes, offset?: number, length?: number): this;
  /** Adds text, bytes, or one byte given as an integer from 0 to 255. */
  update(data: string | Bytes | number): this;
  update(data: string | Bytes | number, second?: InputEncoding | number, length?: number): this {
    const needsNoDecoding =
      second === undefined || (typeof data === 'string' && (second === 'utf8' || second === 'utf-8'));
    if (needsNoDecoding && length === undefined && fitsInOneChunk(data)) feed(this.#engine, data);
    else feedChunks(this.#engine, chunksToAdd(data, second, length));
    this.#revision++;
    return this;
  }

  /** Finishes the message, after adding `lastBytes` if they are given, and resets. */
  digest(lastBytes?: Bytes): Uint8Array<ArrayBuffer>;
  /** Finishes the message, returns the result as text, and resets. */
  digest(encoding: OutputEncoding): string;
  digest(last?: Bytes | OutputEncoding): Uint8Array<ArrayBuffer> | string {
    if (last === 'hex' || last === 'base64' || last === 'base64url')
      return this.#engine.engineDigestText(last);
    if (typeof last === 'string') {
      checkOutputEncoding(last);
      return encode(this.#engine.engineDigest(), last);
    }
    if (last !== undefined) this.update(last, 0);
    return this.#engine.engineDigest();
  }

  /** Discards the message so far. */
  reset(): this {
    this.#engine.engineReset();
    this.#revision++;
    return this;
  }

  /**
   * Releases what the provider holds for this instance, such as a session on a device, without waiting for the garbage
   * collector. A second call does nothing, and any other later use throws `ERR_INVALID_STATE`.
   */
  dispose(): void {
    this.#engine.dispose();
  }

  /**
   * The number of `update` and `reset` calls so far. `Mac` uses it to tell whether a new message has been started.
   *
   * @internal
   */
  protected get revision(): number {
    return this.#revision;
  }

  static {
    optOutOfVueProxies(this);
    Object.defineProperty(
      this.prototype,
      DISPOSE,
      Object.getOwnPropertyDescriptor(this.prototype, 'dispose')!,
    );
  }
}

function checkOutputEncoding(name: string): void {
  if (isOutputEncoding(name)) return;
  throw invalidArgument(
    `A string given here is an encoding: ${OUTPUT_ENCODINGS.join(', ')}. To hash text, pass it to update().`,
  );
}

function chunksToAdd(
  data: string | Bytes | number,
  second?: InputEncoding | number,
  length?: number,
): Uint8Array[] {
  if (typeof data === 'string') {
    if (typeof second === 'number' || length !== undefined) {
      throw invalidArgument(
        'Text takes an encoding, not an offset or a length. Use slice() to take a part of it.',
      );
    }
    return toChunks(decodeInput(data, second ?? 'utf8'));
  }
  if (typeof data === 'number') {
    if (data === (data & 0xff) && second === undefined && length === undefined) return [Uint8Array.of(data)];
    throw invalidArgument(
      'A number stands alone for one byte, from 0 to 255. To hash its digits, pass a string.',
    );
  }
  if (typeof second === 'string')
    throw invalidArgument('Bytes take an offset and a length, not an encoding.');
  return toChunks(data, second, length);
}
