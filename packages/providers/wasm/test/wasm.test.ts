import { hash, hashMany, MessageDigest } from 'digestry';
import { wasmProvider } from 'digestry/providers/wasm';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { pattern } from 'test-support/samples';

const BYTES = pattern(400_000);
const WASM = { provider: 'wasm' };

const memories = [];
const { Instance } = WebAssembly;
beforeAll(() =>
  jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => {
    const instance = new Instance(module);
    const memory = Buffer.from(instance.exports.memory.buffer);
    memories.push({ memory, atStart: Buffer.from(memory) });
    return instance;
  }),
);

it.each(['MD5', 'SHA-1', 'SHA-224', 'SHA-256'])('hashes any batch of %s as OpenSSL does', (algorithm) => {
  const nearRefill = fc.integer({ min: 16_300, max: 16_600 });
  const lengths = fc.array(fc.oneof(fc.nat(130), fc.nat(3000), nearRefill, fc.nat(100_000)), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(lengths, (batch) => {
      const messages = batch.map((length, i) => BYTES.subarray(i, i + length));
      expect(hashMany(algorithm, messages, WASM).map(String)).toEqual(
        messages.map((one) => createHash(algorithm).update(one).digest('hex')),
      );
    }),
    {
      examples: [
        [[]],
        [[0]],
        [[0, 0, 0, 0]],
        [[300_000, 1, 2]],
        [Array.from({ length: 300 }, (_, i) => 16_300 + i)],
      ],
    },
  );
});

it("builds BLAKE3's tree as noble does, from any pieces, beside a clone", () => {
  const piece = fc.oneof(
    fc.nat(5000),
    fc.nat(70).map((chunks) => 1024 * chunks),
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 5 }),
      fc.integer({ min: 1, max: 200 }),
      (pieces, outputLength) => {
        const [ours, noble] = ['wasm', 'blake'].map((provider) =>
          MessageDigest.getInstance('BLAKE3', { provider, outputLength }),
        );
        for (const length of pieces)
          expect(ours.update(BYTES, 7, length).peek()).toEqual(noble.update(BYTES, 7, length).peek());
        expect(ours.digest()).toEqual(noble.digest());
      },
    ),
  );
});

it('has one instance for each kernel, and leaves nothing in their memories', () => {
  const expectUntouched = () =>
    expect(memories.filter(({ memory, atStart }) => !memory.equals(atStart))).toHaveLength(0);
  for (const { name } of wasmProvider.services.filter(({ kind }) => kind === 'digest')) {
    for (const length of [1, 100, 1025, 4097, 20_000, 200_000]) {
      const message = BYTES.subarray(1, 1 + length);
      MessageDigest.getInstance(name, WASM).update(message);
      expectUntouched();
      hash(name, message, WASM);
      expectUntouched();
      hashMany(name, Array(5).fill(message), WASM);
      expectUntouched();
    }
  }
  expect(memories).toHaveLength(16);
});
