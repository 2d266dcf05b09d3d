import { chunksOf } from '@digestry/facade/internal';
import { DigestryError, type AlgorithmName } from '@digestry/spi';
import { Readable } from 'node:stream';
import type { Algorithms, DigestsOf, ExpectOptions } from '../digester';
import type { Reader } from '../sources/reader';
import { openSource, type StreamSource } from '../sources/source';
import { Tap, type DigestStream } from '../tap';
import { exposeResult } from './results';

/**
 * A `Readable` that wraps a source, and hashes the bytes that are read from it. Bytes that are pushed back with
 * `unshift()` and read again are hashed only once. Destroying this stream also destroys the source, unless other
 * code is still reading the source.
 *
 * @example
 * ```ts
 * import { DigestInputStream } from 'digestry/node';
 * import { createReadStream } from 'node:fs';
 * import { text } from 'node:stream/consumers';
 *
 * const input = new DigestInputStream('MD5', createReadStream('abc.txt'));
 * await text(input); // => 'abc'
 * (await input.result).hex; // => '900150983cd24fb0d6963f7d28e17f72'
 * ```
 */
export class DigestInputStream<Given extends Algorithms = AlgorithmName>
  extends Readable
  implements DigestStream<Given>
{
  /** Hashes the chunks that pass through this stream, and settles `result`. */
  readonly #tap: Tap<Given>;
  readonly #reader: Reader;
  #sourceState: 'untouched' | 'open' | 'ended' = 'untouched';
  /** The consumer's byte offset in the stream. `unshift()` moves this offset back. */
  #position = 0;
  /** The offset just after the last hashed byte. Earlier bytes are not hashed again if the consumer rereads them. */
  #digestedUpTo = 0;

  constructor(algorithms: Given, source: StreamSource, options?: ExpectOptions) {
    super();
    this.#tap = new Tap(algorithms, options);
    try {
      this.#reader = openSource(source);
    } catch (error) {
      this.#tap.fail(error);
      throw error;
    }
    // A source can fail before the first read, for example when its file cannot be opened.
    this.#reader.onFailure?.((error) => this.destroy(error as Error));
  }

  get result(): Promise<DigestsOf<Given>> {
    return exposeResult(this, this.#tap.result);
  }

  get bytesDigested(): number {
    return this.#tap.digester.bytesDigested;
  }

  /** Whether bytes are hashed. A change applies to the bytes that are read after it. */
  get enabled(): boolean {
    return this.#tap.enabled;
  }

  set enabled(enabled: boolean) {
    this.#tap.enabled = enabled;
  }

  peek(): DigestsOf<Given> {
    return this.#tap.peek();
  }

  /** @internal */
  override setEncoding(encoding: BufferEncoding): this {
    if (this.#sourceState !== 'untouched' && !this.#hashesOnArrival) {
      throw new DigestryError(
        'ERR_INVALID_STATE',
        'Call setEncoding() before reading from a DigestInputStream.',
      );
    }
    return super.setEncoding(encoding);
  }

  /** @internal */
  override unshift(chunk: string | Uint8Array | null, encoding?: BufferEncoding): void {
    if (chunk) this.#position -= Buffer.byteLength(chunk, encoding);
    super.unshift(chunk, encoding);
  }

  /**
   * Hashes each chunk when the consumer receives it, so the digest leaves out bytes that are still in the buffer.
   * Overriding `emit` catches every chunk, because `read()`, `pipe()` and `for await` all emit 'data'.
   *
   * @internal
   */
  override emit(event: string | symbol, ...details: unknown[]): boolean {
    try {
      if (event === 'data' && !this.#hashesOnArrival) this.#hashConsumedChunk(details[0] as Buffer);
      if (event === 'end' && !this.#hashesOnArrival) this.#tap.finish();
      if (event === 'end') this.#tap.succeed();
    } catch (error) {
      this.destroy(error as Error);
      return false;
    }
    return super.emit(event, ...details);
  }

  /** @internal */
  override _read(): void {
    if (this.#sourceState === 'untouched') this.#sourceState = 'open';
    this.#pull().catch((error: Error) => this.destroy(error));
  }

  /** @internal */
  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    if (this.#sourceState !== 'ended') this.#reader.cancel(error ?? undefined);
    this.#tap.fail(error);
    callback(error);
  }

  /**
   * True if chunks are hashed as they arrive from the source, and not as the consumer reads them. There are two such
   * cases. With the `expect` option, the digest must be checked before the consumer gets the last chunk. After
   * `setEncoding()`, the consumer reads text, and not the original bytes.
   */
  get #hashesOnArrival(): boolean {
    return this.#tap.digester.isVerifying || this.readableEncoding !== null;
  }

  #hashConsumedChunk(chunk: Uint8Array): void {
    const unhashedBytes = chunk.subarray(Math.max(0, this.#digestedUpTo - this.#position));
    this.#position += chunk.length;
    if (!this.#tap.enabled || unhashedBytes.length === 0) return;
    this.#tap.digest(unhashedBytes);
    this.#digestedUpTo = this.#position;
  }

  /** Reads from the source until it can push a chunk, because Node calls `_read()` again only after a push. */
  async #pull(): Promise<void> {
    for (let next = await this.#reader.read(); !this.destroyed; next = await this.#reader.read()) {
      if (next.done) {
        this.#sourceState = 'ended';
        const withheldChunk = this.#hashesOnArrival && this.#tap.finish();
        if (withheldChunk) this.push(withheldChunk);
        this.push(null);
        return;
      }
      const released = chunksOf(next.value).flatMap((chunk) => {
        if (this.#hashesOnArrival && this.#tap.enabled) this.#tap.digest(chunk);
        return this.#tap.release(chunk) ?? [];
      });
      // Each chunk is copied, because the source may reuse the chunk's memory before the consumer has read it.
      for (const chunk of released) this.push(Buffer.from(chunk));
      if (released.length > 0) return;
    }
  }
}
