import type { Input } from '@digestry/core';
import { describeValue, invalidArgument } from '@digestry/spi/internal';
import { untilAborted } from './abort';

/** Where a message comes from, piece by piece. A Node `Readable` is an async iterable. */
export type StreamSource = ReadableStream<Input> | Blob | AsyncIterable<Input> | Iterable<Input>;

/** One way to read every kind of source. */
export interface Reader {
  /** The source's length in bytes, if it is known beforehand. */
  readonly size?: number;
  read(): Promise<{ done?: false; value: Input } | { done: true }>;
  /** Tells the source that nothing more will be read. It does not wait, as the source may be stuck. */
  cancel(reason?: unknown): void;
}

const ignore = (): void => {};

function fromWebStream(stream: ReadableStream<Input>): Reader {
  if (stream.locked) throw invalidArgument('The stream is locked, because something else is reading it.');
  const reader = stream.getReader();
  return { read: () => reader.read(), cancel: (reason) => void reader.cancel(reason).catch(ignore) };
}

function fromIterable(source: AsyncIterable<Input> | Iterable<Input>): Reader {
  if ('readableEncoding' in source && source.readableEncoding) {
    throw invalidArgument(
      'The stream decodes its bytes to text, which may change them. Open it without an encoding.',
    );
  }
  if ('readableEnded' in source && source.readableEnded) {
    throw invalidArgument('The stream has already been read to its end, so its bytes are gone.');
  }
  // Its iterator listens only from the first read, and then still finds the error.
  if ('on' in source && typeof source.on === 'function') source.on('error', ignore);
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    read: async () => iterator.next(),
    cancel() {
      // A Node stream's iterator returns only after its pending read.
      if ('destroy' in source && typeof source.destroy === 'function') source.destroy();
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

export function openSource(source: StreamSource): Reader {
  if (typeof source === 'object' && source !== null && !ArrayBuffer.isView(source)) {
    if ('getReader' in source) return fromWebStream(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return fromIterable(source);
    if (typeof source.stream === 'function') return { ...fromWebStream(source.stream()), size: source.size };
  }
  throw invalidArgument(
    `Expected a stream, a Blob or an iterable of chunks, but got ${describeValue(source)}. For a whole message, use hash().`,
  );
}

/** Gives the chunks, and cancels the source if it is left before its end. */
export async function* readSource(reader: Reader, signal?: AbortSignal): AsyncGenerator<Input, void> {
  let isAtEnd = false;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const next = await untilAborted(reader.read(), signal);
      if (next.done) break;
      yield next.value;
    }
    isAtEnd = true;
  } finally {
    if (!isAtEnd) reader.cancel(signal?.reason);
  }
}
