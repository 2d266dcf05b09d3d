import {
  adaptHasher,
  defineProvider,
  digestService,
  hash,
  macService,
  MessageDigest,
  registry,
} from 'digestry';
import { parseChecksums } from 'digestry/checksums';
import { checkProvider } from 'digestry/testing';
import fc from 'fast-check';
import { MD5_ABC, mixedBytes, providerOf, withBuiltIns } from 'test-support/samples';

const CHECKSUMS = registry
  .algorithms()
  .filter(({ status }) => status === 'non-cryptographic')
  .map(({ name }) => name);
const BYTES = mixedBytes(400_000);

it.each(CHECKSUMS)('%s is the same in both providers, in any pieces and with any seed', (name) => {
  const piece = fc.oneof(fc.nat(70), fc.nat(1200), fc.integer({ min: 3000, max: 7000 }), fc.nat(70_000));
  const seeds = name.startsWith('XXH')
    ? fc.bigInt(0n, 2n ** (name === 'XXH32' ? 32n : 64n) - 1n)
    : fc.constant(undefined);
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), seeds, (pieces, seed) => {
      const [ours, portable] = ['wasm', 'checksums'].map((provider) => ({ provider, parameters: { seed } }));
      const [md, other] = [ours, portable].map((options) => MessageDigest.getInstance(name, options));
      let end = 0;
      for (const length of pieces) {
        for (const one of [md, other]) one.update(BYTES, end, length);
        end += length;
      }
      const whole = hash(name, BYTES.subarray(0, end), ours).hex;
      expect(md.peek('hex')).toBe(whole);
      expect(md.digest('hex')).toBe(whole);
      expect(other.digest('hex')).toBe(whole);
    }),
  );
});

it("is denied with 'broken', as a short BLAKE2 is", () => {
  const strict = registry.child();
  strict.setPolicy({ denyStatus: ['broken'] });
  expect(
    [...CHECKSUMS, 'BLAKE2b-120', 'BLAKE2b-128', 'SHA-256+CRC-32'].filter((name) => strict.has(name)),
  ).toEqual(['BLAKE2b-128']);
});

describe("a user's own CRC", () => {
  const reversed = (name) => ({
    name,
    digestLength: 4,
    create: () =>
      adaptHasher((md = MessageDigest.getInstance(name)) => ({
        update: (bytes) => md.update(bytes),
        digest: () => md.digest().reverse(),
      })),
  });

  it('is chosen, whether it is a service, of another length, or derived', () => {
    const own = withBuiltIns();
    own.add(providerOf('checksums', { name: 'CRC-32' }));
    own.add(
      defineProvider({
        name: 'family',
        derive: (name) => (name === 'CRC-32C' ? digestService(reversed(name)) : undefined),
      }),
    );
    expect(
      ['CRC-32', 'CRC-32C', 'CRC-64/XZ'].map((name) => hash(name, '123456789', { registry: own }).hex),
    ).toEqual(['dd', '839206e3', '995dc9bbdf1939fa']);
  });

  const failedChecks = async (definition, options) =>
    (await checkProvider(providerOf('own', definition), { longestMessage: 999, ...options })).failures.map(
      ({ check }) => check,
    );

  it.each(['CRC-32', 'Adler-32', 'XXH32'])('passes the kit as a little-endian %s', async (name) => {
    expect(await failedChecks(reversed(name))).toEqual([]);
  });

  it('is no excuse for a wrong HMAC over a cryptographic digest', async () => {
    const create = ({ key }) =>
      adaptHasher((md = MessageDigest.getInstance('SHA-256').update(key)) => ({
        update: (bytes) => md.update(bytes),
        digest: () => md.digest().slice(0, 25),
      }));
    const services = [macService({ name: 'HMAC-BLAKE2b-200', digestLength: 25, create })];
    const { failures } = await checkProvider(defineProvider({ name: 'own', services }), {
      longestMessage: 999,
    });
    expect(failures.map(({ check }) => check)).toContain('second-opinion');
  });

  it("is held to the kit's answers if it says givesWay", async () => {
    expect(await failedChecks({ ...reversed('CRC-32'), givesWay: true })).toContain('known-answers');
  });

  it.each([
    ['2639f4cb', []],
    ['cbf43926', ['known-answers']],
  ])('is held to its own vector %s', async (digest, failed) => {
    expect(await failedChecks(reversed('CRC-32'), { vectors: [{ message: '123456789', digest }] })).toEqual(
      failed,
    );
  });
});

it.each([
  ['cbf43926  a', {}, undefined],
  ['cbf43926  a', { listName: 'a.crc32' }, 'CRC-32'],
  ['CRC32 (a) = CBF43926', {}, 'CRC-32'],
  [`${MD5_ABC}  a`, { listName: 'crc32-tool-checksums.txt' }, 'MD5'],
  ['0123456789  a', { listName: 'B2SUMS' }, 'BLAKE2b-40'],
  ['Some  title', { listName: 'B2SUMS' }, undefined],
])('reads the line %j with %j', async (line, options, algorithm) => {
  expect((await parseChecksums(line, options).next()).value.digest?.algorithm).toBe(algorithm);
});
