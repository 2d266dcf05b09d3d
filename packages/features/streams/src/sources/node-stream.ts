// Reads a Node-style stream through its 'data' events, which are emitted however the stream is consumed. While other
// code is reading the stream, `NodeStreamReader` only listens. If no other code is reading, `NodeStreamReader` calls
// resume() to make the data flow. A reader that stalls therefore stalls the hash too. Reading on would pile the rest of
// the stream up in memory.
import { invalidArgument, isByteArray, nextTask } from '@digestry/base';
import type { Input } from '@digestry/facade';
import { DigestryError } from '@digestry/spi';
import {
  hasOtherReader,
  prependListeners,
  markAsDigestryListener,
  passiveReadersOf,
  skipPushedBackData,
  wrapMethod,
} from './node-listening';
import { outcomeListeners, prematureClose, type Outcome } from './node-outcome';
import {
  decodesToText,
  hasEnded,
  isDestroyed,
  isFlowing,
  mayHaveLostChunks,
  type NodeStream,
} from './node-state';
import { byteLengthOf, ignore, alreadyConsumedError, type Reader, type ReadResult } from './reader';

/**
 * The most bytes that may wait in the queue for `read()`. Normally the stream is paused long before this limit. The
 * queue keeps growing only if other code, such as a `for await` loop, reads the stream despite `pause()`.
 */
const MAX_QUEUED_BYTES = 64 * 1024 * 1024;

const HAS_ENCODING_MESSAGE =
  'The stream decodes its bytes to text, which may change them. Open it without an encoding.';
const ALREADY_READ_MESSAGE =
  'The stream is already being read, so some of its bytes may be gone. Pass it here before you pipe, resume or iterate it, or pause it to hash the rest.';
const QUEUE_FULL_MESSAGE =
  'Another reader of the stream ran more than 64 MiB ahead. Read both at the same time.';

export class NodeStreamReader implements Reader {
  /** If set, this callback receives the chunks in place of `read()` while other code is also reading the stream. */
  onSharedChunk: Reader['onSharedChunk'];
  readonly #stream: NodeStream;
  readonly #cleanUps: (() => void)[] = [];
  readonly #queue: Input[] = [];
  #bytesQueued = 0;
  /** A reusable buffer for the chunk that resolves a pending `read()`. It saves an allocation for most chunks. */
  #reusableBuffer = new Uint8Array(0);
  #pendingRead: { resolve(step: ReadResult): void; reject(error: unknown): void } | undefined;
  /** How reading finished: at the end of the stream, or with an error. Undefined until then. */
  #outcome: Outcome | undefined;
  #onFailure: (error: unknown) => void = ignore;
  #hasWaitedForData = false;
  /**
   * True if the latest `pause()` call on the stream came from this reader. The flag keeps this reader from undoing a
   * pause that other code asked for.
   */
  #ownsPause = false;
  #isResumeScheduled = false;
  /** A 'data' listener that does nothing. It is added only because `on('data')` makes a stream start to flow. */
  readonly #flowListener = markAsDigestryListener(() => {}, this);

  constructor(stream: NodeStream) {
    if (decodesToText(stream)) throw invalidArgument(HAS_ENCODING_MESSAGE);
    if (hasEnded(stream)) throw alreadyConsumedError();
    if (!isDestroyed(stream) && mayHaveLostChunks(stream)) throw invalidArgument(ALREADY_READ_MESSAGE);
    this.#stream = stream;
    const removeListeners = prependListeners(stream, {
      ...outcomeListeners(stream, (outcome) => this.#finish(outcome)),
      data: markAsDigestryListener(
        skipPushedBackData(stream, (chunk) => this.#onChunk(chunk)),
        this,
      ),
      resume: () => this.#pauseIfBehind(),
      pause: () => this.#requestData(),
      removeListener: () => this.#requestData(),
    });
    wrapMethod(stream, 'pause', (callOriginal) => ((this.#ownsPause = false), callOriginal()));
    // A stream of Node 20 emits no 'removeListener' event for the last listener of an event, such as 'readable'.
    for (const method of ['removeListener', 'off']) {
      wrapMethod(stream, method, (callOriginal) => {
        const result = callOriginal();
        this.#requestData();
        return result;
      });
    }
    if (this.#outcome) removeListeners();
    else this.#cleanUps.push(removeListeners, () => stream.removeListener?.('data', this.#flowListener));
  }

  read(): Promise<ReadResult> {
    if (typeof this.#outcome === 'object') return Promise.reject(this.#outcome.error);
    if (this.#queue.length > 0) {
      const value = this.#queue.shift()!;
      this.#bytesQueued -= byteLengthOf(value);
      return Promise.resolve({ value });
    }
    if (this.#outcome) return Promise.resolve({ done: true });
    return new Promise((resolve, reject) => {
      this.#pendingRead = { resolve, reject };
      if (!this.#hasWaitedForData) this.#prepareForFirstWait();
      this.#undoOwnPause();
      this.#requestData();
    });
  }

  /** Stops reading, and destroys the stream unless other code is still reading it. */
  cancel(): void {
    const stream = this.#stream;
    this.#finish({ error: prematureClose() });
    if (!hasOtherReader(stream) && passiveReadersOf(stream).length === 0) stream.destroy?.();
  }

  onFailure(listener: (error: unknown) => void): void {
    this.#onFailure = listener;
    if (typeof this.#outcome === 'object') listener(this.#outcome.error);
  }

  /**
   * True if this reader has queued chunks and wants the stream paused. If the stream has other readers, the result is
   * false until a `read()` call has had to wait for data. Such a call might never come, and a pause would then hang
   * the other readers forever.
   */
  isBehind(): boolean {
    const stream = this.#stream;
    const isShared = (): boolean =>
      hasOtherReader(stream) || passiveReadersOf(stream).some((one) => one !== this);
    return this.#queue.length > 0 && (this.#hasWaitedForData || !isShared());
  }

  #prepareForFirstWait(): void {
    const stream = this.#stream;
    this.#hasWaitedForData = true;
    // Node's HTTP server discards a request body that nobody has started to read by the time the response is sent.
    // Calling _read() marks the body as being read, which prevents that. The `_dumped` test limits the call to HTTP
    // messages.
    if (stream._dumped === false) stream._read?.(0);
  }

  /**
   * Makes the stream emit data for a pending `read()`. If no other code is reading, the stream is resumed on the next
   * turn of the event loop. The delay lets the user start hashing and then call `pipe()`, without the pipe missing
   * any chunks.
   */
  #requestData(): void {
    const stream = this.#stream;
    if (!this.#pendingRead || (isFlowing(stream) && stream.listeners?.('data').includes(this.#flowListener)))
      return;
    if (this.#isResumeScheduled || hasOtherReader(stream)) return;
    this.#isResumeScheduled = true;
    void nextTask().then(() => {
      this.#isResumeScheduled = false;
      if (!this.#pendingRead || hasOtherReader(stream)) return;
      if (passiveReadersOf(stream).some((one) => one.isBehind())) return;
      // Start the flow of data by passing a no-op listener to on('data'). The hashing listener cannot start the flow,
      // because it was added with prependListener(). Without on('data'), Node would not emit chunks as they are pushed,
      // and a stream from the minipass library would emit none at all.
      if (!stream.listeners?.('data').includes(this.#flowListener)) stream.on('data', this.#flowListener);
      stream.resume();
    });
  }

  /** Pauses the stream if chunks are arriving faster than `read()` takes them. */
  #pauseIfBehind(): void {
    if (!this.isBehind() || isFlowing(this.#stream) === false) return;
    this.#stream.pause();
    this.#ownsPause = true;
  }

  #undoOwnPause(): void {
    if (!this.#ownsPause) return;
    this.#ownsPause = false;
    this.#stream.resume();
  }

  /** Delivers or queues a chunk. Bytes are copied, because a source may reuse its buffer after the 'data' event. */
  #onChunk(chunk: Input): void {
    const pendingRead = this.#pendingRead;
    try {
      if (typeof chunk === 'string' && decodesToText(this.#stream))
        throw invalidArgument(HAS_ENCODING_MESSAGE);
      if (this.#bytesQueued > MAX_QUEUED_BYTES)
        throw new DigestryError('ERR_LIMIT_EXCEEDED', QUEUE_FULL_MESSAGE);
      if (pendingRead && this.onSharedChunk && hasOtherReader(this.#stream)) return this.onSharedChunk(chunk);
    } catch (error) {
      return this.#finish({ error });
    }
    this.#pendingRead = undefined;
    if (pendingRead)
      return pendingRead.resolve({ value: isByteArray(chunk) ? this.#copyToReusableBuffer(chunk) : chunk });
    this.#queue.push(isByteArray(chunk) ? new Uint8Array(chunk) : chunk);
    this.#bytesQueued += byteLengthOf(chunk);
    this.#pauseIfBehind();
  }

  #copyToReusableBuffer(chunk: Uint8Array): Uint8Array {
    if (chunk.length > this.#reusableBuffer.length) this.#reusableBuffer = new Uint8Array(chunk.length);
    this.#reusableBuffer.set(chunk);
    return this.#reusableBuffer.subarray(0, chunk.length);
  }

  #finish(outcome: Outcome): void {
    if (this.#outcome) return;
    const pendingRead = this.#pendingRead;
    this.#outcome = outcome;
    this.#pendingRead = undefined;
    for (const cleanUp of this.#cleanUps) cleanUp();
    if (outcome === 'ended') return pendingRead?.resolve({ done: true });
    this.#queue.length = 0;
    this.#undoOwnPause();
    pendingRead?.reject(outcome.error);
    this.#onFailure(outcome.error);
  }
}
