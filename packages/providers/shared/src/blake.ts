// Service definitions for BLAKE2 with less common output sizes, such as BLAKE2b-200, and for the keyed (MAC) modes of
// BLAKE2 (RFC 7693) and BLAKE3.
import { checkKeyLength } from '@digestry/base';
import { digestService, macService, type DigestSpi, type Service } from '@digestry/spi';
import { withoutSeparators } from './names';

/**
 * Returns the service for a name such as `BLAKE2b-200` or `Keyed-BLAKE2s`, or undefined for other names. The service
 * calls `create` whenever it needs a new hashing engine.
 */
export function blake2Service(
  requestedName: string,
  create: (variant: 'b' | 's', length: number, key?: Uint8Array) => DigestSpi,
): Service | undefined {
  const [, keyed, letter, digits] =
    /^(keyed)?blake2([bs])([1-9]\d{0,2})?$/i.exec(withoutSeparators(requestedName)) ?? [];
  if (!letter) return undefined;
  const variant = letter.toLowerCase() as 'b' | 's';
  const maxLength = variant === 'b' ? 64 : 32;
  const bits = Number(digits ?? 8 * maxLength);
  const digestLength = bits / 8;
  if (!Number.isInteger(digestLength) || digestLength > maxLength) return undefined;
  const name = `${keyed ? 'Keyed-' : ''}BLAKE2${variant}-${bits}`;
  // A MAC need not resist collisions, so 128 bits are enough for a keyed variant, while a digest needs 224.
  const status = bits < 128 ? 'broken' : bits < 224 && !keyed ? 'legacy' : 'recommended';
  const metadata = { name, digestLength, blockLength: 2 * maxLength, status, givesWay: true } as const;
  if (!keyed) return digestService({ ...metadata, create: () => create(variant, digestLength) });
  return macService({
    ...metadata,
    create({ key }) {
      checkKeyLength(name, key);
      return create(variant, digestLength, key);
    },
  });
}

export function keyedBlake3Service(create: (key: Uint8Array, outputLength: number) => DigestSpi): Service {
  return macService({
    name: 'Keyed-BLAKE3',
    digestLength: 32,
    variableLength: true,
    status: 'recommended',
    givesWay: true,
    create({ key, outputLength }) {
      checkKeyLength('Keyed-BLAKE3', key);
      return create(key, outputLength);
    },
  });
}
