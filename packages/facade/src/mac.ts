import { brand, hasBrand, mark } from '@digestry/base';
import type { LookupOptions } from '@digestry/registry';
import { checkCallOptions } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { decodeExpected, matchesAny } from './comparison';
import { createDigest, type Digest } from './digest';
import type { Input } from './input';
import { finishToHex } from './kinds/digest-kind';
import { normalizeKey, openMac } from './kinds/mac-kind';
import { routeToMac } from './lookup';
import { RunningDigest } from './running-digest';

const MAC_BRAND = brand('mac');

/**
 * Computes a message authentication code (MAC). The key may be text (encoded as UTF-8), bytes, a secret
 * `KeyObject`, or a key handle that a provider accepts.
 *
 * @example
 * ```ts
 * import { mac } from 'digestry';
 *
 * mac('HMAC-MD5', 'Jefe', 'what do ya want for nothing?').matches('750c783e6ab0b503eaa86e310a5db738'); // => true
 * ```
 */
export function mac(algorithm: string, key: Input | object, data: Input, options?: LookupOptions): Digest {
  checkCallOptions(options);
  const secret = normalizeKey(key);
  const engine = openMac(routeToMac(algorithm, options), secret);
  return createDigest(engine.route.facts.name, finishToHex(engine, data));
}

/**
 * Computes a MAC incrementally. It keeps its key, so it can be reused for the next message.
 *
 * @example
 * ```ts
 * import { Mac } from 'digestry';
 *
 * const mac = Mac.getInstance('HmacMD5', 'Jefe').update('what do ya want for nothing?');
 * mac.verify('750c783e6ab0b503eaa86e310a5db738'); // => true
 * ```
 */
export class Mac extends RunningDigest {
  /**
   * The value of `revision` (the number of `update` and `reset` calls) when a failed `verify` or a stream last consumed
   * the message. While the two are equal, there is no new message to check, so `verify` throws.
   */
  #consumedAtRevision = -1;

  /**
   * Creates a `Mac` for an algorithm and a key of any type that {@link mac} accepts. The last argument is a
   * provider's name, or options.
   */
  static getInstance(
    algorithm: string,
    key: Input | object,
    providerOrOptions?: string | LookupOptions,
  ): Mac {
    const options =
      typeof providerOrOptions === 'string' ? { provider: providerOrOptions } : providerOrOptions;
    checkCallOptions(options);
    const secret = normalizeKey(key);
    return new Mac(openMac(routeToMac(algorithm, options), secret));
  }

  /**
   * Finishes the message, resets, and compares the MAC in constant time with the expected tag: bytes, hex or base64.
   * Given a list of tags, it returns true if any of them matches. An empty, missing or truncated tag never matches.
   *
   * @throws `ERR_INVALID_STATE` if a failed `verify` or a stream has already consumed the message, and there has been
   * no `update` or `reset` since.
   */
  verify(tag: Input | null | undefined | readonly (Input | null | undefined)[]): boolean {
    const candidates = [tag].flat().flatMap((one) => decodeExpected(one, this.algorithm, this.digestLength));
    if (this.#consumedAtRevision === this.revision) {
      throw new DigestryError(
        'ERR_INVALID_STATE',
        'A failed verify() or a stream has used the message up. Pass all tags to one verify(), or use the result of the stream.',
      );
    }
    const isValid = matchesAny(this.digest(), candidates);
    if (!isValid) this.#consumedAtRevision = this.revision;
    return isValid;
  }

  /**
   * Marks the message as consumed, so that `verify` throws until the next `update` or `reset`. A stream that feeds this
   * `Mac` calls this method after each chunk. Otherwise, if the stream failed midway, `verify` could accept the partial
   * message. To verify streamed data, check the stream's result instead.
   *
   * @internal
   */
  spend(): this {
    this.#consumedAtRevision = this.revision;
    return this;
  }

  static {
    mark(this.prototype, MAC_BRAND);
  }
}

export function isMac(value: unknown): value is Mac {
  return hasBrand(value, MAC_BRAND);
}
