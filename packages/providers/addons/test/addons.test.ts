import { blake3 } from '@noble/hashes/blake3.js';
import { hash, Mac, MessageDigest, registry, UnavailableError } from 'digestry';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import { addonsProvider } from 'digestry/providers/addons';
import { wasmProvider } from 'digestry/providers/wasm';
import fc from 'fast-check';
import { describeBuiltIn } from 'test-support/providers';
import { failsWith, hex, mixedBytes } from 'test-support/samples';
import { createAddonsProvider } from '../src';

describeBuiltIn(addonsProvider);

const lookupWith = (provider) => {
  const child = registry.child();
  child.add(provider);
  return { registry: child };
};
const lookup = lookupWith(addonsProvider);
const BYTES = mixedBytes(120_000);
const KEY = BYTES.subarray(0, 32);
const ARGON2 = { salt: 'saltsalt', memory: 16, passes: 1, parallelism: 2 };

it.each([
  ['with WebAssembly', addonsProvider],
  ['without it', createAddonsProvider(addonsProvider.module, { services: [] })],
])('agrees with noble on pieces around its thresholds, %s', (_, provider) => {
  const options = { ...lookupWith(provider), provider: 'addons' };
  const size = fc.oneof(fc.nat(80), fc.constantFrom(1023, 1024, 4095, 4096, 16_383, 16_384, 16_385));
  fc.assert(
    fc.property(fc.array(size, { maxLength: 6 }), (sizes) => {
      const running = [
        MessageDigest.getInstance('BLAKE3', options),
        Mac.getInstance('Keyed-BLAKE3', KEY, options),
      ];
      let end = 0;
      for (const length of sizes) {
        for (const one of running) one.update(BYTES, end, length);
        end += length;
      }
      const whole = BYTES.subarray(0, end);
      expect([hash('BLAKE3', whole, options).hex, ...running.map((one) => one.digest('hex'))]).toEqual(
        [blake3(whole), blake3(whole), blake3(whole, { key: KEY })].map(hex),
      );
    }),
  );
});

it('leaves to the next provider what an addon cannot do', async () => {
  const providerFor = (options) => MessageDigest.getInstance('BLAKE3', { ...lookup, ...options }).provider;
  expect([{}, { outputLength: 64 }, { require: ['clone'] }].map(providerFor)).toEqual([
    'addons',
    'wasm',
    'wasm',
  ]);
  for (const [name, parameters] of [
    ['Argon2id', { ...ARGON2, associatedData: 'data' }],
    ['BLAKE3-KDF', { context: 'app', length: 33 }],
    ['BLAKE3-KDF', { context: Uint8Array.of(0xff) }],
    ['BLAKE3-KDF', { context: '\ufeffapp\0', length: 7 }],
  ])
    expect(await deriveKeyAsync(name, 'secret', parameters, lookup)).toEqual(
      deriveKey(name, 'secret', parameters),
    );
});

const without = (pattern) =>
  createAddonsProvider(addonsProvider.module, wasmProvider, (name) => {
    if (pattern.test(name)) throw new UnavailableError(`Run: npm install ${name}`, { permanent: true });
    return jest.requireActual(name);
  });

it.each([
  ['@node-rs/argon2', 'Argon2id', 'BLAKE3'],
  ['@napi-rs/blake-hash', 'BLAKE3', 'Argon2id'],
])('says in explain that %s is missing', (addon, lost, kept) => {
  const { registry } = lookupWith(without(new RegExp(addon)));
  expect([registry.explain(lost).candidates[0].reason, registry.explain(kept).chosen]).toEqual([
    `Run: npm install ${addon}`,
    'addons',
  ]);
});

it('is an error without either addon', () =>
  expect(() => without(/./)).toThrow(
    failsWith('ERR_UNAVAILABLE', /npm install @napi-rs.blake-hash @node-rs.argon2/),
  ));
