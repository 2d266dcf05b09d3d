import { DigestSpi } from '@digestry/spi';
import type { BinaryToTextEncoding, Hash, Hmac } from 'node:crypto';
import type { OpenSslDigest } from './openssl-digest';
import { OpenSslHmac } from './openssl-hmac';
import { LONGEST_HELD, Scratch } from './scratch';
import { fromBinaryText, IS_NODE, safeText } from './text';

/** A digest or an HMAC of `node:crypto`: in one call, or in pieces. */
interface Computation {
  hashToText(message: Uint8Array | string, encoding: BinaryToTextEncoding): string;
  start(): Hash | Hmac;
}

const scratch = new Scratch(LONGEST_HELD);
/** Engines that take turns put each other out of the scratch space, and go over to a `Hash`. */
let scratchOwner: NativeEngine | undefined;

/** The message so far is what is in the `Hash` or was put out of the scratch space, then the held bytes, then the held text. */
class NativeEngine extends DigestSpi {
  readonly #computation: Computation;
  #hash: Hash | Hmac | undefined;
  #putOut: Uint8Array | undefined;
  /** Above 0 only in the owner of the scratch space. */
  #heldBytes = 0;
  #heldText = '';

  constructor(computation: Computation) {
    super();
    this.#computation = computation;
  }

  engineUpdate(input: Uint8Array): void {
    const held = this.#heldBytes;
    if (held === 0 || this.#heldText !== '' || held + input.length > LONGEST_HELD) {
      if (!this.#canHold(input.length)) return void this.#stream().update(input);
      this.#holdTextAsBytes();
    }
    scratch.bytes.set(input, this.#heldBytes);
    this.#heldBytes += input.length;
  }

  override engineUpdateText(text: string): void {
    if (this.#heldText.length + text.length <= LONGEST_HELD) this.#heldText += text;
    else this.#stream().update(safeText(text));
  }

  engineDigest(): Uint8Array {
    return fromBinaryText(this.#finish('binary'));
  }

  override engineDigestText(encoding: 'hex' | 'base64' | 'base64url'): string {
    return this.#finish(encoding);
  }

  engineReset(): void {
    this.#wipe();
    this.#hash = this.#putOut = undefined;
    this.#heldText = '';
  }

  protected isFresh(): boolean {
    return this.#heldBytes === 0 && this.#heldText === '' && !this.#hash && !this.#putOut;
  }

  /** An `Hmac` cannot be copied. */
  protected copyInto(copy: NativeEngine): DigestSpi {
    copy.#hash = (this.#hash as Hash | undefined)?.copy();
    copy.#putOut = this.#heldBytes > 0 ? scratch.bytes.slice(0, this.#heldBytes) : this.#putOut;
    copy.#heldText = this.#heldText;
    return copy;
  }

  #finish(encoding: 'hex' | 'base64' | 'base64url' | 'binary'): string {
    let text: string;
    if (this.#heldBytes === 0 && !this.#hash && !this.#putOut) {
      text = this.#computation.hashToText(this.#heldText, encoding);
    } else if (this.#canHold(0)) {
      this.#holdTextAsBytes();
      text = this.#computation.hashToText(scratch.upTo(this.#heldBytes), encoding);
    } else {
      text = this.#stream().digest(encoding);
    }
    this.engineReset();
    return text;
  }

  /** A code unit takes at most three bytes. */
  #canHold(more: number): boolean {
    return !this.#hash && !this.#putOut && this.#heldBytes + 3 * this.#heldText.length + more <= LONGEST_HELD;
  }

  #holdTextAsBytes(): void {
    if (scratchOwner !== this) {
      if (scratchOwner && scratchOwner.#heldBytes > 0) {
        scratchOwner.#putOut = scratch.bytes.slice(0, scratchOwner.#heldBytes);
        scratchOwner.#wipe();
      }
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      scratchOwner = this;
    }
    if (this.#heldText === '') return;
    this.#heldBytes += scratch.write(this.#heldText, this.#heldBytes);
    this.#heldText = '';
  }

  /** Gives the `Hash`, with all that was held in it. */
  #stream(): Hash | Hmac {
    const hash = (this.#hash ??= this.#computation.start());
    if (this.#putOut) hash.update(this.#putOut);
    if (this.#heldBytes > 0) hash.update(scratch.upTo(this.#heldBytes));
    if (this.#heldText !== '') hash.update(safeText(this.#heldText));
    this.#wipe();
    this.#putOut = undefined;
    this.#heldText = '';
    return hash;
  }

  #wipe(): void {
    if (this.#heldBytes > 0) scratch.bytes.fill(0, 0, this.#heldBytes);
    this.#heldBytes = 0;
  }
}

export class NativeDigestEngine extends NativeEngine {
  readonly #digest: OpenSslDigest;

  constructor(digest: OpenSslDigest) {
    super(digest);
    digest.load();
    this.#digest = digest;
  }

  override engineClone(): DigestSpi {
    return this.copyInto(new NativeDigestEngine(this.#digest));
  }

  /** Other runtimes may lack an `Hmac` of some digests that they have. */
  override engineHmac(key: Uint8Array, blockLength: number): DigestSpi | undefined {
    return IS_NODE && this.isFresh() && blockLength === this.#digest.blockLength
      ? new NativeEngine(new OpenSslHmac(this.#digest, key))
      : undefined;
  }
}
