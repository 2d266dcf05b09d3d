import { mac, registry } from 'digestry';
import { blakeProvider } from 'digestry/providers/blake';
import { DERIVED_BLAKE2, describeBuiltIn, expectOfEachProvider } from 'test-support/providers';
import { describePublicVectors } from 'test-support/public-vectors';
import { failsWith, fromHex, pattern } from 'test-support/samples';
import { describeWithVectors, readVectors } from 'test-support/vectors';

describeBuiltIn(blakeProvider);
describePublicVectors('blake');
describeBuiltIn(blakeProvider, DERIVED_BLAKE2);

it('refuses keys that do not suit, and sizes that do not exist', () => {
  for (const [name, length] of [
    ['Keyed-BLAKE3', 31],
    ['Keyed-BLAKE2s-256', 33],
    ['Keyed-BLAKE2b', 0],
  ])
    expect(() => mac(name, pattern(length), '')).toThrow(failsWith('ERR_INVALID_ARGUMENT', /key/));
  expect(['BLAKE2b-7', 'BLAKE2b-0', 'BLAKE2s-264'].filter((name) => registry.has(name))).toEqual([]);
});

describeWithVectors('every provider', () => {
  it('gives the keyed answers of BLAKE2 and BLAKE3', () => {
    const keyed = JSON.parse(readVectors('blake/blake2-kat.json')).filter(
      (kat) => kat.key !== '' && /^blake2[bs]$/.test(kat.hash),
    );
    expect(keyed).toHaveLength(512);
    for (const kat of keyed)
      expectOfEachProvider(
        `Keyed-${kat.hash}`,
        kat.out,
        (provider) => mac(`Keyed-${kat.hash}`, fromHex(kat.key), fromHex(kat.in), { provider }).hex,
      );
    const { key, cases } = JSON.parse(readVectors('blake/test_vectors.json'));
    for (const { input_len: length, keyed_hash: tag } of cases)
      expectOfEachProvider(
        'Keyed-BLAKE3',
        tag,
        (provider) =>
          mac('Keyed-BLAKE3', key, pattern(length), { provider, outputLength: tag.length / 2 }).hex,
      );
  });
});
