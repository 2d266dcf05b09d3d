import { DigestryError } from '@digestry/spi';

const MOST_PARTS = 16;
const MOST_BITS = 2 ** 20;

export function checkPartCount(count: number): void {
  if (count <= MOST_PARTS) return;
  throw new DigestryError(
    'ERR_LIMIT_EXCEEDED',
    `A compound digest has at most ${MOST_PARTS} parts, not ${count}.`,
  );
}

export function checkBits(bits: number): void {
  if (bits <= MOST_BITS) return;
  throw new DigestryError(
    'ERR_LIMIT_EXCEEDED',
    `A COMPOUND digest has at most ${MOST_BITS} bits. Ask for fewer.`,
  );
}
