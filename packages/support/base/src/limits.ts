import { DigestryError, invalidArgument } from './errors';
import { nameKey } from './names';
import { describeValue } from './quoting';

const MAX_NAME_LENGTH = 256;
const MAX_OUTPUT_LENGTH = 16 * 1024 * 1024;

/** Throws unless the value is a string that is short enough to be an algorithm's or a provider's name. */
export function checkName(name: unknown): asserts name is string {
  if (typeof name !== 'string') {
    throw invalidArgument(`Expected a name, such as "SHA-256", but got ${describeValue(name)}.`);
  }
  if (name.length > MAX_NAME_LENGTH) {
    throw new DigestryError(
      'ERR_LIMIT_EXCEEDED',
      `A name has at most ${MAX_NAME_LENGTH} characters, not ${name.length}. Was data passed in its place?`,
    );
  }
}

export function checkOutputLength(length: number): void {
  if (length > MAX_OUTPUT_LENGTH) {
    throw new DigestryError(
      'ERR_LIMIT_EXCEEDED',
      `A digest has at most ${MAX_OUTPUT_LENGTH} bytes, not ${length}.`,
    );
  }
}

/** Throws if a built-in MAC forbids a key of this length. Only BLAKE2 (RFC 7693) and BLAKE3 limit their keys. */
export function checkKeyLength(algorithm: string, { length }: Uint8Array): void {
  const variant = /^keyed/i.test(algorithm) && /^keyedblake(3$|2[bs](?=\d*$))/.exec(nameKey(algorithm))?.[1];
  if (!variant) return;
  const longest = variant === '2b' ? 64 : 32;
  if (length > longest || length < (variant === '3' ? longest : 1)) {
    throw invalidArgument(
      `A key of ${algorithm} has ${variant === '3' ? '' : '1 to '}${longest} bytes, not ${length}.`,
    );
  }
}
