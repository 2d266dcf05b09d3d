import type { LookupOptions } from '@digestry/registry';
import { checkOptions } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { invalidArgument, isError, quote } from '@digestry/spi/internal';
import { candidatesFor, isAmong } from './comparison';
import { copyOf, type Input } from './input';
import { routeTo } from './lookup';
import { RunningDigest } from './running-digest';

/**
 * A message authentication code that is fed in pieces. It keeps its key after each message.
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
  #failedAt = -1;

  /** Looks a MAC up. A key that is text is UTF-8. The last argument is a provider's name, or options. */
  static getInstance(algorithm: string, key: Input, providerOrOptions?: string | LookupOptions): Mac {
    const options =
      typeof providerOrOptions === 'string' ? { provider: providerOrOptions } : providerOrOptions;
    checkOptions(options);
    if (key === undefined || key === null) throw invalidArgument('The key is missing. Is its variable set?');
    const keyBytes = copyOf(key);
    try {
      return new Mac(routeTo(algorithm, options).open(keyBytes));
    } catch (error) {
      // With the arguments swapped, the name that is quoted would be the key.
      if (
        isError(error, 'ERR_NO_SUCH_ALGORITHM') &&
        !/^hmac/i.test(algorithm) &&
        error.message.includes(quote(algorithm))
      ) {
        throw new DigestryError(
          error.code,
          'No provider offers this MAC. Its name, such as "HMAC-SHA-256", comes first, and then the key.',
        );
      }
      throw error;
    }
  }

  /**
   * Finishes the message, resets, and compares in constant time with a tag: bytes, hex or base64. Of a list of
   * tags, any may match. An empty, missing or shortened tag is no match.
   *
   * @throws `ERR_INVALID_STATE` straight after a `verify` that failed, since the message is gone by then.
   */
  verify(tag: Input | null | undefined | readonly (Input | null | undefined)[]): boolean {
    const candidates = [tag].flat().flatMap(candidatesFor);
    if (this.#failedAt === this.revision) {
      throw new DigestryError(
        'ERR_INVALID_STATE',
        'The last verify() failed and used the message up. Pass all tags to one verify(), or update() again.',
      );
    }
    const isValid = isAmong(this.digest(), candidates);
    if (!isValid) this.#failedAt = this.revision;
    return isValid;
  }
}
