// This package offers no service itself, so it is tested through the providers that are built on it.
import { hash, MessageDigest } from 'digestry';
import fc from 'fast-check';
import { crc32 } from 'node:zlib';
import { providersOf } from 'test-support/providers';
import { failsWith, mixedBytes } from 'test-support/samples';

const BYTES = mixedBytes(400_000);

it("gives zlib's CRC-32 when engines take turns, and pass their buffers on", () => {
  const step = fc.tuple(
    fc.nat(2),
    fc.constantFrom('update', 'update', 'update', 'digest', 'clone'),
    fc.nat(40_000),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
      const engines = [0, 1, 2].map(() => ({ md: MessageDigest.getInstance('CRC-32'), crc: 0 }));
      for (const [i, call, length] of steps) {
        const one = engines[i];
        if (call === 'clone') engines[(i + 1) % 3] = { md: one.md.clone(), crc: one.crc };
        else if (call === 'update') {
          one.md.update(BYTES, length, length);
          one.crc = crc32(BYTES.subarray(length, 2 * length), one.crc);
        } else {
          expect(parseInt(one.md.digest('hex'), 16)).toBe(one.crc);
          one.crc = 0;
        }
      }
      expect(engines.map(({ md }) => parseInt(md.digest('hex'), 16))).toEqual(engines.map(({ crc }) => crc));
    }),
  );
});

it.each([
  ['XXH32', { seed: 2 ** 32 }, /0 to 2\^32 - 1/],
  ['XXH64', { seed: -1 }, /0 to 2\^64 - 1/],
  ['XXH3', { seed: 2 ** 53 }, /bigint/],
  ['XXH128', { seed: 2n ** 64n }, /2\^64/],
  ['XXH64', { seed: '1' }, /whole number/],
  ['TurboSHAKE128', { domain: 128 }, /1 to 127/],
  ['KT128', { customization: 5 }, /text or bytes/],
])('refuses a bad parameter of %s', (name, parameters, message) => {
  for (const provider of providersOf(name))
    expect(() => hash(name, '', { provider, parameters })).toThrow(
      failsWith('ERR_INVALID_ARGUMENT', message),
    );
});
