import { nextTask, onAbort, throwIfAborted } from '@digestry/base';
import type { DigestSpi } from '@digestry/spi';
import type { CheckedEngine } from './kinds/engine';

const SLICE_LENGTH = 256 * 1024;
const MILLISECONDS_BETWEEN_PAUSES = 10;

/** Feeds data to engines in slices, and yields to the event loop about every 10 ms. */
export class Pacer {
  #lastPause = Date.now();

  /** Returns a promise to await if it is time to yield to the event loop, or else `undefined`. */
  pause(): Promise<void> | undefined {
    if (Date.now() - this.#lastPause < MILLISECONDS_BETWEEN_PAUSES) return undefined;
    return nextTask().then(() => void (this.#lastPause = Date.now()));
  }

  /** Feeds a whole message to an engine, disposes of the engine, and returns the digest. */
  async digest(
    engine: CheckedEngine,
    chunks: readonly Uint8Array[],
    signal: AbortSignal | undefined,
  ): Promise<Uint8Array> {
    // An aborted call rejects at once, and so its engine must not wait for the end of a pause.
    const stopListening = signal && onAbort(signal, () => engine.dispose());
    try {
      throwIfAborted(signal);
      for (const chunk of chunks) await this.feed(engine, chunk, () => throwIfAborted(signal));
      return engine.engineDigest();
    } finally {
      stopListening?.();
      engine.dispose();
    }
  }

  /** Feeds bytes to an engine. `afterSlice` is called after each slice, and may throw to stop the work. */
  async feed(
    engine: Pick<DigestSpi, 'engineUpdate'>,
    bytes: Uint8Array,
    afterSlice?: () => void,
  ): Promise<void> {
    const { buffer, byteOffset, length } = bytes;
    for (let start = 0; start < length || start === 0; start += SLICE_LENGTH) {
      // The constructor throws if the caller shrank or transferred the buffer while this loop was awaiting.
      // `subarray()` could return too few bytes instead, which would give a wrong digest.
      const slice = new Uint8Array(buffer, byteOffset + start, Math.min(SLICE_LENGTH, length - start));
      engine.engineUpdate(slice);
      const pause = this.pause();
      if (pause) await pause;
      afterSlice?.();
    }
  }
}
