// Listens to a Node-style stream without changing what its other readers get.
import { brand } from '@digestry/base';
import type { Input } from '@digestry/facade';
import { bufferedLength, isFlowing, pipesOf, type Listener, type NodeStream } from './node-state';

/**
 * The property that marks a 'data' listener as Digestry's own. An unmarked listener belongs to other code, and Digestry
 * waits for that code to start the flow of data. Without the mark, two Digestry calls that hash the same stream would
 * wait for each other forever.
 */
const OWN_LISTENER_MARK = brand('passive-listener');

/** One hashing operation, such as a `hashStream()` call, as seen by other operations that hash the same stream. */
export interface PassiveReader {
  /** True if this operation has chunks that are waiting to be processed, and so wants the stream to stay paused. */
  isBehind(): boolean;
}

export function markAsDigestryListener<Given extends Listener>(
  listener: Given,
  reader: PassiveReader,
): Given {
  return Object.assign(listener, { [OWN_LISTENER_MARK]: reader });
}

const isDigestryListener = (listener: unknown): boolean =>
  typeof listener === 'function' && OWN_LISTENER_MARK in listener;

/** Returns the hashing operations, such as `hashStream()` calls, that are listening to the stream. */
export function passiveReadersOf(stream: NodeStream): PassiveReader[] {
  return (stream.listeners?.('data') ?? [])
    .filter(isDigestryListener)
    .map((one) => Reflect.get(one, OWN_LISTENER_MARK));
}

function hasForeignListener(stream: NodeStream, event: 'data' | 'readable'): boolean {
  return stream.listeners?.(event).every(isDigestryListener) === false;
}

/**
 * Whether other code reads the stream: by a pipe, or by a 'data' or 'readable' listener, as `for await` does. Code that
 * has no listener attached between its reads, such as minipass's iterator, cannot be seen, so Digestry takes over
 * from it.
 */
export function hasOtherReader(stream: NodeStream): boolean {
  return (
    hasForeignListener(stream, 'data') || hasForeignListener(stream, 'readable') || pipesOf(stream).length > 0
  );
}

/** Wraps a method on this stream instance, to observe calls that emit no event, such as `unshift()`. */
export function wrapMethod(
  stream: NodeStream,
  name: string,
  wrapper: (callOriginal: () => unknown, values: unknown[]) => unknown,
): void {
  const original: unknown = Reflect.get(stream, name);
  if (typeof original !== 'function') return;
  const value = (...values: unknown[]): unknown => wrapper(() => original.apply(stream, values), values);
  Reflect.defineProperty(stream, name, { value, writable: true, configurable: true });
}

/**
 * Adds listeners to a stream without starting the flow of data, and returns a function that removes them. The 'data'
 * listener is always kept first, so that it sees each chunk before another listener can call `unshift()` or
 * `destroy()`. If other code calls `removeAllListeners()`, the listeners are added again.
 *
 * A Highland stream stops feeding its pipe when any 'data' listener is added, so it can be shared only through its
 * `toNodeStream()`.
 */
export function prependListeners(stream: NodeStream, listeners: Record<string, Listener>): () => void {
  const prepend = (stream.prependListener ?? stream.on).bind(stream);
  let active = Object.entries(listeners);
  const attach = (): void => {
    for (const [event, listener] of active) {
      const all = stream.listeners?.(event) ?? [];
      const index = all.indexOf(listener);
      if (index >= 0 && (event !== 'data' || all.slice(0, index).every(isDigestryListener))) continue;
      if (index >= 0) stream.removeListener?.(event, listener);
      const wasFlowing = isFlowing(stream);
      prepend(event, listener);
      // The streamx library resumes a paused stream whenever a 'data' listener is added, so pause the stream again.
      if (wasFlowing === false && isFlowing(stream)) stream.pause();
    }
  };
  attach();
  for (const name of ['prependListener', 'removeAllListeners']) {
    wrapMethod(stream, name, (callOriginal, [, listener]) => {
      const result = callOriginal();
      if (!isDigestryListener(listener)) attach();
      return result;
    });
  }
  return () => {
    // The 'error' listener stays attached. Without a listener, a second error from the stream would crash the process.
    for (const [event, listener] of active) if (event !== 'error') stream.removeListener?.(event, listener);
    active = [];
  };
}

/**
 * Returns a 'data' listener that passes each byte of the source to `onChunk` only once. Data that another reader
 * pushes back with `unshift()` is emitted again, and must not be hashed twice. So if `unshift()` grows the stream's
 * buffer by 4 bytes, the listener skips the next 4 bytes. The length of the `unshift()` argument is not used, because
 * a string's length can differ from its length in bytes.
 */
export function skipPushedBackData(
  stream: NodeStream,
  onChunk: (chunk: Input) => void,
): (chunk: Input) => void {
  let hasSeenData = false;
  let isInUnshift = false;
  let lengthToSkip = 0;
  wrapMethod(stream, 'unshift', (callOriginal) => {
    // Data that is pushed back before the first 'data' event has not been hashed yet, so it is not skipped.
    if (!hasSeenData) return callOriginal();
    const lengthBefore = bufferedLength(stream);
    isInUnshift = true;
    try {
      return callOriginal();
    } finally {
      if (isInUnshift) lengthToSkip += bufferedLength(stream) - lengthBefore;
      isInUnshift = false;
    }
  });
  return (chunk) => {
    hasSeenData = true;
    // A flowing stream with an empty buffer re-emits a pushed-back chunk during unshift(). That chunk is already
    // hashed, so it is ignored.
    if (isInUnshift) return void (isInUnshift = false);
    if (lengthToSkip === 0) return onChunk(chunk);
    if (stream._readableState?.objectMode !== false) return void lengthToSkip--;
    const bytes = chunk as Uint8Array | string;
    const skipped = Math.min(lengthToSkip, bytes.length);
    lengthToSkip -= skipped;
    if (skipped < bytes.length) onChunk(bytes.slice(skipped));
  };
}
