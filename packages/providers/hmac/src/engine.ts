// RFC 2104, section 2.
import { decode, encode } from '@digestry/codec';
import { DigestSpi, type Part } from '@digestry/spi';

const [INNER_PAD, OUTER_PAD] = [0x36, 0x5c];

/** Blocks by their length, since making a long one costs as much as hashing it. One in use is taken out, as a fake part may call back. */
const spares: (Uint8Array | undefined)[] = [];

/** One engine of the digest does both passes. */
export class HmacEngine extends DigestSpi {
  readonly #engine: DigestSpi;
  readonly #blockLength: number;
  readonly #key: Uint8Array;
  #hasStarted = false;

  constructor(part: Part, blockLength: number, key: Uint8Array) {
    super();
    this.#engine = part.create();
    this.#blockLength = blockLength;
    this.#key = key.length > blockLength ? part.hash(key) : key;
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
    const key = this.#key;
    const length = this.#blockLength;
    const block = spares[length] ?? new Uint8Array(length);
    spares[length] = undefined;
    // At this size, loops are quicker than calls of fill().
    for (let i = 0; i < length; i++) block[i] = i < key.length ? key[i] ^ pad : pad;
    this.#engine.engineUpdate(block);
    for (let i = 0; i < key.length; i++) block[i] = 0;
    spares[length] = block;
  }
}
