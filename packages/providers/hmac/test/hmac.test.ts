import {
  adaptHasher,
  defineProvider,
  hash,
  hashAsync,
  Mac,
  macService,
  MessageDigest,
  registry,
} from 'digestry';
import { hmacProvider } from 'digestry/providers/hmac';
import { checkProvider, fakeDigest, spyDigest, withProvider } from 'digestry/testing';
import fc from 'fast-check';
import { createHash, createHmac, getHashes } from 'node:crypto';
import { inspect } from 'node:util';
import { describeBuiltIn } from 'test-support/providers';
import { failsWith, pattern, providerOf, withBuiltIns } from 'test-support/samples';
import { describeWithVectors, readRecords } from 'test-support/vectors';

const bytes = (hex) => Buffer.from(hex, 'hex');
const TAG = createHmac('sha256', 'key').update('abc').digest('hex');
const mac = (options) => Mac.getInstance('HmacSHA256', 'key', options);

it.each(getHashes().filter((name) => !/rsa|shake/i.test(name)))('agrees with createHmac over %s', (name) => {
  const { blockLength } = MessageDigest.getInstance(name);
  const keyLength = fc.oneof(fc.constantFrom(0, blockLength - 1, blockLength, blockLength + 1), fc.nat(400));
  fc.assert(
    fc.property(
      keyLength,
      fc.array(fc.uint8Array({ maxLength: 1500, size: 'max' }), { maxLength: 3 }),
      (length, pieces) => {
        const ours = Mac.getInstance(`HMAC-${name}`, pattern(length));
        for (const piece of pieces) ours.update(piece);
        expect(ours.digest('hex')).toBe(
          createHmac(name, pattern(length)).update(Buffer.concat(pieces)).digest('hex'),
        );
      },
    ),
    {
      examples: [
        [0, []],
        [blockLength, []],
        [blockLength + 1, []],
      ],
    },
  );
});

describeWithVectors('the published vectors', () => {
  it('of NIST pass', () => {
    const names = { 20: 'SHA-1', 28: 'SHA-224', 32: 'SHA-256', 48: 'SHA-384', 64: 'SHA-512' };
    for (const { L, Key, Msg, Mac: tag, Tlen } of readRecords('nist/HMAC.rsp')) {
      expect(
        Mac.getInstance(`HMAC-${names[L]}`, bytes(Key))
          .update(Msg, 'hex')
          .digest('hex')
          .slice(0, 2 * Tlen),
      ).toBe(tag);
    }
  });

  it.each([
    '2202-md5',
    '2202-sha1',
    '2286-ripemd160',
    '4231-sha224',
    '4231-sha256',
    '4231-sha384',
    '4231-sha512',
  ])('of RFC %s pass', (file) => {
    for (const { Key, Msg, MD } of readRecords(`rfc/rfc-${file}.txt`)) {
      expect(
        Mac.getInstance(`hmac${file.slice(5)}`, bytes(Key))
          .update(Msg, 'hex')
          .digest('hex'),
      ).toBe(MD);
    }
  });
});

it('verifies only a whole, right tag, and starts again each time', () => {
  const one = mac();
  const tags = [
    TAG,
    TAG.toUpperCase(),
    bytes(TAG),
    bytes(TAG).toString('base64'),
    TAG.slice(0, 32),
    `${TAG}00`,
    '',
    null,
    undefined,
  ];
  expect(tags.map((tag) => one.update('abc').verify(tag))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect(() => one.update('abc').verify(7)).toThrow(failsWith('ERR_INVALID_ARGUMENT'));
  expect(one.verify(TAG)).toBe(true);
});

it("works over a user's digest, if that states a block length", () => {
  const registry = withBuiltIns();
  registry.add(
    providerOf('acme', {
      name: 'Own',
      digestLength: 32,
      blockLength: 64,
      create: () => adaptHasher(() => createHash('sha256')),
    }),
  );
  registry.add(providerOf('blockless'));
  expect(Mac.getInstance('hmac-own', 'key', { registry }).update('abc').digest('hex')).toBe(TAG);
  expect(() => Mac.getInstance('HMAC-Sum8', 'key', { registry })).toThrow(
    failsWith('ERR_NO_SUCH_ALGORITHM', /blockLength/),
  );
});

it('lets swaps and policy reach inside', () => {
  const spy = spyDigest('SHA-256');
  expect(withProvider(spy, () => mac().update('abc').digest('hex'))).toBe(TAG);
  expect(spy.messages.map(({ length }) => length)).toEqual([67, 96]);
  const strict = registry.child();
  strict.setPolicy({ deny: ['SHA2-256'] });
  expect(() => mac({ registry: strict })).toThrow(failsWith('ERR_POLICY_DENIED'));
});

it('can be faked and spied on itself', () => {
  const spy = spyDigest('HMAC-SHA-256');
  expect(withProvider(spy, () => mac().update('abc').verify(TAG))).toBe(true);
  expect(spy.messages).toEqual([Uint8Array.of(97, 98, 99)]);
  expect(withProvider(fakeDigest('HmacSHA256', TAG), () => mac().verify(TAG))).toBe(true);
});

it('says which facade to use', async () => {
  for (const call of [
    () => MessageDigest.getInstance('HmacSHA256'),
    () => hash('HMAC-MD5', ''),
    () => hash('MD5+HMAC-MD5', ''),
  ]) {
    expect(call).toThrow(failsWith('ERR_NO_SUCH_ALGORITHM', /Mac\.getInstance/));
  }
  await expect(hashAsync('HMAC-MD5', '')).rejects.toEqual(failsWith('ERR_NO_SUCH_ALGORITHM'));
  expect(() => Mac.getInstance('sha256', 'key')).toThrow(
    failsWith('ERR_NO_SUCH_ALGORITHM', /MessageDigest.*HMAC-SHA-256/),
  );
});

it('is not changed by a later change to its key', () => {
  const key = Buffer.from('key');
  const one = Mac.getInstance('HMAC-SHA-256', key);
  key.fill(0);
  expect(one.update('abc').digest('hex')).toBe(TAG);
});

it('shows its key nowhere', () => {
  const shown = [Mac.getInstance('HMAC-MD5', 'hunter2')];
  for (const args of [
    ['hunter2', 'HMAC-MD5'],
    ['HMAC-MD9', 'hunter2'],
    ['HMAC-MD5', { key: 'hunter2' }],
    ['hunter2', 'HMAC-MD9'],
    ['HMAC-MD5'],
  ]) {
    try {
      Mac.getInstance(...args);
    } catch (error) {
      shown.push(error);
    }
  }
  expect(shown).toHaveLength(6);
  expect(inspect(shown, { showHidden: true, depth: 9 }) + JSON.stringify(shown)).not.toMatch(
    /hunter2|104, 117|Uint8Array/,
  );
});

describe("a user's MAC", () => {
  const providerWith = (keyOf, name = 'HMAC-SHA-256') => {
    const create = ({ key }) => adaptHasher(() => createHmac('sha256', keyOf(key)));
    return defineProvider({
      name: 'acme',
      services: [macService({ name, digestLength: 32, blockLength: 64, create })],
    });
  };
  const asItIs = (key) => key;

  it('is chosen over the built-in, and is not listed among the digests', () => {
    const registry = withBuiltIns();
    registry.add(providerWith(asItIs));
    expect(Mac.getInstance('hmac-sha2-256', 'key', { registry }).provider).toBe('acme');
    expect(registry.algorithms().filter(({ name }) => /HMAC/.test(name))).toEqual([]);
    expect(() => providerWith(asItIs, 'SHA-256')).toThrow(failsWith('ERR_INVALID_PROVIDER'));
  });

  it.each([
    ['nothing', asItIs, 'HMAC-SHA-256', []],

    ['a key that is ignored', () => 'key', 'Own', ['known-answers', 'reads-key']],
    ['a long key that is cut', (key) => key.subarray(0, 64), 'HMAC-SHA-256', ['key-lengths']],
  ])('is faulted by the kit for %s', async (_, keyOf, name, checks) => {
    const vectors = [
      { key: 'other', message: 'abc', digest: createHmac('sha256', 'other').update('abc').digest() },
    ];
    const { failures } = await checkProvider(providerWith(keyOf, name), { vectors });
    expect(failures.map(({ check }) => check)).toEqual(checks);
  });
});

describe('several tags', () => {
  const tagOf = (message) => createHmac('sha256', 'key').update(message).digest('hex');
  const fed = () => Mac.getInstance('HMAC-SHA-256', 'key').update('body');

  it('are verified in one call', () => {
    expect(fed().verify([tagOf('old'), undefined, Buffer.from(tagOf('body'), 'hex')])).toBe(true);
    expect(fed().verify([])).toBe(false);
    expect(fed().verify([tagOf('')])).toBe(false);
    expect(fed().verify(['', null])).toBe(false);
  });

  it('cannot be tried one by one, which would verify the empty message', () => {
    const mac = fed();
    expect(() => [tagOf('old'), tagOf('')].some((tag) => mac.verify(tag))).toThrow(
      failsWith('ERR_INVALID_STATE'),
    );
    expect(mac.reset().verify(tagOf(''))).toBe(true);
    expect(mac.verify('wrong')).toBe(false);
    expect(mac.update('body').verify(tagOf('body'))).toBe(true);
  });
});

describeBuiltIn(hmacProvider, { algorithms: ['HMAC-SHA-256', 'HMAC-SHA3-224', 'HMAC-MD4'] });
