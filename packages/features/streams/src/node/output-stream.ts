import type { AlgorithmName } from '@digestry/spi';
import { Writable } from 'node:stream';
import type { Algorithms, DigestsOf, ExpectOptions } from '../digester';
import { closedEarly, type DigestStream } from '../tap';
import { exposeResult } from './results';
import { Sink } from './sink';
import { WriteTap } from './write-tap';

type Callback = (error?: Error | null) => void;

/**
 * A `Writable` that hashes the bytes written to it. It can also forward them to one or more other writable streams
 * (`sinks`), at the pace of the slowest. Ending this stream ends the sinks. If this stream or any sink fails, all
 * of them are destroyed.
 *
 * @example
 * ```ts
 * import { DigestOutputStream } from 'digestry/node';
 * import { createWriteStream } from 'node:fs';
 *
 * const out = new DigestOutputStream(['MD5', 'SHA-1'], createWriteStream('saved.txt'));
 * out.end('abc');
 * (await out.result)[0].hex; // => '900150983cd24fb0d6963f7d28e17f72'
 * ```
 */
export class DigestOutputStream<Given extends Algorithms = AlgorithmName>
  extends Writable
  implements DigestStream<Given>
{
  /** Hashes the chunks that pass through this stream, and settles `result`. */
  readonly #tap: WriteTap<Given>;
  readonly #sinks: readonly Sink[];

  constructor(algorithms: Given, sinks: Writable | readonly Writable[] = [], options?: ExpectOptions) {
    super();
    const streams = [sinks].flat();
    streams.forEach(Sink.check);
    this.#tap = new WriteTap(algorithms, options);
    this.#sinks = streams.map((stream) => new Sink(stream));
    for (const { closing } of this.#sinks) closing.catch((error: Error) => this.destroy(error));
  }

  /** Resolves with the digest after every sink has finished. On a failure, it rejects after every sink has closed. */
  get result(): Promise<DigestsOf<Given>> {
    return exposeResult(this, this.#tap.result);
  }

  get bytesDigested(): number {
    return this.#tap.digester.bytesDigested;
  }

  /** Whether bytes are hashed. A change applies to the bytes that are written after it. */
  get enabled(): boolean {
    return this.#tap.enabled;
  }

  set enabled(enabled: boolean) {
    this.#tap.queueEnabledChange(this, enabled);
  }

  peek(): DigestsOf<Given> {
    return this.#tap.peek();
  }

  /** @internal */
  override _writev(writes: { chunk: Buffer }[], callback: Callback): void {
    const hashAndSend = async (): Promise<void> =>
      this.#writeToSinks(writes.map(({ chunk }) => this.#tap.processWrite(chunk)));
    hashAndSend().then(() => callback(), callback);
  }

  /** @internal */
  override _final(callback: Callback): void {
    this.#finishAndEndSinks().then(() => callback(), callback);
  }

  /** @internal */
  override _destroy(error: Error | null, callback: Callback): void {
    void Promise.allSettled(this.#sinks.map((sink) => sink.destroy(error ?? closedEarly()))).then(() => {
      this.#tap.fail(error);
      callback(error);
    });
  }

  async #writeToSinks(chunks: readonly (Uint8Array | undefined)[]): Promise<void> {
    await Promise.all(this.#sinks.map((sink) => sink.write(chunks.filter((chunk) => chunk !== undefined))));
  }

  async #finishAndEndSinks(): Promise<void> {
    await this.#writeToSinks([this.#tap.finish()]);
    for (const sink of this.#sinks) sink.end();
    await Promise.all(this.#sinks.map(({ closing }) => closing));
    this.#tap.succeed();
  }
}
