// Loads a release and today's package in one process. Each argument is a way to load one, in order, such as
// "require:digestry-release". The first creates the default registry, and it installs the built-ins unless it ends in "/core".
import assert from 'node:assert/strict';
import crypto from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { it } from 'node:test';

// RFC 1321, RFC 1320, RFC 2202 (case 2), RFC 6070 (case 2) and the catalogue of CRCs.
const MD5_ABC = '900150983cd24fb0d6963f7d28e17f72';
const MD4_ABC = 'a448017aaf21d8525fc10ae87aa6729d';
const HMAC_MD5 = ['Jefe', 'what do ya want for nothing?', '750c783e6ab0b503eaa86e310a5db738'];
const PBKDF2_KEY = 'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957';
const CRC_32_CHECK = 0xcbf43926;
const FAKE = '00'.repeat(16);

const require = createRequire(import.meta.url);
const PATHS = ['', 'testing', 'crypto', 'kdf', 'passwords', 'streams', 'node', 'providers/checksums'];

const loaders = process.argv.slice(2).map((argument) => {
  const [, format, name, path] = /^(import|require):([^/]+)\/?(.*)$/.exec(argument);
  const load = async (path) => {
    const specifier = path ? `${name}/${path}` : name;
    return format === 'import' ? import(specifier) : require(specifier);
  };
  return { name, load, firstPath: path };
});
for (const { load, firstPath } of loaders) await load(firstPath);

/** Each copy's exports in one object. The `hash` of `digestry/crypto` is overwritten by that of `digestry`. */
const copies = {};
for (const { name, load } of loaders) {
  copies[name] = {};
  for (const path of [...PATHS.slice(1), PATHS[0]]) Object.assign(copies[name], await load(path));
}
const { digestry: today, 'digestry-release': release } = copies;
const { registry } = today;
const builtInsAreOld = loaders.find(({ firstPath }) => firstPath !== 'core').name === 'digestry-release';

const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
const hostMd = (name) => crypto.createHash(name).update('abc').digest('hex');

it('the copies are different code with one default registry', () => {
  assert.notEqual(release.hash, today.hash);
  assert.equal(release.registry, today.registry);
});

it('every export of the release is still there', async () => {
  const [loadRelease, loadToday] = ['digestry-release', 'digestry'].map(
    (name) => loaders.find((one) => one.name === name).load,
  );
  const { exports } = require('digestry-release/package.json');
  const providers = readdirSync('node_modules/digestry-release/dist/providers');
  const paths = [
    ...Object.keys(exports).filter((path) => /^\.(\/(?!register)\w+)?$/.test(path)),
    ...providers.filter((file) => file.endsWith('.js')).map((file) => `./providers/${file.slice(0, -3)}`),
  ];
  for (const path of paths.map((one) => one.slice(2))) {
    const current = await loadToday(path);
    for (const [name, value] of Object.entries(await loadRelease(path)))
      assert.equal(typeof current[name], typeof value, `${name} of digestry/${path}`);
  }
});

for (const [title, maker, user] of [
  ["today's package with the release's", release, today],
  ["the release with today's", today, release],
]) {
  it(`${title} provider`, async (context) => {
    const create = () => maker.adaptHasher(() => crypto.createHash('md5'));
    const service = maker.digestService({ name: 'Mine', digestLength: 16, blockLength: 64, create });
    const handle = user.registry.add(maker.defineProvider({ name: 'mine', services: [service] }));
    context.after(() => handle.remove());
    assert.equal(user.hash('Mine', 'abc').hex, MD5_ABC);
    assert.equal((await user.hashAsync('Mine', 'abc')).hex, MD5_ABC);
    assert.equal(
      user.MessageDigest.getInstance('Mine').update('a').clone().update('bc').digest('hex'),
      MD5_ABC,
    );
    assert.equal(user.mac('HMAC-Mine', HMAC_MD5[0], HMAC_MD5[1]).hex, HMAC_MD5[2]);
    assert.equal(today.hashFunction('Mine')('abc'), MD5_ABC);
  });

  it(`${title} built-in provider, in a registry of either`, () => {
    for (const { Registry } of [maker, user]) {
      const options = { registry: new Registry([maker.checksumsProvider]) };
      assert.equal(user.hash('CRC-32', '123456789', options).toBigInt(), BigInt(CRC_32_CHECK));
      assert.equal(today.hashFunction('CRC-32', { ...options, output: 'number' })('123456789'), CRC_32_CHECK);
    }
  });

  it(`${title} swaps`, async () => {
    const prepared = today.hashFunction('MD5');
    const digests = () => [user.hash('MD5', 'abc').hex, prepared('abc')];
    await maker.withProvider(maker.fakeDigest('MD5', FAKE), async () => {
      await new Promise(setImmediate);
      assert.deepEqual(digests(), [FAKE, FAKE]);
      const spy = user.spyDigest('MD5');
      assert.deepEqual(user.withProvider(spy, digests), [MD5_ABC, MD5_ABC]);
      assert.equal(spy.messages.length, 2);
    });
    assert.deepEqual(digests(), [MD5_ABC, MD5_ABC]);
    const swap = maker.swapProvider(maker.fakeDigest('MD5', FAKE));
    assert.deepEqual(digests(), [FAKE, FAKE]);
    swap.remove();
    assert.deepEqual(digests(), [MD5_ABC, MD5_ABC]);
  });

  it(`${title} policy, digests and errors`, (context) => {
    const prepared = today.hashFunction('MD5');
    assert.ok(maker.hash('MD5', 'abc') instanceof user.Digest);
    assert.ok(user.hash('MD5', 'abc').matches(maker.hash('MD5', 'abc')));
    assert.throws(() => maker.hash('MD6', ''), user.DigestryError);
    maker.registry.setPolicy({ deny: ['MD5'] });
    context.after(() => registry.setPolicy({}));
    assert.throws(() => user.hash('MD5', 'abc'), { code: 'ERR_POLICY_DENIED' });
    assert.throws(() => prepared('abc'), { code: 'ERR_POLICY_DENIED' });
  });

  it(`${title} engines, in streams and files`, async () => {
    const engine = () => maker.MessageDigest.getInstance('MD5');
    writeFileSync('abc.txt', 'abc');
    assert.equal((await user.hashFile(engine(), 'abc.txt')).hex, MD5_ABC);
    assert.equal((await user.hashStream(engine(), new Blob(['abc']))).hex, MD5_ABC);
    const stream = new user.DigestTransform('MD5', { expect: maker.hash('MD5', 'abc') });
    assert.equal(String(await buffer(stream.end('abc'))), 'abc');
  });

  it(`${title} keys and password hashes`, async () => {
    const parameters = { salt: 'salt', iterations: 2, length: 20 };
    assert.equal(hexOf(await user.deriveKeyAsync('PBKDF2-SHA-1', 'password', parameters)), PBKDF2_KEY);
    for (const options of [
      { memory: 64 },
      { algorithm: 'bcrypt', cost: 4 },
      { algorithm: 'scrypt', N: 16 },
    ]) {
      const stored = await maker.hashPassword('right', options);
      assert.equal(await user.verifyPassword('right', stored), true);
      assert.equal(await user.verifyPassword('wrong', stored), false);
    }
  });

  for (const order of ['first', 'last']) {
    it(`${title} interception below its own, which is removed ${order}`, () => {
      const assertIntercepted = () => {
        assert.equal(hostMd('md5'), MD5_ABC);
        assert.equal(hostMd('md4'), MD4_ABC);
        assert.equal(
          maker.withProvider(maker.fakeDigest('MD5', FAKE), () => hostMd('md5')),
          FAKE,
        );
      };
      const handles = [maker.interceptCrypto(), user.interceptCrypto()];
      for (const handle of order === 'first' ? handles.reverse() : handles) {
        assertIntercepted();
        handle.remove();
      }
      assert.throws(() => hostMd('md4'), { code: 'ERR_OSSL_EVP_UNSUPPORTED' });
    });
  }
}

it("today's interception reaches crypto.subtle and signatures", async (context) => {
  const handle = today.interceptCrypto({ subtle: true, signatures: true });
  context.after(() => handle.remove());
  const digest = () => crypto.subtle.digest('SHA-1', Buffer.from('abc'));
  assert.equal(
    hexOf(await release.withProvider(release.fakeDigest('SHA-1', '00'.repeat(20)), digest)),
    '00'.repeat(20),
  );
  registry.setPolicy({ deny: ['SHA-1'] });
  context.after(() => registry.setPolicy({}));
  assert.throws(() => crypto.createSign('RSA-SHA1'), { code: 'ERR_POLICY_DENIED' });
});

it('a seeded CRC continues the checksum, and is refused while the built-ins are from before seeds', () => {
  const parameters = { seed: today.hash('CRC-32', '12345').toNumber() };
  const calls = [
    () => Number(release.hash('CRC-32', '6789', { parameters }).toBigInt()),
    () => today.hash('CRC-32', '6789', { parameters }).toNumber(),
    () => today.hashFunction('CRC-32', { parameters, output: 'number' })('6789'),
  ];
  if (builtInsAreOld && !release.hashFunction) {
    for (const call of calls) assert.throws(call, { code: 'ERR_UNSUPPORTED', message: /seed/ });
    registry.add(today.checksumsProvider);
  }
  for (const call of calls) assert.equal(call(), CRC_32_CHECK);
});

it("a pin and an alias work, or are refused if the registry is the release's", () => {
  const child = registry.child();
  const calls = [() => child.prefer('MD5', 'md', { only: true }), () => child.alias('legacy', 'MD5')];
  if (loaders[0].name === 'digestry-release') {
    for (const call of calls) assert.throws(call, { code: 'ERR_UNSUPPORTED', message: /older copy/ });
    return;
  }
  for (const call of calls) call();
  for (const { hash, MessageDigest } of [today, release]) {
    assert.equal(hash('legacy', 'abc', { registry: child }).hex, MD5_ABC);
    assert.equal(MessageDigest.getInstance('MD5', { registry: child }).provider, 'md');
  }
});
