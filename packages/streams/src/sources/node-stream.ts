// Reads a Node-style stream by its 'data' events, which every reader of the stream gets whole. The libraries' own
// iterators share chunks out among readers, and some take an early close for the end.
import { toBytes } from '@digestry/codec/internal';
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

/** How long a pipe of the stream may hold it up. After that, the pipe's reader is probably waiting for this one. */
const MILLISECONDS_OF_PATIENCE = 1000;

/** For each stream, how many of these readers have paused it. */
const holds = new WeakMap<NodeStream, number>();

function decoded(): Error {
  return invalidArgument(
    'The stream decodes its bytes to text, which may change them. Open it without an encoding.',
  );
}

/** The code is the one that Node gives. */
export function prematureClose(): Error {
  return Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

/** Hears of each call of a method that no event tells of. */
function watch(
  stream: NodeStream,
  name: string,
  when: 'before' | 'after',
  listener: (argument: unknown) => unknown,
): void {
  const method: unknown = Reflect.get(stream, name);
  if (typeof method !== 'function') return;
  const value = (...parameters: unknown[]): unknown => {
    if (when === 'before') listener(parameters[0]);
    const result: unknown = method.apply(stream, parameters);
    if (when === 'after') listener(parameters[0]);
    return result;
  };
  Reflect.defineProperty(stream, name, { value, writable: true, configurable: true });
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
  /** The bytes that have arrived, and how many of them another reader has pushed back. */
  #bytesSeen = 0;
  #bytesToSkip = 0;
  #patience: ReturnType<typeof setTimeout> | undefined;
  /** A 'readable' listener keeps a stream from flowing, so its chunks have to be fetched. */
  #mustFetch = false;

  constructor(stream: NodeStream) {
    checkReadable(stream);
    this.#stream = stream;
    // Unlike on(), this starts no flow, and hears of the end before a listener that destroys the stream.
    const listen = (event: string, listener: (value: never) => void): void => {
      const add = (): unknown => (stream.prependListener ?? stream.on).call(stream, event, listener);
      add();
      watch(
        stream,
        'removeAllListeners',
        'after',
        (removed = event) => removed === event && !this.#outcome && add(),
      );
    };
    listen('data', this.#arrive);
    // A server that has answered a request before reading it throws the rest of the body away.
    listen('end', () => (isDestroyed(stream) || stream._dumped ? this.#closedEarly() : this.#end('ended')));
    listen('error', (error: unknown) => this.#end({ error }));
    // Old streams may close while their last chunks are still buffered.
    listen('close', () => (isDestroyed(stream) || !stream._readableState?.ended) && this.#closedEarly());
    listen('resume', () => this.#isHolding && stream.pause());
    listen('pause', () => this.#overrulePause());
    // Bytes that another reader looks at and pushes back arrive twice.
    watch(
      stream,
      'unshift',
      'before',
      (chunk) => (this.#bytesToSkip = Math.min(this.#bytesSeen, this.#bytesToSkip + sizeOf(chunk as Input))),
    );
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
      if (stream.listenerCount?.('readable')) this.#startFetching();
      // minipass discards a chunk unless it has a listener that was added in this way.
      stream.on('data', ignore);
      // This tells a server at once that its request is being read.
      if (stream._dumped === false) stream.read?.(0);
      // A pipe sets its own pace.
      if (!isPiped(stream) && this.#waiting) stream.resume();
    }
    if (this.#isHolding && this.#waiting) {
      this.#hold(false);
      stream.resume();
    }
    if (this.#mustFetch) this.#fetch();
    else this.#overrulePause();
  }

  #hold(isHolding: boolean): void {
    if (isHolding !== this.#isHolding)
      holds.set(this.#stream, (holds.get(this.#stream) ?? 0) + (isHolding ? 1 : -1));
    this.#isHolding = isHolding;
  }

  /** Whoever paused the stream, as readline does when it is closed, may never resume it. */
  #overrulePause(): void {
    const [stream, waiting] = [this.#stream, this.#waiting];
    if (
      !waiting ||
      this.#mustFetch ||
      this.#outcome ||
      stream._readableState?.flowing !== false ||
      holds.get(stream)
    )
      return;
    if (!isPiped(stream)) return void stream.resume();
    clearTimeout(this.#patience);
    this.#patience = setTimeout(() => {
      if (this.#waiting === waiting && stream._readableState!.flowing === false) this.#startFetching();
    }, MILLISECONDS_OF_PATIENCE);
  }

  #startFetching(): void {
    this.#mustFetch = true;
    this.#stream.on('readable', () => this.#fetch());
    this.#fetch();
  }

  #fetch(): void {
    while (this.#waiting && !this.#outcome && (this.#stream.read?.() ?? null) !== null);
  }

  /** The chunk is copied, since a source may reuse its memory as soon as its listeners have returned. */
  readonly #arrive = (whole: Input): void => {
    const stream = this.#stream;
    const waiting = this.#waiting;
    if (typeof whole === 'string' && decodesToText(stream)) return this.#end({ error: decoded() });
    const skipped = Math.min(this.#bytesToSkip, sizeOf(whole));
    const chunk =
      skipped === 0
        ? whole
        : typeof whole === 'string'
          ? whole.slice(skipped)
          : toBytes(whole).subarray(skipped);
    this.#bytesToSkip -= skipped;
    this.#bytesSeen += sizeOf(chunk);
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
    this.#hold(true);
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
    this.#hold(false);
    if (this.#patience) clearTimeout(this.#patience);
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
