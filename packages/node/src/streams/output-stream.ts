import type { AlgorithmName } from '@digestry/spi';
import { describeValue, invalidArgument } from '@digestry/spi/internal';
import type { Algorithms, DigestsOf, DigestStream, ExpectOptions } from '@digestry/streams';
import { closedEarly } from '@digestry/streams/internal';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { takeResult } from './results';
import { WriteTap } from './write-tap';

type Callback = (error?: Error | null) => void;

function sinksIn(given: Writable | readonly Writable[]): Writable[] {
  const sinks: Writable[] = [given].flat();
  for (const sink of sinks) {
    if (typeof sink?.write !== 'function' || typeof sink.on !== 'function') {
      throw invalidArgument(
        `A sink must be a Node Writable, not ${describeValue(sink)}. Options come third.`,
      );
    }
  }
  return sinks;
}

function writeTo(sink: Writable, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => sink.write(chunk, (error) => (error ? reject(error) : resolve())));
}

/**
 * A `Writable` that digests what is written to it, and passes it on to no, one or several sinks, at the pace
 * of the slowest. It ends them when it ends, and destroys them all if it or one of them fails.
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
  readonly #tap: WriteTap<Given>;
  readonly #sinks: readonly Writable[];
  /** The sinks to close: like `pipe`, this leaves standard output and error open. */
  readonly #owned: readonly Writable[];
  readonly #closings: readonly Promise<void>[];

  constructor(algorithms: Given, sinks: Writable | readonly Writable[] = [], options?: ExpectOptions) {
    super();
    this.#tap = new WriteTap(algorithms, options);
    this.#sinks = sinksIn(sinks);
    this.#owned = this.#sinks.filter((sink) => !('_isStdio' in sink));
    this.#closings = this.#owned.map((sink) => finished(sink, { readable: false }));
    for (const closing of this.#closings) closing.catch((error: Error) => this.destroy(error));
  }

  /** Resolves once every sink has finished, and rejects once every sink is closed. */
  get result(): Promise<DigestsOf<Given>> {
    return takeResult(this, this.#tap.result);
  }

  get bytesDigested(): number {
    return this.#tap.digester.bytesDigested;
  }

  /** Holds for what is written after it is set. */
  get enabled(): boolean {
    return this.#tap.enabled;
  }

  set enabled(enabled: boolean) {
    this.#tap.switchAfterWrites(this, enabled);
  }

  peek(): DigestsOf<Given> {
    return this.#tap.peek();
  }

  /** @internal */
  override _writev(writes: { chunk: Buffer }[], callback: Callback): void {
    const pass = async (): Promise<void> => this.#send(writes.map(({ chunk }) => this.#tap.pass(chunk)));
    pass().then(() => callback(), callback);
  }

  /** @internal */
  override _final(callback: Callback): void {
    this.#end().then(() => callback(), callback);
  }

  /** @internal */
  override _destroy(error: Error | null, callback: Callback): void {
    for (const sink of this.#owned) if (!sink.writableFinished) sink.destroy(error ?? closedEarly());
    void Promise.allSettled(this.#closings).then(() => {
      this.#tap.fail(error);
      callback(error);
    });
  }

  /** Waits until the sinks have written the chunks, since the writer may then reuse their memory. */
  async #send(chunks: readonly (Uint8Array | undefined)[]): Promise<void> {
    await Promise.all(
      chunks.flatMap((chunk) => (chunk ? this.#sinks.map((sink) => writeTo(sink, chunk)) : [])),
    );
  }

  async #end(): Promise<void> {
    await this.#send([this.#tap.finish()]);
    for (const sink of this.#owned) sink.end();
    await Promise.all(this.#closings);
    this.#tap.succeed();
  }
}
