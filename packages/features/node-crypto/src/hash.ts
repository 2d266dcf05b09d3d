// Implements Node's Hash and Hmac classes on an engine that the registry selected.
import {
  chunksOf,
  fitsInOneChunk,
  unsupported,
  useOnce,
  type CheckedEngine,
} from '@digestry/facade/internal';
import { DigestryError } from '@digestry/spi';
import type { HashOptions } from 'node:crypto';
import type { TransformCallback } from 'node:stream';
import { makeStream } from './as-stream';
import { asBuffer, textToBytes, viewToBytes, encodeResult } from './buffers';
import { normalizeEncoding, type Encoding } from './lenient-encodings';
import { finalizedError, nodeError, wrongTypeError } from './node-errors';

function parseData(data: unknown, encodingName: unknown): Uint8Array | string {
  if (ArrayBuffer.isView(data)) return viewToBytes(data);
  if (typeof data !== 'string')
    throw wrongTypeError('data', 'a string, a Buffer, a TypedArray or a DataView');
  const encoding = normalizeEncoding(encodingName) ?? 'utf8';
  if (encoding === 'hex' && data.length % 2 === 1)
    throw nodeError(
      'ERR_INVALID_ARG_VALUE',
      `The argument 'encoding' is invalid for data of length ${data.length}.`,
      TypeError,
    );
  return encoding === 'utf8' ? data : textToBytes(data, encoding);
}

function updateEngine(engine: CheckedEngine, input: Uint8Array | string): void {
  if (typeof input === 'string' && fitsInOneChunk(input)) engine.engineUpdateText(input);
  else for (const chunk of chunksOf(input)) engine.engineUpdate(chunk);
}

/**
 * An engine, and the number of bytes of its digest to return. That number can be less than the engine's output
 * length. For example, Node accepts `outputLength: 0`, but an engine produces at least 1 byte.
 */
export interface SizedEngine {
  readonly engine: CheckedEngine;
  readonly length: number;
}

abstract class HashBase {
  /** The stream options. Node's own `Hash` stores them under the same name. */
  readonly _options: unknown;
  readonly #sizedEngine: SizedEngine;
  #digest: Uint8Array | undefined;
  /**
   * The string that `digest()` returned, and its encoding. A `Hash` is also a stream, which must emit the same digest
   * if `end()` is called after `digest()`.
   */
  #encodedDigest: [string, Encoding] | undefined;
  #isFinalized = false;

  constructor(sized: SizedEngine, options: unknown) {
    this._options = options;
    this.#sizedEngine = sized;
    sized.engine.disposeIfDropped();
  }

  update(data: unknown, encoding?: unknown): this {
    if (this.#isFinalized) throw finalizedError();
    this.absorb(parseData(data, encoding));
    return this;
  }

  digest(encodingName?: unknown): Buffer | string {
    const encoding = normalizeEncoding(encodingName === undefined ? undefined : String(encodingName));
    if (this.#isFinalized) return this.handleSecondDigestCall(encodingName);
    this.#isFinalized = true;
    const { engine, length } = this.#sizedEngine;
    const canUseFastPath =
      !this.#digest && length === engine.route.outputLength && (encoding === 'hex' || encoding === 'base64');
    if (!canUseFastPath) return encodeResult(this.#finish(), encoding);
    this.#encodedDigest = [useOnce(engine, () => engine.engineDigestText(encoding)), encoding];
    return this.#encodedDigest[0];
  }

  _transform(chunk: unknown, encoding: string, callback: TransformCallback): void {
    try {
      this.absorb(
        typeof chunk === 'string'
          ? textToBytes(chunk, normalizeEncoding(encoding) ?? 'utf8')
          : parseData(chunk, encoding),
      );
    } catch (error) {
      return callback(error as Error);
    }
    callback();
  }

  _flush(callback: TransformCallback): void {
    let digest;
    try {
      digest = asBuffer(this.#encodedDigest ? textToBytes(...this.#encodedDigest) : this.#finish());
    } catch (error) {
      return callback(error as Error);
    }
    callback(null, digest);
  }

  /** Node's own `Hash` can still give its digest after `destroy()`, so only an engine with resources is disposed of. */
  _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.#sizedEngine.engine.engineDispose?.();
    callback(error);
  }

  absorb(input: Uint8Array | string): void {
    // Reject data once the digest has been computed, because it would silently be left out.
    if (this.#digest || this.#isFinalized) throw finalizedError();
    const { engine } = this.#sizedEngine;
    try {
      updateEngine(engine, input);
    } catch (error) {
      // A `Hash` has no reset, so it cannot recover from a provider's failure.
      engine.engineDispose?.();
      throw error;
    }
  }

  protected requireUnfinishedEngine(): SizedEngine {
    if (this.#isFinalized || this.#digest) throw finalizedError();
    return this.#sizedEngine;
  }

  /** Returns the result, or throws the error, for a `digest()` call that follows an earlier one. */
  protected abstract handleSecondDigestCall(encoding: unknown): Buffer | string;

  #finish(): Uint8Array {
    const { engine, length } = this.#sizedEngine;
    return (this.#digest ??= useOnce(engine, () => engine.engineDigest()).subarray(0, length));
  }
}

/**
 * The most input that a variable-length hash, such as SHAKE128, keeps in memory. The input is kept because
 * `copy({ outputLength })` has to hash it again: an existing engine cannot change its output length.
 */
const MAX_BUFFERED_BYTES = 2 ** 20;

export class Hash extends HashBase {
  readonly #openEngine: (options?: HashOptions) => SizedEngine;
  /**
   * The input so far, for `copy()` to replay. Only variable-length algorithms keep it, up to a size limit.
   */
  #bufferedInput: (Uint8Array | string)[] | undefined;
  #bufferedBytes = 0;

  constructor(open: (options?: HashOptions) => SizedEngine, options?: HashOptions, sized = open(options)) {
    super(sized, options);
    this.#openEngine = open;
    if (sized.engine.route.facts.variableLength) this.#bufferedInput = [];
  }

  copy(options?: HashOptions): Hash {
    const { engine } = this.requireUnfinishedEngine();
    const fresh =
      options?.outputLength !== undefined || engine.route.facts.variableLength
        ? this.#openEngine(options)
        : this.requireUnfinishedEngine();
    const { outputLength, facts } = engine.route;
    const canClone =
      fresh.length === outputLength || (facts.name.startsWith('SHAKE') && fresh.length < outputLength);
    const replaysInput = !(canClone && engine.engineClone) && this.#bufferedInput !== undefined;
    if (fresh.engine !== engine && !replaysInput) fresh.engine.dispose();
    if (canClone && engine.engineClone) {
      const copy = new Hash(this.#openEngine, options, {
        engine: engine.engineClone(),
        length: fresh.length,
      });
      copy.#bufferedInput = this.#bufferedInput?.slice();
      copy.#bufferedBytes = this.#bufferedBytes;
      return copy;
    }
    if (!this.#bufferedInput) {
      if (canClone) throw unsupported(engine, 'clone');
      throw new DigestryError(
        'ERR_LIMIT_EXCEEDED',
        'After 1 MiB, a copy cannot have another outputLength. Give the length to createHash.',
      );
    }
    return this.#bufferedInput.reduce(
      (copy, input) => copy.update(input),
      new Hash(this.#openEngine, options, fresh),
    );
  }

  override absorb(input: Uint8Array | string): void {
    HashBase.prototype.absorb.call(this, input);
    if (!this.#bufferedInput) return;
    this.#bufferedBytes += input.length + 1;
    if (this.#bufferedBytes > MAX_BUFFERED_BYTES) this.#bufferedInput = undefined;
    else this.#bufferedInput.push(typeof input === 'string' ? input : new Uint8Array(input));
  }

  protected handleSecondDigestCall(): never {
    throw finalizedError();
  }
}

export class Hmac extends HashBase {
  /** Node's `Hmac` returns an empty result from a second `digest()` call, whereas its `Hash` throws. */
  protected handleSecondDigestCall(encoding: unknown): Buffer | string {
    return encoding && encoding !== 'buffer' ? '' : asBuffer(new Uint8Array(0));
  }
}

makeStream(Hash, 'Hash');
makeStream(Hmac, 'Hmac');
