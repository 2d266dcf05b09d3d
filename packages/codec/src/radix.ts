// The encodings of RFC 4648. Padding is optional in what is read, and must be right where it is present.
import { base32nopad, base64nopad, base64urlnopad, type BytesCoder } from '@scure/base';
import { decodingError } from './decoding-error';

interface Radix {
  readonly name: string;
  readonly coder: BytesCoder;
  readonly outsider: RegExp;
  readonly alphabet: string;
  readonly groupLength: number;
}

export const BASE64: Radix = {
  name: 'base64',
  coder: base64nopad,
  outsider: /[^A-Za-z\d+/]/,
  alphabet: 'A-Z, a-z, 0-9, + and /',
  groupLength: 4,
};

export const BASE64URL: Radix = {
  name: 'base64url',
  coder: base64urlnopad,
  outsider: /[^\w-]/,
  alphabet: 'A-Z, a-z, 0-9, - and _',
  groupLength: 4,
};

export const BASE32: Radix = {
  name: 'base32',
  coder: { encode: base32nopad.encode, decode: (text) => base32nopad.decode(text.toUpperCase()) },
  outsider: /[^A-Za-z2-7]/,
  alphabet: 'A-Z and 2-7',
  groupLength: 8,
};

function pad(digits: string, { groupLength }: Radix): string {
  return digits.padEnd(Math.ceil(digits.length / groupLength) * groupLength, '=');
}

export function toPadded(bytes: Uint8Array, radix: Radix): string {
  return pad(radix.coder.encode(bytes), radix);
}

export function fromRadix(text: string, radix: Radix): Uint8Array<ArrayBuffer> {
  const end = text.search(radix.outsider);
  const digits = end < 0 ? text : text.slice(0, end);
  if (end >= 0 && text !== pad(digits, radix)) {
    throw decodingError(
      radix.name,
      end,
      text[end] === '=' ? 'the padding is wrong' : `use ${radix.alphabet}`,
    );
  }
  try {
    return new Uint8Array(radix.coder.decode(digits));
  } catch {
    throw decodingError(radix.name, digits.length - 1, 'it ends in the middle of a byte');
  }
}
