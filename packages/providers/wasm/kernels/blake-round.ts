// The round of BLAKE2 (RFC 7693, sections 3.1 and 3.2), word by word, as BLAKE2b and BLAKE3 use it.
import type { Word, Words } from './words';

// prettier-ignore
const COLUMNS_THEN_DIAGONALS = [
  [[0, 4, 8, 12], [1, 5, 9, 13], [2, 6, 10, 14], [3, 7, 11, 15]],
  [[0, 5, 10, 15], [1, 6, 11, 12], [2, 7, 8, 13], [3, 4, 9, 14]],
];

export const ROTATIONS = { 32: [16, 12, 8, 7], 64: [32, 24, 16, 63] };

/** Applies one round to the state `v` in place. `message(i)` returns the i-th message word that the round uses. */
export function blakeRound(w: Words, v: Word[], message: (index: number) => Word): void {
  COLUMNS_THEN_DIAGONALS.forEach((quartets, phase) => {
    quartets.forEach(([a, b, c, d], i) => {
      // The mixing function G has two halves that differ only in their message word and rotation counts.
      for (const half of [0, 1]) {
        const [first, second] = ROTATIONS[w.bits].slice(2 * half);
        v[a] = w.add(v[a], message(8 * phase + 2 * i + half), v[b]);
        v[d] = w.rotateRight(w.xor(v[d], v[a]), first);
        v[c] = w.add(v[c], v[d]);
        v[b] = w.rotateRight(w.xor(v[b], v[c]), second);
      }
    });
  });
}
