// RFC 2104, section 2.
import { decode, encode } from '@digestry/codec';
import { DigestSpi } from '@digestry/spi';

const [INNER_PAD, OUTER_PAD] = [0x36363636, 0x5c5c5c5c];

/** Zeros, as bytes and as words. */
type Block = readonly [Uint8Array, Int32Array];

/** Blocks by their length, since making one costs as much as hashing it. One in use is taken out, as a fake part may call back. */
const spares: (Block | undefined)[] = [];

function newBlock(length: number): Block {
  const words = new Int32Array(Math.ceil(length / 4));
  return [new Uint8Array(words.buffer, 0, length), words];
}

/** One engine of the digest does both passes. */
export class HmacEngine extends DigestSpi {
  readonly #engine: DigestSpi;
  readonly #blockLength: number;
  readonly #key: Uint8Array;
  #hasStarted = false;

  /** `key` is at most a block long. */
  constructor(engine: DigestSpi, blockLength: number, key: Uint8Array) {
    super();
    this.#engine = engine;
    this.#blockLength = blockLength;
    this.#key = key;
  }

  engineUpdate(input: Uint8Array): void {
    this.#inner().engineUpdate(input);
  }

  override engineUpdateText(text: string): void {
    const engine = this.#inner();
    if (engine.engineUpdateText) engine.engineUpdateText(text);
    else engine.engineUpdate(decode(text, 'utf8'));
  }

  engineDigest(): Uint8Array {
    return this.#outer().engineDigest();
  }

  override engineDigestText(encoding: 'hex' | 'base64' | 'base64url'): string {
    const engine = this.#outer();
    return engine.engineDigestText?.(encoding) ?? encode(engine.engineDigest(), encoding);
  }

  engineReset(): void {
    this.#engine.engineReset();
    this.#hasStarted = false;
  }

  #inner(): DigestSpi {
    if (!this.#hasStarted) this.#feedKey(INNER_PAD);
    this.#hasStarted = true;
    return this.#engine;
  }

  #outer(): DigestSpi {
    const innerDigest = this.#inner().engineDigest();
    this.#hasStarted = false;
    this.#feedKey(OUTER_PAD);
    this.#engine.engineUpdate(innerDigest);
    return this.#engine;
  }

  #feedKey(pad: number): void {
    const length = this.#blockLength;
    const block = spares[length] ?? newBlock(length);
    const words = block[1];
    spares[length] = undefined;
    block[0].set(this.#key);
    for (let i = 0; i < words.length; i++) words[i] ^= pad;
    this.#engine.engineUpdate(block[0]);
    words.fill(0);
    spares[length] = block;
  }
}
