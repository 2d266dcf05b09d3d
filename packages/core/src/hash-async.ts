import { toHex } from '@digestry/codec/internal';
import type { LookupOptions } from '@digestry/registry';
import { checkOptions } from '@digestry/registry/internal';
import type { AlgorithmName, DigestSpi } from '@digestry/spi';
import { digestOf, type Digest } from './digest';
import { chunksOf, type Input } from './input';
import { routeTo } from './lookup';
import { Pacer } from './pacer';

/**
 * Hashes a message without holding up the event loop. It is the one call that async-only providers
 * (WebCrypto, an HSM) can serve. The message is copied first, so its buffer can be reused at once.
 *
 * @example
 * ```ts
 * import { hashAsync } from 'digestry';
 *
 * (await hashAsync('SHA-1', 'abc')).hex; // => 'a9993e364706816aba3e25717850c26c9cd0d89d'
 * ```
 */
export async function hashAsync(
  algorithm: AlgorithmName,
  data: Input,
  options?: LookupOptions,
): Promise<Digest> {
  checkOptions(options);
  const route = routeTo(algorithm, options);
  const chunks = chunksOf(data).map((chunk) => new Uint8Array(chunk));
  const feed = async (engine: DigestSpi): Promise<Uint8Array> => {
    const pacer = new Pacer();
    for (const chunk of chunks) await pacer.feed(engine, chunk);
    return engine.engineDigest();
  };
  const digest = chunks.length === 1 ? route.hashAsync(chunks[0], feed) : feed(route.open());
  return digestOf(route.facts.name, toHex(await digest));
}
