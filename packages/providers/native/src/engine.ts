import { DigestSpi } from '@digestry/spi';
import type { Hash } from 'node:crypto';
import type { OpenSslDigest } from './openssl-digest';
import { fromBinaryText, LONGEST_HELD, scratch, scratchUpTo, writeToScratch } from './scratch';

/** Engines that take turns put each other out of the scratch space, and go over to a `Hash`. */
let scratchOwner: NativeEngine | undefined;

/** The message so far is what is in the `Hash` or was put out of the scratch space, then the held bytes, then the held text. */
export class NativeEngine extends DigestSpi {
  readonly #digest: OpenSslDigest;
  #hash: Hash | undefined;
  #putOut: Uint8Array | undefined;
  /** Above 0 only in the owner of the scratch space. */
  #heldBytes = 0;
  #heldText = '';

  constructor(digest: OpenSslDigest) {
    super();
    digest.load();
    this.#digest = digest;
  }

  engineUpdate(input: Uint8Array): void {
    const held = this.#heldBytes;
    if (held === 0 || this.#heldText !== '' || held + input.length > LONGEST_HELD) {
      if (!this.#canHold(input.length)) return void this.#stream().update(input);
      this.#holdTextAsBytes();
    }
    scratch.set(input, this.#heldBytes);
    this.#heldBytes += input.length;
  }

  override engineUpdateText(text: string): void {
    if (this.#heldText.length + text.length <= LONGEST_HELD) this.#heldText += text;
    else this.#stream().update(this.#digest.safeText(text));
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

  override engineClone(): DigestSpi {
    const copy = new NativeEngine(this.#digest);
    copy.#hash = this.#hash?.copy();
    copy.#putOut = this.#heldBytes > 0 ? scratch.slice(0, this.#heldBytes) : this.#putOut;
    copy.#heldText = this.#heldText;
    return copy;
  }

  #finish(encoding: 'hex' | 'base64' | 'base64url' | 'binary'): string {
    let text: string;
    if (this.#heldBytes === 0 && !this.#hash && !this.#putOut) {
      text = this.#digest.hashToText(this.#heldText, encoding);
    } else if (this.#canHold(0)) {
      this.#holdTextAsBytes();
      text = this.#digest.hashToText(scratchUpTo(this.#heldBytes), encoding);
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
        scratchOwner.#putOut = scratch.slice(0, scratchOwner.#heldBytes);
        scratchOwner.#wipe();
      }
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      scratchOwner = this;
    }
    if (this.#heldText === '') return;
    this.#heldBytes += writeToScratch(this.#digest.safeText(this.#heldText), this.#heldBytes);
    this.#heldText = '';
  }

  /** Gives the `Hash`, with all that was held in it. */
  #stream(): Hash {
    const hash = (this.#hash ??= this.#digest.createHash());
    if (this.#putOut) hash.update(this.#putOut);
    if (this.#heldBytes > 0) hash.update(scratchUpTo(this.#heldBytes));
    if (this.#heldText !== '') hash.update(this.#digest.safeText(this.#heldText));
    this.#wipe();
    this.#putOut = undefined;
    this.#heldText = '';
    return hash;
  }

  #wipe(): void {
    if (this.#heldBytes > 0) scratch.fill(0, 0, this.#heldBytes);
    this.#heldBytes = 0;
  }
}
