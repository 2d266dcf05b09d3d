import { optOutOfVueProxies } from '@digestry/base';
import type { Input } from '@digestry/facade';
import { chunksOf, Pacer } from '@digestry/facade/internal';
import type { AlgorithmName } from '@digestry/spi';
import type { Algorithms, DigestsOf, ExpectOptions } from './digester';
import { Tap, type DigestStream } from './tap';

function createTransformer(tap: Tap<Algorithms>): Transformer<Input, Uint8Array> {
  const pacer = new Pacer();
  return {
    async transform(chunk, controller) {
      const { enabled } = tap;
      for (const bytes of chunksOf(chunk)) {
        if (enabled) await pacer.feed(tap.digester, bytes);
        const released = tap.release(bytes);
        if (released) controller.enqueue(released);
      }
    },
    flush(controller) {
      const withheldChunk = tap.finish();
      if (withheldChunk) controller.enqueue(withheldChunk);
      tap.succeed();
    },
  };
}

function createStreamPair(tap: Tap<Algorithms>): ReadableWritablePair<Uint8Array, Input> {
  const { readable, writable } = new TransformStream(createTransformer(tap));
  // Some runtimes do not tell a transformer that its stream was cancelled or aborted. The readable side is wrapped here
  // to detect both events.
  const reader = readable.getReader();
  reader.closed.catch((error: unknown) => tap.fail(error));
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel(reason: unknown) {
      tap.fail(reason);
      return reader.cancel(reason);
    },
  };
  return { readable: new ReadableStream(source, { highWaterMark: 0 }), writable };
}

/**
 * A transform stream for `pipeThrough` that hashes the bytes that pass through it. With the `expect` option, the
 * last chunk is withheld until the digest has been verified, so a reader never receives the whole of a corrupt
 * input.
 *
 * @example
 * ```ts
 * import { DigestTransformStream } from 'digestry/streams';
 *
 * const md5 = new DigestTransformStream('MD5');
 * await new Response(new Blob(['abc']).stream().pipeThrough(md5)).text(); // => 'abc'
 * (await md5.result).hex; // => '900150983cd24fb0d6963f7d28e17f72'
 * ```
 */
export class DigestTransformStream<Given extends Algorithms = AlgorithmName> implements DigestStream<Given> {
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Input>;
  readonly result: Promise<DigestsOf<Given>>;
  /** Hashes the chunks that pass through this stream, and settles `result`. */
  readonly #tap: Tap<Given>;

  constructor(algorithms: Given, options?: ExpectOptions) {
    this.#tap = new Tap(algorithms, options);
    this.result = this.#tap.result;
    ({ readable: this.readable, writable: this.writable } = createStreamPair(this.#tap));
  }

  get bytesDigested(): number {
    return this.#tap.digester.bytesDigested;
  }

  // A change applies to writes that are still queued, so callers must await earlier writes before they make one.
  get enabled(): boolean {
    return this.#tap.enabled;
  }

  set enabled(enabled: boolean) {
    this.#tap.enabled = enabled;
  }

  peek(): DigestsOf<Given> {
    return this.#tap.peek();
  }

  static {
    optOutOfVueProxies(this);
  }
}
