// Hashes one file of a batch with blocking calls, on the calling thread or on a worker. This code runs for every file,
// so it deliberately uses no closures and few function calls. That reduces JIT compilation, which takes much of the
// time in a short-lived process.
import { hashToHex } from '@digestry/facade/internal';
import type { Route } from '@digestry/registry/internal';
import { Digester } from '@digestry/streams/internal';
import { closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { toFsPath } from '../io/paths';
import { createReadBuffer, stampOf, SYNC_BUFFER_LENGTH, type StampListener } from '../io/read';

export interface WholeFileOptions {
  /** Larger files are skipped. */
  readonly maxSize: number;
  /** Called with the number of bytes hashed since the last call. */
  readonly onBytes: (bytes: number) => void;
}

/**
 * The read buffer for all files on this thread. One buffer is enough, because each file is read synchronously, and no
 * callback can start hashing another batch in the middle of that read.
 */
let readBuffer: Uint8Array | undefined;

/** Reads until the buffer is full or the file ends, and returns the number of bytes read. */
function fillBuffer(descriptor: number, buffer: Uint8Array): number {
  let length = 0;
  let bytesRead;
  do {
    bytesRead = readSync(descriptor, buffer, length, buffer.length - length, null);
    length += bytesRead;
  } while (bytesRead > 0 && length < buffer.length);
  return length;
}

/**
 * Hashes a file that did not fit in one read. Call this only after filling `buffer` with the file's first bytes.
 * Returns `undefined` if the file is larger than `maxSize`.
 */
function hashInChunks(
  routes: readonly Route[],
  descriptor: number,
  buffer: Uint8Array,
  { maxSize, onBytes }: WholeFileOptions,
): string[] | undefined {
  if (fstatSync(descriptor).size > maxSize) return undefined;
  return new Digester(routes).use((digester) => {
    for (let length = buffer.length; length > 0; length = fillBuffer(descriptor, buffer)) {
      digester.engineUpdate(buffer.subarray(0, length));
      onBytes(length);
    }
    return digester.finish().map(({ hex }) => hex);
  });
}

/**
 * Returns one hex digest per algorithm, or `undefined` if the file is not regular, is too large, or causes an error.
 * Pass `isRegular` if the file is known to be regular, which saves a `stat` call.
 */
export function tryHashWholeFile(
  routes: readonly Route[],
  file: string,
  isRegular: boolean,
  options: WholeFileOptions,
  onStamp: StampListener | undefined,
): string[] | undefined {
  try {
    const path = toFsPath(file);
    // Check that this is a regular file before opening it. Merely opening a named pipe would wake the process that
    // is waiting to write to it, and this function does not read pipes.
    const stats = isRegular ? undefined : statSync(path);
    if (stats && (!stats.isFile() || stats.size > options.maxSize)) return undefined;
    const buffer = (readBuffer ??= createReadBuffer(SYNC_BUFFER_LENGTH));
    const descriptor = openSync(path, constants.O_RDONLY);
    try {
      const length = fillBuffer(descriptor, buffer);
      let hexes: string[] | undefined = [];
      if (length === buffer.length) {
        hexes = hashInChunks(routes, descriptor, buffer, options);
      } else {
        // Fast path: setting up an engine would cost more than hashing a small file.
        const bytes = buffer.subarray(0, length);
        for (let i = 0; i < routes.length; i++) hexes.push(hashToHex(routes[i], bytes));
        options.onBytes(length);
      }
      onStamp?.(stampOf(fstatSync(descriptor, { bigint: true })));
      return hexes;
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}
