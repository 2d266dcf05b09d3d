import { MessageBuffer } from '@digestry/provider-shared';
import { DigestSpi } from '@digestry/spi';

export interface NativeHasher {
  update(input: Uint8Array): unknown;
  digestBuffer(): Uint8Array;
}

/** The addon needs 16 chunks of 1 KiB at once to fill the widest vectors. */
const BUFFER_LENGTH = 16 * 1024;

/** Collects short updates, because each call into the addon is slow, and so is creating a native hasher. */
export class BufferedEngine extends DigestSpi {
  readonly #createHasher: () => NativeHasher;
  readonly #hashWhole: (message: Uint8Array) => Uint8Array | undefined;
  readonly #buffer = new MessageBuffer();
  #hasher: NativeHasher | undefined;

  /** `hashWhole` gets a message that never left the buffer. If it returns `undefined`, a native hasher is used. */
  constructor(createHasher: () => NativeHasher, hashWhole: (message: Uint8Array) => Uint8Array | undefined) {
    super();
    this.#createHasher = createHasher;
    this.#hashWhole = hashWhole;
  }

  engineUpdate(input: Uint8Array): void {
    if (this.#buffer.length + input.length > BUFFER_LENGTH) this.#flush();
    if (input.length >= BUFFER_LENGTH) this.#flush().update(input);
    else this.#buffer.append(input);
  }

  engineDigest(): Uint8Array {
    const digest = (!this.#hasher && this.#hashWhole(this.#buffer.bytes)) || this.#flush().digestBuffer();
    this.engineReset();
    return digest;
  }

  engineReset(): void {
    this.#hasher = undefined;
    this.#buffer.clear();
  }

  #flush(): NativeHasher {
    const hasher = (this.#hasher ??= this.#createHasher());
    if (this.#buffer.length > 0) hasher.update(this.#buffer.bytes);
    this.#buffer.clear();
    return hasher;
  }
}
