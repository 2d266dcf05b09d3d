import { DigestSpi } from '@digestry/spi';
import type { Hash } from 'node:crypto';
import type { OpenSslDigest } from './openssl-digest';

/** V8 keeps typed arrays of up to 64 bytes on its own heap, where they are cheap to make. */
const LONGEST_HELD = 64;
const NOTHING = new Uint8Array(0);

export function fromBinaryText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Holds a short message back for the one-shot call, since making a `Hash` costs more than hashing it. */
export class NativeEngine extends DigestSpi {
  readonly #digest: OpenSslDigest;

  #held = NOTHING;
  #hash: Hash | undefined;

  constructor(digest: OpenSslDigest) {
    super();
    digest.load();
    this.#digest = digest;
  }

  engineUpdate(input: Uint8Array): void {
    const held = this.#held;
    if (this.#hash || held.length + input.length > LONGEST_HELD) {
      (this.#hash ??= this.#startHash()).update(input);
    } else {
      this.#held = new Uint8Array(held.length + input.length);
      if (held.length > 0) this.#held.set(held);
      this.#held.set(input, held.length);
    }
  }

  engineDigest(): Uint8Array {
    const text = this.#hash?.digest('binary') ?? this.#digest.hashToText(this.#held, 'binary');
    this.engineReset();
    return fromBinaryText(text);
  }

  engineReset(): void {
    this.#held = NOTHING;
    this.#hash = undefined;
  }

  override engineClone(): DigestSpi {
    const copy = new NativeEngine(this.#digest);
    copy.#held = this.#held;
    copy.#hash = this.#hash?.copy();
    return copy;
  }

  #startHash(): Hash {
    const hash = this.#digest.createHash();
    return this.#held.length > 0 ? hash.update(this.#held) : hash;
  }
}
