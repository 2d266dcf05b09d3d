import { hash, registry } from 'digestry';
import { checksumsProvider } from 'digestry/providers/checksums';
import { describeBuiltIn, expectOfEachProvider, providersOf } from 'test-support/providers';
import { casesOf, describeWithVectors } from 'test-support/vectors';

describeBuiltIn(checksumsProvider);

it("keeps Adler-32's sums from overflowing on bytes of 255", () => {
  const n = 200_000;
  const expected = (((n + (255 * n * (n + 1)) / 2) % 65521) * 65536 + ((1 + 255 * n) % 65521))
    .toString(16)
    .padStart(8, '0');
  for (const provider of providersOf('Adler-32'))
    expect(hash('Adler-32', new Uint8Array(n).fill(255), { provider }).hex).toBe(expected);
});

it('offers no HMAC over a checksum', () =>
  expect(['HMAC-CRC-32', 'HMAC-XXH3'].filter((name) => registry.has(name))).toEqual([]));

describeWithVectors('every provider', () => {
  it("gives the catalogue's check values", () => {
    const names = {
      'CRC-32/ISO-HDLC': 'CRC-32',
      'CRC-32/ISCSI': 'CRC-32C',
      'CRC-64/NVME': 'CRC-64/NVME',
      'CRC-64/XZ': 'CRC-64/XZ',
    };
    const cases = casesOf('checksum/crc-catalogue.json').filter(({ name }) => name in names);
    expect(cases).toHaveLength(4);
    for (const { name, check } of cases)
      expectOfEachProvider(
        names[name],
        check,
        (provider) => hash(names[name], '123456789', { provider }).hex,
      );
  });

  it("gives S3's checksums of parts and of whole objects", () => {
    const parts = [...'ABC'].map((letter) => Buffer.alloc(5242880, letter));
    for (const { algorithm, parts: expected, object } of casesOf(
      'checksum/s3-multipart-checksums.json',
    ).filter(({ type }) => type === 'FULL_OBJECT'))
      expectOfEachProvider(algorithm, [...expected, object], (provider) =>
        [...parts, Buffer.concat(parts)].map((bytes) =>
          hash(algorithm, bytes, { provider }).toString('base64'),
        ),
      );
  });
});
