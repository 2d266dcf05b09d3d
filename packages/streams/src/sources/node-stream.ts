// Reads a Node-style stream by its 'data' events, which every reader of the stream gets whole. The libraries' own
// iterators share chunks out among readers, and some take an early close for the end.
import type { Input } from '@digestry/core';
import { DigestryError } from '@digestry/spi';
import { invalidArgument, isByteArray } from '@digestry/spi/internal';
import {
  decodesToText,
  errorOf,
  hasEnded,
  isDestroyed,
  isMinipass,
  isPiped,
  mayHaveLostChunks,
  type NodeStream,
} from './node-state';
import { ignore, spent, type Reader, type Step } from './reader';

/** How far another reader that does not heed a pause may run ahead. */
const MOST_BYTES_BEHIND = 64 * 1024 * 1024;

function decoded(): Error {
  return invalidArgument(
    'The stream decodes its bytes to text, which may change them. Open it without an encoding.',
  );
}

/** The code is the one that Node gives. */
export function prematureClose(): Error {
  return Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

function checkReadable(stream: NodeStream): void {
  if (decodesToText(stream)) throw decoded();
  if (hasEnded(stream)) throw spent();
  if (!isDestroyed(stream) && mayHaveLostChunks(stream)) {
    throw invalidArgument(
      'The stream is already flowing, so some of its bytes may be gone. Pass it here before you pipe or resume it, or pause it to hash the rest.',
    );
  }
}

export class NodeStreamReader implements Reader {
  readonly #stream: NodeStream;
  readonly #queue: Input[] = [];
  #bytesQueued = 0;
  /** Holds the chunk that a read was waiting for, so that most chunks need no new memory. */
  #scratch = new Uint8Array(0);
  #waiting: { resolve(step: Step): void; reject(error: unknown): void } | undefined;
  #outcome: 'ended' | { error: unknown } | undefined;
  #onFailure: (error: unknown) => void = ignore;
  #hasStarted = false;
  #isHolding = false;
  #wasPiped = false;
  /** A 'readable' listener keeps a stream from flowing, so its chunks have to be fetched. */
  #mustFetch = false;

  constructor(stream: NodeStream) {
    checkReadable(stream);
    this.#stream = stream;
    // Unlike on(), this starts no flow, and hears of the end before a listener that destroys the stream.
    const listen = (stream.prependListener ?? stream.on).bind(stream);
    listen('data', this.#arrive);
    listen('end', () => (isDestroyed(stream) ? this.#closedEarly() : this.#end('ended')));
    listen('error', (error: unknown) => this.#end({ error }));
    // Old streams may close while their last chunks are still buffered.
    listen('close', () => (isDestroyed(stream) || !stream._readableState?.ended) && this.#closedEarly());
    listen('resume', () => this.#isHolding && stream.pause());
    // When its last pipe is taken away, a stream pauses without regard to its listeners.
    listen('pause', () => this.#wasPiped && !this.#isHolding && !this.#outcome && this.#resumeIfUnpiped());
    // A minipass that is destroyed without an error tells only its promise.
    if (isMinipass(stream)) stream.promise!().catch(() => this.#closedEarly());
    if (isDestroyed(stream) || errorOf(stream)) this.#closedEarly();
  }

  read(): Promise<Step> {
    const outcome = this.#outcome;
    if (typeof outcome === 'object') return Promise.reject(outcome.error);
    if (this.#queue.length > 0) {
      const value = this.#queue.shift()!;
      this.#bytesQueued -= sizeOf(value);
      return Promise.resolve({ value });
    }
    if (outcome) return Promise.resolve({ done: true });
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.#askForMore();
    });
  }

  cancel(): void {
    this.#end({ error: prematureClose() });
    this.#stream.destroy?.();
  }

  onFailure(listener: (error: unknown) => void): void {
    this.#onFailure = listener;
    if (typeof this.#outcome === 'object') listener(this.#outcome.error);
  }

  #askForMore(): void {
    const stream = this.#stream;
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      this.#wasPiped = isPiped(stream);
      this.#mustFetch = Boolean(stream.listenerCount?.('readable'));
      if (this.#mustFetch) stream.on('readable', () => this.#fetch());
      // A pipe sets its own pace. Otherwise, minipass would discard a chunk without this listener.
      this.#isHolding = !this.#wasPiped;
      stream.on('data', ignore);
    }
    if (this.#isHolding) {
      this.#isHolding = false;
      stream.resume();
    }
    if (this.#mustFetch) this.#fetch();
  }

  #fetch(): void {
    while (this.#waiting && (this.#stream.read?.() ?? null) !== null);
  }

  #resumeIfUnpiped(): void {
    this.#wasPiped = isPiped(this.#stream);
    if (!this.#wasPiped) this.#stream.resume();
  }

  /** The chunk is copied, since a source may reuse its memory as soon as its listeners have returned. */
  readonly #arrive = (chunk: Input): void => {
    const stream = this.#stream;
    const waiting = this.#waiting;
    if (typeof chunk === 'string' && decodesToText(stream)) return this.#end({ error: decoded() });
    if (this.#hasStarted) this.#wasPiped ||= stream._readableState?.pipes ? isPiped(stream) : false;
    if (waiting) {
      this.#waiting = undefined;
      return waiting.resolve({ value: isByteArray(chunk) ? this.#inScratch(chunk) : chunk });
    }
    if (this.#bytesQueued > MOST_BYTES_BEHIND) {
      const message = 'Another reader of the stream ran more than 64 MiB ahead. Read both at the same time.';
      return this.#end({ error: new DigestryError('ERR_LIMIT_EXCEEDED', message) });
    }
    this.#queue.push(isByteArray(chunk) ? new Uint8Array(chunk) : chunk);
    this.#bytesQueued += sizeOf(chunk);
    // Before the first read, a pause would stall another reader, perhaps for good.
    if (!this.#hasStarted && (isPiped(stream) || stream.listenerCount?.('data') !== 1)) return;
    this.#isHolding = true;
    stream.pause();
  };

  #inScratch(chunk: Uint8Array): Uint8Array {
    if (chunk.length > this.#scratch.length) this.#scratch = new Uint8Array(chunk.length);
    this.#scratch.set(chunk);
    return this.#scratch.subarray(0, chunk.length);
  }

  #closedEarly(): void {
    this.#end({ error: errorOf(this.#stream) ?? prematureClose() });
  }

  #end(outcome: 'ended' | { error: unknown }): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    this.#isHolding = false;
    this.#stream.removeListener?.('data', this.#arrive);
    if (outcome === 'ended') return this.#waiting?.resolve({ done: true });
    this.#queue.length = 0;
    this.#waiting?.reject(outcome.error);
    this.#onFailure(outcome.error);
  }
}

function sizeOf(chunk: Input): number {
  return typeof chunk === 'string' ? chunk.length : (chunk?.byteLength ?? 0);
}
