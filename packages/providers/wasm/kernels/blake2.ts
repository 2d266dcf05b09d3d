// BLAKE2 (RFC 7693, sections 2.7, 3.1 and 3.2). Each kernel exports `compress(start, end, bytesInEachBlock, finalFlag)`.
// The state is eight words and a 64-bit count of bytes, which no message can overflow.
import { INPUT, INPUT_LENGTH, STATE } from '../src/layout';
import { blakeRound, ROTATIONS } from './blake-round';
import { Kernel } from './code';
import { primeRoots } from './roots';
import { Rows } from './rows';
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
 * BLAKE2b uses scalar instructions. A kernel with SIMD is one long chain of vector instructions, which is faster on
 * some processors but far slower on those where each takes two cycles, such as AMD's Zen 5.
 */
export function blake2b(): Kernel {
  const IV = primeRoots(8, 2n, 64);
  const count = STATE + 64;
  return new Kernel(INPUT + INPUT_LENGTH).export(
    'compress',
    (code, start, end, bytesInEachBlock, finalFlag) => {
      const w = new Scalars(code, 64);
      code.loop(start, end, 128, (block) => {
        w.store(count, 0, w.add(w.load(count, 0), w.from(bytesInEachBlock)));
        const v = [...range(8, (i) => w.load(STATE, i)), ...IV.map((word) => w.constant(word))];
        v[12] = w.xor(v[12], w.load(count, 0));
        v[14] = w.xor(v[14], w.from(finalFlag));
        // Loading each word once, instead of in every round, is a sixth faster in Node 20.
        const message = range(16, (i) => w.load(0, i, block));
        for (let round = 0; round < 12; round++) blakeRound(w, v, (i) => message[SIGMA[round % 10][i]]);
        for (let i = 0; i < 8; i++) w.store(STATE, i, w.xor(w.load(STATE, i), v[i], v[i + 8]));
      });
    },
  );
}

/** BLAKE2s treats the state as a 4 × 4 matrix, and holds each row in one SIMD vector. */
export function blake2s(): Kernel {
  const IV = primeRoots(8, 2n, 32);
  return new Kernel(INPUT + INPUT_LENGTH).export(
    'compress',
    (code, start, end, bytesInEachBlock, finalFlag) => {
      const [rows, wide] = [new Rows(code, 32), new Scalars(code, 64)];
      const count = STATE + 32;
      const [upper, lower] = [IV.slice(0, 4), IV.slice(4)];
      const flag = rows.and(rows.splat(code.get(finalFlag)), rows.of([0n, 0n, -1n, 0n]));
      const flagged = rows.xor(rows.of(lower), flag);
      code.loop(start, end, 64, (block) => {
        wide.store(count, 0, wide.add(wide.load(count, 0), wide.from(bytesInEachBlock)));
        let [a, b, c, d] = [
          rows.load(STATE, 0),
          rows.load(STATE, 1),
          rows.of(upper),
          rows.xor(flagged, rows.counter(count)),
        ];
        for (let step = 0; step < 20; step++) {
          const [order, isDiagonal] = [SIGMA[step >> 1].slice(8 * (step % 2)), step % 2 === 1];
          for (const half of [0, 1]) {
            const [first, second] = ROTATIONS[32].slice(2 * half);
            const indices = range(4, (lane) => order[2 * ((lane + (isDiagonal ? 3 : 0)) % 4) + half]);
            a = rows.add(a, rows.gather(block, indices), b);
            d = rows.rotateRight(rows.xor(d, a), first);
            c = rows.add(c, d);
            b = rows.rotateRight(rows.xor(b, c), second);
          }
          // Rotating the rows turns the matrix's diagonals into columns, or back again. Row b is computed last, so it
          // is left in place to avoid waiting for it.
          [a, c, d] = [
            rows.rotateWords(a, isDiagonal ? 1 : 3),
            rows.rotateWords(c, isDiagonal ? 3 : 1),
            rows.rotateWords(d, 2),
          ];
        }
        rows.store(STATE, 0, rows.xor(rows.load(STATE, 0), a, c));
        rows.store(STATE, 1, rows.xor(rows.load(STATE, 1), d, b));
      });
    },
  );
}
