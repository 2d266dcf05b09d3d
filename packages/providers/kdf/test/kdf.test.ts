import { argon2d, argon2i, argon2id } from '@noble/hashes/argon2.js';
import { registry } from 'digestry';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import { checkProvider } from 'digestry/testing';
import fc from 'fast-check';
import { hkdfSync, pbkdf2Sync, scryptSync } from 'node:crypto';
import { failsWith, hex } from 'test-support/samples';

const bytes = (minLength = 0) => fc.uint8Array({ minLength, maxLength: 200 });
const upTo = (max, min = 1) => fc.integer({ min, max });
const provider = (name) => registry.providers().find((one) => one.name === name);

async function expectOf(providers, name, secret, parameters, expected) {
  for (const provider of providers) {
    expect(hex(await deriveKeyAsync(name, secret, parameters, { provider }))).toBe(hex(expected));
    if (provider !== 'webcrypto-kdf')
      expect(hex(deriveKey(name, secret, parameters, { provider }))).toBe(hex(expected));
  }
}

it('HKDF and PBKDF2 agree with OpenSSL, by every provider', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('sha1', 'sha256', 'sha512'),
      bytes(1),
      bytes(),
      bytes(),
      upTo(150),
      upTo(80),
      async (digest, secret, salt, info, length, iterations) => {
        const all = ['kdf', 'native-kdf', 'webcrypto-kdf'];
        await expectOf(
          all,
          `HKDF-${digest}`,
          secret,
          { salt, info, length },
          hkdfSync(digest, secret, salt, info, length),
        );
        await expectOf(
          all,
          `PBKDF2WithHmac${digest}`,
          secret,
          { salt, iterations, length },
          pbkdf2Sync(secret, salt, iterations, length, digest),
        );
      },
    ),
    { numRuns: 30 },
  ));

it('scrypt agrees with OpenSSL', () =>
  fc.assert(
    fc.asyncProperty(
      bytes(),
      bytes(),
      upTo(5),
      upTo(3),
      upTo(3),
      upTo(80),
      (secret, salt, ln, r, p, length) =>
        expectOf(
          ['kdf', 'native-kdf'],
          'scrypt',
          secret,
          { salt, N: 2 ** ln, r, p, length },
          scryptSync(secret, salt, length, { N: 2 ** ln, r, p }),
        ),
    ),
    { numRuns: 20 },
  ));

it("the kernel's Argon2 agrees with noble's", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(['d', argon2d], ['i', argon2i], ['id', argon2id]),
      bytes(),
      fc.record({
        salt: bytes(8),
        secret: bytes(),
        memory: fc.oneof(upTo(99, 24), upTo(1200, 500)),
        passes: upTo(3),
        parallelism: upTo(3),
        length: upTo(140, 4),
        version: fc.constantFrom(16, 19),
      }),
      ([type, peer], password, call) => {
        const { salt, secret: key, memory: m, passes: t, parallelism: p, length: dkLen, version } = call;
        return expectOf(
          ['wasm-kdf'],
          `Argon2${type}`,
          password,
          call,
          peer(password, salt, { key, m, t, p, dkLen, version }),
        );
      },
    ),
    { numRuns: 40 },
  ));

it("BLAKE3-KDF gives the first of BLAKE3's vectors", () =>
  expect(
    hex(deriveKey('BLAKE3-KDF', '', { context: 'BLAKE3 2019-12-27 16:29:52 test vectors context' })),
  ).toBe('2cc39783c223154fea8dfb7c1b1660f2ac2dcbd1c1de8277b0b0dd39b7e50d7d'));

it('the kit passes the built-ins', async () => {
  const derived = ['HKDF-SHA-256', 'PBKDF2-SHA-1', 'PBKDF2-SHA-256'];
  const offers = {
    kdf: [...derived, 'scrypt', 'Argon2i'],
    'native-kdf': [...derived, 'scrypt'],
    'webcrypto-kdf': derived,
    'wasm-kdf': undefined,
  };
  for (const [name, algorithms] of Object.entries(offers))
    expect((await checkProvider(provider(name), { algorithms })).failures).toEqual([]);
});

describe.each([
  ['Argon2id', 'kdf', { salt: 'saltsalt', memory: 2 ** 22, passes: 1, parallelism: 1 }],
  ['Argon2id', 'wasm-kdf', { salt: 'saltsalt', memory: 2 ** 22, passes: 1, parallelism: 1 }],
  ['scrypt', 'kdf', { salt: '', N: 2 ** 22, r: 8, p: 1 }],
])('%s of %s at 4 GiB', (name, provider, parameters) => {
  const options = { provider, limits: { memoryBytes: Infinity, work: Infinity } };

  it('is unavailable to a synchronous call', () =>
    expect(() => deriveKey(name, 'k', parameters, options)).toThrow(failsWith('ERR_UNAVAILABLE')));

  it('is unavailable to an async call', () =>
    expect(deriveKeyAsync(name, 'k', parameters, options)).rejects.toEqual(failsWith('ERR_UNAVAILABLE')));
});
