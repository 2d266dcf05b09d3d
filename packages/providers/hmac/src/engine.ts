// RFC 2104, section 2.
import { DigestSpi, type Part } from '@digestry/spi';

const [INNER_PAD, OUTER_PAD] = [0x36, 0x5c];

/** A first piece of up to this length waits for the digest's one-shot call, which costs far less than streaming. */
const LONGEST_HELD = 512;
const NOTHING = new Uint8Array(0);

/** Buffers by their length, since making one costs as much as hashing it. One in use is taken out, as a fake part may call back. */
const spares: (Uint8Array | undefined)[] = [];

export class HmacEngine extends DigestSpi {
  readonly #part: Part;
  readonly #blockLength: number;
  readonly #key: Uint8Array;
  #engine: DigestSpi | undefined;
  /** The message so far, or `undefined` once it has gone to the engine. */
  #held: Uint8Array | undefined = NOTHING;

  constructor(part: Part, blockLength: number, key: Uint8Array) {
    super();
    this.#part = part;
    this.#blockLength = blockLength;
    this.#key = key.length > blockLength ? part.hash(key) : key;
  }

  engineUpdate(input: Uint8Array): void {
    const held = this.#held;
    if (held === NOTHING && input.length <= LONGEST_HELD) {
      this.#held = new Uint8Array(input);
      return;
    }
    const engine = (this.#engine ??= this.#part.create());
    this.#held = undefined;
    if (held) this.#afterKey(INNER_PAD, held, (bytes) => engine.engineUpdate(bytes));
    engine.engineUpdate(input);
  }

  engineDigest(): Uint8Array {
    const { hash } = this.#part;
    const inner = this.#held ? this.#afterKey(INNER_PAD, this.#held, hash) : this.#engine!.engineDigest();
    this.#held = NOTHING;
    return this.#afterKey(OUTER_PAD, inner, hash);
  }

  engineReset(): void {
    this.#engine?.engineReset();
    this.#held = NOTHING;
  }

  /** Lends `use` the padded key followed by `rest`. */
  #afterKey<Result>(pad: number, rest: Uint8Array, use: (bytes: Uint8Array) => Result): Result {
    const key = this.#key;
    const blockLength = this.#blockLength;
    const length = blockLength + rest.length;
    const buffer = spares[length] ?? new Uint8Array(length);
    spares[length] = undefined;
    buffer.fill(pad);
    for (let i = 0; i < key.length; i++) buffer[i] = key[i] ^ pad;
    buffer.set(rest, blockLength);
    const result = use(buffer);
    spares[length] = buffer.fill(0);
    return result;
  }
}
