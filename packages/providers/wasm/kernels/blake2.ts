// RFC 7693, sections 2.7 and 3.2.
import { INPUT, INPUT_LENGTH, SCRATCH, STATE } from '../src/layout';
import { blakeRound } from './blake-round';
import { Kernel } from './code';
import { primeRoots } from './roots';
import { range, Scalars } from './words';

const SIGMA = [
  '0123456789abcdef',
  'ea489fd61c02b753',
  'b8c052fdae367194',
  '7931dcbe265a40f8',
  '905724afe1bc683d',
  '2c6a0b834d75fe19',
  'c51fed4a0763928b',
  'db7ec13950f4862a',
  '6fe9b308c2d714a5',
  'a2847615fb9e3cd0',
].map((row) => [...row].map((digit) => parseInt(digit, 16)));

/**
 * Exports `compress(start, end, bytesInEachBlock, finalFlag)`. The state is eight words and a 64-bit count of bytes,
 * which no message can overflow.
 */
export function blake2(bits: 32 | 64, rounds: number): Kernel {
  const IV = primeRoots(8, 2n, bits);
  return new Kernel(INPUT + INPUT_LENGTH).export(
    'compress',
    (code, start, end, bytesInEachBlock, finalFlag) => {
      const [w, wide] = [new Scalars(code, bits), new Scalars(code, 64)];
      const count = STATE + 8 * w.length;
      code.loop(start, end, 2 * bits, (block) => {
        wide.store(count, 0, wide.add(wide.load(count, 0), wide.from(bytesInEachBlock)));
        const v = [...range(8, (i) => w.load(STATE, i)), ...IV.map((word) => w.constant(word))];
        v[12] = w.xor(v[12], w.load(count, 0));
        if (bits === 32) v[13] = w.xor(v[13], w.load(count, 1));
        v[14] = w.xor(v[14], w.from(finalFlag));
        // At a fixed address, the block needs no register.
        for (let i = 0; i < 16; i++) w.store(SCRATCH, i, w.load(0, i, block));
        for (let round = 0; round < rounds; round++)
          blakeRound(w, v, (i) => w.load(SCRATCH, SIGMA[round % 10][i]));
        for (let i = 0; i < 8; i++) w.store(STATE, i, w.xor(w.load(STATE, i), v[i], v[i + 8]));
      });
    },
  );
}
