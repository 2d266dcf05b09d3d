import { Digest, hash, Mac, mac, registry } from 'digestry';
import { parseChecksums } from 'digestry/checksums';
import { createHash, createHmac, getHashes } from 'digestry/crypto';
import { deriveKey } from 'digestry/kdf';
import { hashStream } from 'digestry/streams';
import { fakeDigest, withProvider } from 'digestry/testing';
import fc from 'fast-check';
import crypto from 'node:crypto';
import { failsWith, MD5_ABC, providerOf, SHA1_ABC, SHA256_ABC } from 'test-support/samples';

const W3 = 'http://www.w3.org';
const HMAC = crypto.createHmac('sha256', 'key').update('abc').digest('hex');
const BASE64 = Buffer.from(SHA256_ABC, 'hex').toString('base64');
const algorithmOf = (name, from = registry) => from.explain(name).algorithm;

// The names are written here as their sources write them. e2e/names.test.js compares the OIDs with OpenSSL's.
it.each(
  Object.entries({
    'SHA-1': [`${W3}/2000/09/xmldsig#sha1`, 'id-sha1', 'urn:oid:1.3.14.3.2.26'],
    'SHA-224': [`${W3}/2001/04/xmldsig-more#sha224`, 'id-sha224'],
    'SHA-256': [
      'S256',
      `${W3}/2001/04/xmlenc#sha256`,
      `${W3}/2000/09/xmldsig#sha256`,
      'URN:OID:2.16.840.1.101.3.4.2.1',
    ],
    'SHA-384': [`${W3}/2001/04/xmldsig-more#sha384`, `${W3}/2001/04/xmlenc#sha384`],
    'SHA-512': [`${W3}/2001/04/xmlenc#sha512`, `${W3}/2000/09/xmldsig#sha512`],
    'SHA-512/256': ['id-sha512-256'],
    'SHA3-384': [`${W3}/2007/05/xmldsig-more#sha3-384`, 'id-sha3-384'],
    SHAKE256: ['id-shake256', 'id-shake256-len', '2.16.840.1.101.3.4.2.18'],
    MD5: [`${W3}/2001/04/xmldsig-more#md5`],
    'RIPEMD-160': [`${W3}/2001/04/xmlenc#ripemd160`],
    Whirlpool: [`${W3}/2007/05/xmldsig-more#whirlpool`],
    'HMAC-SHA-1': [`${W3}/2000/09/xmldsig#hmac-sha1`, 'id-hmacWithSHA1'],
    'HMAC-SHA-256': [
      'HS256',
      'hmacWithSHA256',
      `${W3}/2001/04/xmldsig-more#hmac-sha256`,
      'urn:oid:1.2.840.113549.2.9',
      'OID.1.2.840.113549.2.9',
    ],
    'HMAC-SHA-512': ['HS512'],
    'HMAC-SHA-512/224': ['id-hmacWithSHA512-224'],
    'HMAC-RIPEMD-160': [`${W3}/2001/04/xmldsig-more#hmac-ripemd160`],
    KMAC128: ['id-KMACWithSHAKE128', 'id-kmac128', '2.16.840.1.101.3.4.2.21'],
    'HKDF-SHA-256': ['id-alg-hkdf-with-sha256', '1.2.840.113549.1.9.16.3.28'],
    'HKDF-SHA-512': ['1.2.840.113549.1.9.16.3.30'],
    scrypt: ['id-scrypt'],
    'Adler-32': ['adler'],
    'CRC-32': ['crc32b'],
  }),
)('finds %s by %j', (algorithm, names) =>
  expect(names.map((name) => algorithmOf(name))).toEqual(names.map(() => algorithm)),
);

it('computes under such a name', () => {
  expect([hash('S256', 'abc').hex, mac('HS256', 'key', 'abc').hex]).toEqual([SHA256_ABC, HMAC]);
  expect(deriveKey('id-alg-hkdf-with-sha256', 'a')).toEqual(
    new Uint8Array(crypto.hkdfSync('sha256', 'a', '', '', 32)),
  );
});

it.each([
  ...[
    'RS256',
    'ES256K',
    'sha256WithRSAEncryption',
    'SHA256withECDSA',
    'RSA-SHA256',
    'ecdsa-with-SHA256',
    '1.2.840.113549.1.1.11',
  ].map((name) => [name, 'SHA-256']),
  [`${W3}/2001/04/xmldsig-more#rsa-sha512`, 'SHA-512'],
  [`${W3}/2000/09/xmldsig#dsa-sha1`, 'SHA-1'],
  [`${W3}/2007/05/xmldsig-more#sha3-256-rsa-MGF1`, 'SHA3-256'],
  ['PS384', 'SHA-384'],
])('refuses the signature %s, and names %s', (name, digest) => {
  const refusal = failsWith('ERR_NO_SUCH_ALGORITHM', new RegExp(`signature.*Its digest is ${digest}\\.`));
  expect(() => hash(name, 'abc')).toThrow(refusal);
  expect(() => mac(name, 'key', 'abc')).toThrow(refusal);
});

it.each(['id-PBKDF2', '1.2.840.113549.1.5.12', `${W3}/2021/04/xmldsig-more#hkdf`])(
  'does not guess the digest of %s',
  (name) =>
    expect(() => deriveKey(name, 'secret')).toThrow(
      failsWith('ERR_NO_SUCH_ALGORITHM', /does not say which digest/),
    ),
);

describe.each([
  ["a protocol's name", 'S256'],
  ['an alias', 'legacy-id'],
])('%s', (_, name) => {
  let child;
  beforeEach(() => {
    const parent = registry.child();
    parent.alias('legacy-id', 'sha256');
    child = parent.child();
  });
  const call = (options) => hash(name, 'abc', { registry: child, ...options });

  it.each([{ deny: ['SHA-256'] }, { allow: ['MD5'] }, { providers: ['md'] }])(
    'obeys the policy %j',
    (policy) => {
      child.setPolicy(policy);
      expect(call).toThrow(failsWith('ERR_POLICY_DENIED'));
    },
  );

  it('obeys a pin and a swap', () => {
    child.prefer(name, 'sha', { only: true });
    expect([child.explain('SHA-256').chosen, call().hex]).toEqual(['sha', SHA256_ABC]);
    expect(() => call({ provider: 'native' })).toThrow(failsWith('ERR_POLICY_DENIED'));
    expect(withProvider(fakeDigest('SHA-256', '00'.repeat(32)), call).hex).toBe('00'.repeat(32));
  });
});

it("yields to a user's own, and does not follow a checksum's name to another function", () => {
  const child = registry.child();
  for (const name of ['S256', 'adler', 'CRC-32']) child.add(providerOf(name, { name }));
  expect([algorithmOf('S256', child), algorithmOf('adler', child), child.has('crc32b')]).toEqual([
    'S256',
    'adler',
    false,
  ]);
});

it('means nothing to node:crypto or to a checksum list', async () => {
  expect(() => createHash('S256')).toThrow('Digest method not supported');
  expect(() => createHmac('id-sha256', 'key')).toThrow('Invalid digest');
  expect(getHashes().filter((name) => /^(s256|adler|crc32b|id-sha)$/i.test(name))).toEqual([]);
  const items = [];
  for await (const item of parseChecksums(`${MD5_ABC}  a\n024d0127  b\nS256 (c) = ${SHA256_ABC}\n`, {
    listName: 'adler.txt',
  }))
    items.push(item.digest?.algorithm ?? item.kind);
  expect(items).toEqual(['MD5', 'malformed', 'malformed']);
});

it("refuses a long name at once, and shows an outsider's name as text", () => {
  expect(() => hash(`urn:oid:${'1.'.repeat(2 ** 19)}`, 'abc')).toThrow(failsWith('ERR_LIMIT_EXCEEDED'));
  expect(() => registry.child().alias('a'.repeat(2 ** 20), 'MD5')).toThrow(failsWith('ERR_LIMIT_EXCEEDED'));
  const piece = fc.constantFrom(
    'urn:oid:',
    `${W3}/2001/04/xmlenc#`,
    'rsa-',
    'sha256',
    'id-',
    'HMAC-',
    '1.2',
    '\x1b[2J',
    '\n',
    '\u202e',
    '__proto__',
  );
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 4 }), (pieces) => {
      const name = pieces.join('');
      if (!registry.has(name))
        expect(() => hash(name, '')).toThrow(failsWith('ERR_NO_SUCH_ALGORITHM', /^[ -~]+$/));
    }),
  );
});

describe('alias', () => {
  it('names a digest, a MAC or a KDF until it is removed, also as a part', () => {
    const child = registry.child();
    const handles = [
      child.alias('old', 'SHA-1'),
      child.alias('sig', 'HS256'),
      child.alias('older', 'old'),
      child.alias('kdf', 'scrypt'),
    ];
    expect(['OLD', 'sig', 'older', 'kdf', 'HMAC-old'].map((name) => algorithmOf(name, child))).toEqual([
      'SHA-1',
      'HMAC-SHA-256',
      'SHA-1',
      'scrypt',
      'HMAC-SHA-1',
    ]);
    handles[0].remove();
    expect([child.has('old'), child.has('older'), registry.has('sig')]).toEqual([false, true, false]);
  });

  it('takes a name that yields', () => {
    const child = registry.child();
    for (const name of ['XXH32', 'S256']) child.alias(name, 'SHA-1');
    expect([
      hash('xxh32', 'abc', { registry: child }).hex,
      algorithmOf('S256', child),
      child.has('xxhash32'),
    ]).toEqual([SHA1_ABC, 'SHA-1', false]);
  });

  it.each([
    ['new', 'nothing', /No provider offers/],
    ['new', 'new', /No provider offers/],
    ['MD5', 'md5', /back to itself/],
    ['Adler-32', 'CRC-32C', /back to itself/],
    ['CRC-32', 'CRC-32+MD5', /back to itself/],
    ['sha256', 'MD5', /already means SHA-256/],
    ['MD5+SHA-1', 'MD5', /already means/],
    ['CRC-32C', 'MD5', /already means Adler-32/],
    ['--', 'MD5', /must be a name/],
    ['a\nb', 'MD5', /must be a name/],
  ])('refuses %j for %j, and changes nothing', (name, target, message) => {
    const child = registry.child();
    child.alias('CRC-32C', 'Adler-32');
    const before = child.algorithms();
    expect(() => child.alias(name, target)).toThrow(message);
    expect(child.algorithms()).toEqual(before);
  });

  it('reports a circle that a parent closes later', () => {
    const parent = registry.child();
    const child = parent.child();
    child.alias('CRC-32', 'Adler-32');
    parent.alias('Adler-32', 'CRC-32');
    expect(() => child.explain('CRC-32')).toThrow(failsWith('ERR_LIMIT_EXCEEDED'));
  });
});

it('lists each kind, under the policy', () => {
  const child = registry.child();
  child.setPolicy({ deny: ['MD5'] });
  const namesOf = (kind) => child.algorithms({ kind }).map(({ name }) => name);
  expect(namesOf('mac')).toEqual(
    expect.arrayContaining(['HMAC-SHA-256', 'KMAC128', 'Keyed-BLAKE3', 'Keyed-BLAKE2b-512']),
  );
  expect(namesOf('kdf')).toEqual(
    expect.arrayContaining(['HKDF-SHA-256', 'PBKDF2-SHA-1', 'scrypt', 'Argon2id', 'bcrypt']),
  );
  expect([...namesOf('mac'), ...namesOf('kdf')].filter((name) => /MD5|^SHA/.test(name))).toEqual([]);
  expect(child.algorithms({ kind: 'digest' })).toEqual(child.algorithms());
  expect(() => child.algorithms({ kind: 'cipher' })).toThrow(failsWith('ERR_INVALID_ARGUMENT'));
});

describe('a labelled digest', () => {
  it.each([
    `sha256:${SHA256_ABC}`,
    `sha256-${BASE64}`,
    `SHA-256=${SHA256_ABC}`,
    ` SHA2-256: ${SHA256_ABC}\n`,
    `S256:${SHA256_ABC}`,
  ])('%j matches', async (text) => {
    const digest = hash('SHA-256', 'abc');
    expect([digest.matches(text), hash('SHA-256', 'abd').matches(text), Digest.from('sha256', text)]).toEqual(
      [true, false, digest],
    );
    expect(await hashStream('SHA-256', ['abc'], { expect: text })).toEqual(digest);
  });

  it.each([
    `sha512:${SHA256_ABC}`,
    `sha3-256:${SHA256_ABC}`,
    `sha512-256-${BASE64}`,
    `typo:${SHA256_ABC}`,
    `HS256:${SHA256_ABC}`,
    'sha256:',
    `sha256:${SHA256_ABC.slice(2)}`,
  ])('%j does not, and as expect is refused before any data is read', async (text) => {
    const source = { [Symbol.asyncIterator]: jest.fn() };
    expect(hash('SHA-256', 'abc').matches(text)).toBe(false);
    await expect(hashStream('SHA-256', source, { expect: text })).rejects.toEqual(
      failsWith('ERR_INVALID_ARGUMENT'),
    );
    expect(source[Symbol.asyncIterator]).not.toHaveBeenCalled();
  });

  it('matches in base64url that has separators of its own', () =>
    fc.assert(
      fc.property(fc.string(), (message) => {
        const digest = hash('SHA-512/256', message);
        expect(digest.matches(`sha512-256-${digest.toString('base64url')}`)).toBe(true);
      }),
      { numRuns: 500 },
    ));

  it('verifies a MAC only under the name of the MAC', () => {
    const verifies = (label) => Mac.getInstance('HS256', 'key').update('abc').verify(`${label}=${HMAC}`);
    expect(['hmac-sha256', 'sha256'].map(verifies)).toEqual([true, false]);
  });
});
