import type { Code, Local } from './code';
import { Lanes } from './lanes';
import { range, type Word } from './words';

/**
 * Emits SIMD arithmetic on rows of four words, as in BLAKE2's state matrix. A row of 32-bit words takes one vector,
 * and a row of 64-bit words takes two.
 */
export class Rows extends Lanes {
  constructor(code: Code, bits: 32 | 64) {
    super(code, bits, bits / 32);
  }

  of(words: readonly bigint[]): Word {
    return this.load(this.code.kernel.addressOf(words, this.bits / 8), 0);
  }

  /** Loads a row of 32-bit words that starts with the 64-bit counter at `address`, and is otherwise zero. */
  counter(address: number): Word {
    const { v128, i32 } = this.code.module;
    return this.each(() => v128.load64_zero(address, 8, i32.const(0)));
  }

  /** Loads the 32-bit words `array[indices[0]]` to `array[indices[3]]`. `base` holds the array's address. */
  gather(base: Local, indices: readonly number[]): Word {
    const { code } = this;
    const { v128 } = code.module;
    const [first, ...rest] = indices;
    return this.each(() =>
      rest.reduce(
        (vector, index, i) => v128.load32_lane(4 * index, 4, i + 1, code.get(base), vector),
        v128.load32_zero(4 * first, 4, code.get(base)),
      ),
    );
  }

  /** Rotates a row by `count` words: with a count of 1, [a, b, c, d] becomes [b, c, d, a]. */
  rotateWords(row: Word, count: number): Word {
    const { code, width, groups } = this;
    return this.each((group) => {
      const first = (group * width + count) % 4;
      const [low, high] = [0, 1].map((next) => row[(Math.floor(first / width) + next) % groups]);
      const skipped = ((first % width) * this.bits) / 8;
      if (skipped === 0) return code.get(low);
      return code.module.i8x16.shuffle(
        code.get(low),
        code.get(high),
        range(16, (i) => (i + skipped) % (16 * groups)),
      );
    });
  }
}
