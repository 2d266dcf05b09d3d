const EMPTY = new Uint8Array(0);

/** A copy of the pieces of a message, in one array that grows as needed. */
export class MessageBuffer {
  length = 0;
  #storage = EMPTY;

  /** The message so far. It is valid until the next `append`. */
  get bytes(): Uint8Array {
    // A short array lives on V8's heap, and making a view of it would first move it out, which is slow.
    return this.length === this.#storage.length ? this.#storage : this.#storage.subarray(0, this.length);
  }

  append(input: Uint8Array): void {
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
    this.length = 0;
  }
}
