import { FUNCTION, SIGNAL, throwIfAborted, type FieldRules } from '@digestry/base';
import type { Digest } from '@digestry/facade';
import { chunksOf, Pacer } from '@digestry/facade/internal';
import { checkCallOptions } from '@digestry/registry/internal';
import {
  Digester,
  EXPECT_FIELDS,
  unwrapIfSingle,
  resolveTargets,
  type Algorithms,
  type DigestsOf,
  type ExpectOptions,
} from './digester';
import { openSource, readSource, type StreamSource } from './sources/source';

/** The options for cancelling a long operation and reporting its progress. */
export interface ProgressOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with the number of bytes hashed so far, and the total if it is known. */
  onProgress?: (bytes: number, total: number | undefined) => void;
}

/** The options of {@link hashStream}. */
export interface HashStreamOptions extends ExpectOptions, ProgressOptions {}

export const PROGRESS_FIELDS: FieldRules = { signal: SIGNAL, onProgress: FUNCTION };

const HASH_STREAM_OPTION_RULES: FieldRules = { ...EXPECT_FIELDS, ...PROGRESS_FIELDS };

export async function digestStream(
  digester: Digester,
  source: StreamSource,
  { signal, onProgress }: ProgressOptions = {},
): Promise<Digest[]> {
  const reader = openSource(source);
  const pacer = new Pacer();
  const reportProgressAndCheckAbort = (): void => {
    onProgress?.(digester.bytesDigested, reader.size);
    throwIfAborted(signal);
  };
  reader.onSharedChunk = (chunk): void => {
    for (const bytes of chunksOf(chunk)) digester.engineUpdate(bytes);
    reportProgressAndCheckAbort();
  };
  for await (const chunk of readSource(reader, signal)) {
    for (const bytes of chunksOf(chunk)) await pacer.feed(digester, bytes, reportProgressAndCheckAbort);
  }
  return digester.finish();
}

/**
 * Reads a source to its end, once, and hashes it without holding up the event loop.
 *
 * @example
 * ```ts
 * import { hashStream } from 'digestry/streams';
 *
 * (await hashStream('MD5', new Blob(['abc']))).hex; // => '900150983cd24fb0d6963f7d28e17f72'
 * ```
 */
export async function hashStream<Given extends Algorithms>(
  algorithms: Given,
  source: StreamSource,
  options?: HashStreamOptions,
): Promise<DigestsOf<Given>> {
  checkCallOptions(options, HASH_STREAM_OPTION_RULES);
  const digester = new Digester(resolveTargets(algorithms, options), options);
  return unwrapIfSingle(algorithms, await digester.useAsync(() => digestStream(digester, source, options)));
}
