import type { DigestSpi } from '@digestry/spi';

const SLICE_LENGTH = 256 * 1024;
const MILLISECONDS_BETWEEN_PAUSES = 10;

/** Lets timers, I/O and input run. Browsers delay nested timeouts by 4 ms, so those come last. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // The module's function, unlike the global one, still fires under a test runner's fake timers.
    const timers = globalThis.process?.getBuiltinModule?.('node:timers');
    if (timers) {
      timers.setImmediate(resolve);
    } else if (typeof MessageChannel === 'function') {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resolve(port1.close());
      port2.postMessage(0);
    } else if (typeof setTimeout === 'function') {
      setTimeout(resolve, 0);
    } else {
      resolve();
    }
  });
}

/** Feeds engines in slices, and gives the event loop a turn whenever it has been kept waiting. */
export class Pacer {
  #lastPause = Date.now();

  /** Gives a promise to await only if a pause is due. */
  pause(): Promise<void> | undefined {
    if (Date.now() - this.#lastPause < MILLISECONDS_BETWEEN_PAUSES) return undefined;
    return nextTask().then(() => void (this.#lastPause = Date.now()));
  }

  /** `afterSlice` may throw to stop the work. */
  async feed(
    engine: Pick<DigestSpi, 'engineUpdate'>,
    bytes: Uint8Array,
    afterSlice?: () => void,
  ): Promise<void> {
    const { buffer, byteOffset, length } = bytes;
    for (let start = 0; start < length || start === 0; start += SLICE_LENGTH) {
      // Unlike subarray(), this throws if the buffer shrank or was transferred during a pause.
      const slice = new Uint8Array(buffer, byteOffset + start, Math.min(SLICE_LENGTH, length - start));
      engine.engineUpdate(slice);
      const pause = this.pause();
      if (pause) await pause;
      afterSlice?.();
    }
  }
}
