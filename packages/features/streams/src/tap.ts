import { invalidArgument } from '@digestry/base';
import type { Digest } from '@digestry/facade';
import { chunksOf } from '@digestry/facade/internal';
import { checkCallOptions } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import {
  Digester,
  EXPECT_FIELDS,
  unwrapIfSingle,
  resolveTargets,
  type Algorithms,
  type DigestCheck,
  type DigestsOf,
  type ExpectOptions,
} from './digester';

/** A stream that digests the bytes that pass through it. */
export interface DigestStream<Given extends Algorithms> {
  /**
   * Resolves with the digest when the stream ends. It rejects if the stream fails or closes early. Ignoring this
   * promise is safe: it never causes an unhandled rejection.
   */
  readonly result: Promise<DigestsOf<Given>>;
  readonly bytesDigested: number;
  /**
   * Whether the bytes that pass through the stream are hashed. Setting it to false throws if the stream has the
   * `expect` option, because verification needs every byte.
   */
  enabled: boolean;
  /**
   * Returns the digest of the bytes hashed so far, without ending the stream. The algorithm's provider must have
   * the `'clone'` capability. Once the stream has failed, this throws if the provider's engine has been disposed of.
   */
  peek(): DigestsOf<Given>;
}

export function closedEarly(): Error {
  return new DigestryError('ERR_INVALID_STATE', 'The stream was closed before its end, so it has no digest.');
}

/**
 * Hashes the chunks that pass through a digest stream, and holds that stream's `enabled` flag and result promise. If
 * a digest is expected, the last chunk is held back until the digest has been verified.
 */
export class Tap<Given extends Algorithms> {
  readonly digester: Digester;
  readonly result: Promise<DigestsOf<Given>>;
  readonly #algorithms: Given;
  #enabled = true;
  #withheldChunk: Uint8Array | undefined;
  /** The final digests. Undefined until `finish()` is called, and empty if `finish()` threw. */
  #digests: Digest[] | undefined;
  #resolve!: (digests: DigestsOf<Given>) => void;
  #reject!: (error: unknown) => void;

  constructor(algorithms: Given, options: ExpectOptions | undefined, check?: DigestCheck) {
    checkCallOptions(options, EXPECT_FIELDS);
    this.#algorithms = algorithms;
    this.digester = new Digester(resolveTargets(algorithms, options), options, check);
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.result.catch(() => {});
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    if (typeof enabled !== 'boolean') throw invalidArgument('enabled must be true or false.');
    if (!enabled && this.digester.isVerifying) {
      throw new DigestryError(
        'ERR_INVALID_STATE',
        'A stream with expect verifies every byte, so it cannot be switched off.',
      );
    }
    this.#enabled = enabled;
  }

  peek(): DigestsOf<Given> {
    if (this.#digests?.length === 0) {
      throw new DigestryError(
        'ERR_INVALID_STATE',
        'The stream failed at its end. Its result has the reason.',
      );
    }
    return unwrapIfSingle(this.#algorithms, this.#digests ?? this.digester.peek());
  }

  digest(bytes: Uint8Array): void {
    for (const chunk of chunksOf(bytes)) this.digester.engineUpdate(chunk);
  }

  /**
   * Returns the chunk to send downstream, normally `chunk` itself. When verifying, the stream runs one chunk behind:
   * `chunk` is held back and the previous chunk is returned, so that the last one can wait for the digest check.
   */
  release(chunk: Uint8Array): Uint8Array | undefined {
    if (chunk.length === 0) return undefined;
    if (!this.digester.isVerifying) return chunk;
    const released = this.#withheldChunk;
    // The chunk is copied, because the writer may reuse its buffer once the write has completed.
    this.#withheldChunk = new Uint8Array(chunk);
    return released;
  }

  /** Computes the final digests and returns the withheld last chunk, if any. Throws on a mismatch. */
  finish(): Uint8Array | undefined {
    this.#digests = [];
    this.#digests = this.digester.use((digester) => digester.finish());
    return this.#withheldChunk;
  }

  /** Resolves the `result` promise with the digests. */
  succeed(): void {
    this.#resolve(this.peek());
  }

  /** Rejects `result` unless it has already settled. The default error says that the stream was closed early. */
  fail(error?: unknown): void {
    this.digester.dispose();
    this.#reject(error ?? closedEarly());
  }
}
