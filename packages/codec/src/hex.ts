// Every digest passes through here, and at that size these loops beat @scure/base, which builds ropes.
import { decodingError } from './decoding-error';

const DIGITS = '0123456789abcdef';
const VALUES = new Int8Array(128).fill(-1);
for (let value = 0; value < 16; value++) {
  VALUES[DIGITS.charCodeAt(value)] = VALUES[DIGITS.toUpperCase().charCodeAt(value)] = value;
}

/** Few enough to pass as arguments. */
const BYTES_AT_ONCE = 2048;

export function toHex(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    const count = Math.min(BYTES_AT_ONCE, bytes.length - start);
    const codes = new Array<number>(2 * count);
    for (let i = 0; i < count; i++) {
      codes[2 * i] = DIGITS.charCodeAt(bytes[start + i] >> 4);
      codes[2 * i + 1] = DIGITS.charCodeAt(bytes[start + i] & 15);
    }
    text += String.fromCharCode.apply(null, codes);
  }
  return text;
}

function digitAt(text: string, position: number): number {
  const code = text.charCodeAt(position);
  const value = code < 128 ? VALUES[code] : -1;
  if (value >= 0) return value;
  throw decodingError(
    'hex',
    position,
    position < text.length ? 'use 0-9 and a-f' : 'each byte needs two digits',
  );
}

export function fromHex(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array((text.length + 1) >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digitAt(text, 2 * i) << 4) | digitAt(text, 2 * i + 1);
  return bytes;
}

/** For hex that has been checked already. It takes a third less time. */
export function fromSoundHex(text: string): Uint8Array<ArrayBuffer> {
  const valueOf = (code: number): number => (code & 15) + 9 * (code >> 6);
  const bytes = new Uint8Array(text.length >> 1);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = (valueOf(text.charCodeAt(2 * i)) << 4) | valueOf(text.charCodeAt(2 * i + 1));
  return bytes;
}
