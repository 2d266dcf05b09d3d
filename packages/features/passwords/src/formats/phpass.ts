// Verifies the "portable" password hashes of Openwall's phpass library. Such a hash consists of "$P$" or "$H$", one
// character for the base-2 logarithm of the round count, an 8-character salt, and an iterated MD5 digest in 22
// characters.
import { nextTask, Semaphore } from '@digestry/base';
import { decode } from '@digestry/codec';
import { MessageDigest } from '@digestry/facade';
import { checkCost } from '@digestry/key-derivation/internal';
import { damagedError } from '../errors';
import type { PasswordFormat } from '../format';

const ALPHABET = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/**
 * Captures the round count, the salt and the digest of a phpass hash. The round count is one character from "5" to "S",
 * for 2^7 to 2^30 rounds. The digest's last character encodes only two bits, so it has four possible values.
 */
const HASH_PATTERN = /^\$[PH]\$([5-9A-S])([!-~]{8})([./\dA-Za-z]{21}[./01])$/;

/**
 * This many MD5 rounds on a short password count as one unit of `limits.work`, the user's limit on CPU work. Never
 * change the number, because the same limit would then allow a different set of stored hashes.
 */
const ROUNDS_PER_WORK_UNIT = 65_536;
/**
 * Each round hashes the password again, so a long password costs more. Every 512 bytes of password add about the cost
 * of one more round.
 */
const PASSWORD_BYTES_PER_EXTRA_ROUND = 512;
/** How much hashing is done before yielding to the event loop, in units of `limits.work`: a few milliseconds' worth. */
const WORK_PER_SLICE = 1 / 16;

/**
 * Lets only one password check run in each turn of the event loop. Many logins at once then block the loop no longer
 * than a single login does.
 */
let timeSliceLock: Semaphore | undefined;

/**
 * Encodes an MD5 digest in phpass's base64: six bits per character, starting with the lowest bits of the first byte.
 */
function encodeDigest(digest: Uint8Array): string {
  const value = digest.reduceRight((higher, byte) => (higher << 8n) | BigInt(byte), 0n);
  return Array.from({ length: 22 }, (_, i) => ALPHABET[Number((value >> BigInt(6 * i)) & 63n)]).join('');
}

export const verifyPhpass: PasswordFormat['verify'] = async (password, stored, options) => {
  const { registry, usedForSecurity, limits, signal } = options;
  const [, logarithm, salt, expected] = HASH_PATTERN.exec(stored) ?? [];
  if (expected === undefined) throw damagedError('phpass');
  const rounds = 2 ** ALPHABET.indexOf(logarithm);
  const workPerRound = (1 + password.length / PASSWORD_BYTES_PER_EXTRA_ROUND) / ROUNDS_PER_WORK_UNIT;
  checkCost('phpass', { memoryBytes: 0, work: rounds * workPerRound }, limits);

  const md5 = MessageDigest.getInstance('MD5', { registry, usedForSecurity });
  try {
    let digest = md5.update(salt).digest(password);
    for (let round = 0; round < rounds;) {
      const end = Math.min(rounds, round + Math.ceil(WORK_PER_SLICE / workPerRound));
      await (timeSliceLock ??= new Semaphore(1)).run(async () => {
        await nextTask();
        for (; round < end; round++) digest = md5.update(digest).digest(password);
      }, signal);
    }
    return MessageDigest.isEqual(decode(encodeDigest(digest), 'utf8'), decode(expected, 'utf8'));
  } finally {
    md5.dispose();
  }
};
