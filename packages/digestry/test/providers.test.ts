import { hash, hashMany, MessageDigest, registry } from 'digestry';
import fc from 'fast-check';

const messages = fc.uint8Array({ maxLength: 3000, size: 'max' });

describe.each(registry.algorithms())('$name', ({ name, providers }) => {
  it('is the same in every provider, however the message is split', () => {
    fc.assert(
      fc.property(messages, fc.array(fc.nat(3000)), (message, cuts) => {
        const expected = hash(name, message).hex;
        for (const provider of providers) {
          const md = MessageDigest.getInstance(name, provider);
          [0, ...cuts.toSorted((a, b) => a - b)].forEach((cut, i, all) =>
            md.update(message.subarray(cut, all[i + 1])),
          );
          expect(md.peek('hex')).toBe(expected);
          expect(md.digest('hex')).toBe(expected);
        }
      }),
      { numRuns: 20 },
    );
  });

  it.each(providers)('hashes a lone surrogate as U+FFFD in %s', (provider) => {
    const expected = hash(name, Uint8Array.of(0x61, 0xef, 0xbf, 0xbd)).hex;
    expect(hash(name, 'a\ud800', { provider }).hex).toBe(expected);
    expect(hashMany(name, ['a\ud800'], { provider })[0].hex).toBe(expected);
    expect(MessageDigest.getInstance(name, provider).update('a\ud800').digest('hex')).toBe(expected);
  });
});
