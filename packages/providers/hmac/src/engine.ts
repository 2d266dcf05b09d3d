// HMAC over any registered digest, as defined in RFC 2104, section 2.
import { DigestSpi, type Part } from '@digestry/spi';

const [INNER_PAD, OUTER_PAD] = [0x36, 0x5c];
const EMPTY = new Uint8Array(0);

/**
 * Reusable buffers, indexed by length, because allocating a buffer costs as much as hashing its contents. A buffer is
 * removed from the pool while in use. Otherwise a nested HMAC call, such as one made by a mock digest in a test, would
 * overwrite the buffer.
 */
const bufferPool: (Uint8Array | undefined)[] = [];

export class HmacEngine extends DigestSpi {
  readonly #digestAlgorithm: Part;
  readonly #engine: DigestSpi;
  readonly #blockLength: number;
  readonly #key: Uint8Array;
  #hasStarted = false;

  /** `part` is the underlying digest, such as SHA-256. `key` must be at most `blockLength` bytes long. */
  constructor(part: Part, blockLength: number, key: Uint8Array) {
    super();
    this.#digestAlgorithm = part;
    this.#engine = part.create();
    this.#blockLength = blockLength;
    this.#key = key;
    if (this.#engine.engineDispose) this.engineDispose = () => this.#engine.engineDispose!();
  }

  engineUpdate(input: Uint8Array): void {
    this.#ensureInnerHashStarted().engineUpdate(input);
  }

  engineDigest(): Uint8Array {
    const inner = this.#ensureInnerHashStarted().engineDigest();
    this.#hasStarted = false;
    return this.#withPaddedKey(OUTER_PAD, inner, (bytes) => this.#digestAlgorithm.hash(bytes));
  }

  engineReset(): void {
    this.#engine.engineReset();
    this.#hasStarted = false;
  }

  #ensureInnerHashStarted(): DigestSpi {
    if (!this.#hasStarted) this.#withPaddedKey(INNER_PAD, EMPTY, (bytes) => this.#engine.engineUpdate(bytes));
    this.#hasStarted = true;
    return this.#engine;
  }

  /**
   * Fills a buffer with one block of the key XORed with `pad`, appends `rest`, and passes the buffer to the callback
   * `use`. The callback must not keep the buffer, which is wiped and reused afterwards.
   */
  #withPaddedKey<Result>(pad: number, rest: Uint8Array, use: (bytes: Uint8Array) => Result): Result {
    const key = this.#key;
    const length = this.#blockLength + rest.length;
    const buffer = bufferPool[length] ?? new Uint8Array(length);
    bufferPool[length] = undefined;
    buffer.fill(pad).set(rest, this.#blockLength);
    for (let i = 0; i < key.length; i++) buffer[i] = key[i] ^ pad;
    const result = use(buffer);
    bufferPool[length] = buffer.fill(0);
    return result;
  }
}
