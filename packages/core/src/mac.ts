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
   * Finishes the message, resets, and compares in constant time with a tag: bytes, hex or base64. An empty,
   * missing or shortened tag is no match.
   */
  verify(tag: Input | null | undefined): boolean {
    const candidates = candidatesFor(tag);
    return isAmong(this.digest(), candidates);
  }
}
