const EMPTY = new Uint8Array(0);
const MAX_SPARE_LENGTH = 128 * 1024;

/** The storage of the last finished message, for the next. Allocating it anew would cost more than a short hash. */
let spare = EMPTY;

/** A copy of the pieces of a message, in one array that grows as needed. */
export class MessageBuffer {
  length = 0;
  #storage = EMPTY;

  /** The message so far. It is valid until the next call of a method. */
  get bytes(): Uint8Array {
    return this.#storage.subarray(0, this.length);
  }

  append(input: Uint8Array): void {
    if (this.#storage === EMPTY) [this.#storage, spare] = [spare, EMPTY];
    const length = this.length + input.length;
    if (length > this.#storage.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.#storage.length));
      larger.set(this.#storage);
      this.#storage = larger;
    }
    this.#storage.set(input, this.length);
    this.length = length;
  }

  clear(): void {
    if (this.#storage.length > spare.length && this.#storage.length <= MAX_SPARE_LENGTH)
      spare = this.#storage.fill(0, 0, this.length);
    this.#storage = EMPTY;
    this.length = 0;
  }
}
