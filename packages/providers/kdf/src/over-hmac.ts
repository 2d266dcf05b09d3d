// HKDF (RFC 5869) and PBKDF2 (RFC 8018, section 5.2) over any registered digest, which noble's cannot reach.
import type { Part } from '@digestry/spi';
import { concatBytes } from '@noble/hashes/utils.js';
import { NOTHING, type Call } from './families';

const ITERATIONS_IN_A_STEP = 64;

/** RFC 2104, section 2. */
function hmacWith(part: Part, key: Uint8Array): (message: Uint8Array) => Uint8Array {
  const block = new Uint8Array(part.blockLength!);
  block.set(key.length > block.length ? part.hash(key) : key);
  const [inner, outer] = [0x36, 0x5c].map((pad) => block.map((byte) => byte ^ pad));
  return (message) => part.hash(concatBytes(outer, part.hash(concatBytes(inner, message))));
}

export function hkdf(
  part: Part,
  secret: Uint8Array,
  { salt = NOTHING, info = NOTHING, length }: Call,
): Uint8Array {
  const hmac = hmacWith(part, hmacWith(part, salt)(secret));
  const blocks: Uint8Array[] = [NOTHING];
  for (let i = 1; (i - 1) * part.digestLength < length; i++)
    blocks.push(hmac(concatBytes(blocks[i - 1], info, Uint8Array.of(i))));
  return concatBytes(...blocks).subarray(0, length);
}

/** Yields wherever the work may pause. */
export function* pbkdf2(
  part: Part,
  password: Uint8Array,
  { salt, iterations, length }: Call,
): Generator<void, Uint8Array> {
  const hmac = hmacWith(part, password);
  const key = new Uint8Array(length);
  for (let start = 0, i = 1; start < length; start += part.digestLength, i++) {
    const block = key.subarray(start, start + part.digestLength);
    let u: Uint8Array = concatBytes(salt, Uint8Array.of(i >>> 24, i >>> 16, i >>> 8, i));
    for (let round = 0; round < iterations; round++) {
      u = hmac(u);
      for (let at = 0; at < block.length; at++) block[at] ^= u[at];
      if (round % ITERATIONS_IN_A_STEP === 0) yield;
    }
  }
  return key;
}
