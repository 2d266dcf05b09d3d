import type { Digest } from '@digestry/core';
import { digestOf, hashToHex, Pacer, throwIfAborted } from '@digestry/core/internal';
import type { Route } from '@digestry/registry/internal';
import type { ProgressOptions } from '@digestry/streams';
import { Digester } from '@digestry/streams/internal';
import type { FsPath } from './paths';
import { Range } from './range';
import { readChunks, readChunksSync, readWholeSync, SYNC_BUFFER_LENGTH, type ReadOptions } from './read';

export const CHUNK_LENGTH = 2 * 1024 * 1024;

/** Reports progress, and throws if the work has been aborted. */
export function checkpointOf(
  digester: Digester,
  range: Range,
  { signal, onProgress }: ProgressOptions,
): () => void {
  return () => {
    onProgress?.(digester.bytesDigested, range.total);
    throwIfAborted(signal);
  };
}

export function digestFileSync(
  digester: Digester,
  path: FsPath,
  range: Range,
  options: ProgressOptions & ReadOptions = {},
): Digest[] {
  const checkpoint = checkpointOf(digester, range, options);
  readChunksSync(path, range, options, (chunk) => {
    digester.engineUpdate(chunk);
    checkpoint();
  });
  return digester.finish();
}

/** The digests of a regular file, in hex. For a short one, making an engine would cost more than it needs. */
export function hexesOfFile(
  routes: readonly Route[],
  path: FsPath,
  size: number,
  options: ProgressOptions & ReadOptions,
): string[] {
  const whole =
    size < SYNC_BUFFER_LENGTH &&
    readWholeSync(path, options, (bytes) => routes.map((route) => hashToHex(route, bytes)));
  return whole || digestFileSync(new Digester(routes), path, new Range({}), options).map(({ hex }) => hex);
}

export function digestsOf(routes: readonly Route[], hexes: readonly string[]): Digest[] {
  return hexes.map((hex, i) => digestOf(routes[i].facts.name, hex));
}

/** Digests a file on the calling thread, which it never holds for long. */
export async function digestFile(
  digester: Digester,
  path: FsPath,
  range: Range,
  options: ProgressOptions & ReadOptions,
): Promise<Digest[]> {
  const length = Math.min(CHUNK_LENGTH, Math.max(range.total ?? 0, 64 * 1024));
  const buffers = [Buffer.allocUnsafeSlow(length), Buffer.allocUnsafeSlow(length)];
  const checkpoint = checkpointOf(digester, range, options);
  const pacer = new Pacer();
  for await (const chunk of readChunks(path, range, () => buffers.reverse()[0], options)) {
    await pacer.feed(digester, chunk, checkpoint);
  }
  return digester.finish();
}
