// Code that was written for node:crypto.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { outcomeInChromium } from './chromium.js';
import { attempt, PROJECT, run, runModule, SHA256_ABC, testInEachNode } from './project.js';
import { runSuite } from './suite.js';

for (const mode of ['with-native', 'without-native'])
  testInEachNode(`digestry/crypto agrees with node:crypto, ${mode}`, (node) =>
    run(node, ['--no-deprecation', 'crypto/agreement.js', mode]),
  );

test('a fake reaches dependencies under Jest', (context) =>
  runSuite(context, 'jest', ['--runInBand', '--rootDir', 'crypto/jest', '--config', '{}']));
test('and under Vitest', (context) =>
  runSuite(context, 'vitest', ['run', '--root', 'crypto/vitest', '--no-isolate', '--no-file-parallelism']));
testInEachNode('and under node:test', (node, context) => runSuite(context, node, ['crypto/node-test.js']));

test('Jest runs further files after one has loaded digestry/register', async (context) => {
  const root = join(PROJECT, 'jest-register');
  mkdirSync(root);
  const check = `it('hashes', () => expect(require('crypto').createHash('sha256').update('abc').digest('hex')).toBe('${SHA256_ABC}'));`;
  // Jest runs the largest file first.
  for (const name of ['first', 'second'])
    writeFileSync(join(root, `${name}.test.cjs`), `require('digestry/register'); ${check}`);
  writeFileSync(join(root, 'last.test.cjs'), check);
  await runSuite(context, 'jest', ['--runInBand', '--rootDir', root, '--config', '{}']);
});

test('webpack 4 builds under digestry/register as under the legacy OpenSSL', () => {
  const context = join(PROJECT, 'webpack-4');
  mkdirSync(context);
  writeFileSync(join(context, 'index.cjs'), 'console.log("é")');
  const settings = {
    mode: 'production',
    context,
    entry: './index.cjs',
    output: { path: context, filename: '[contenthash].js' },
  };
  const code = `require('webpack-v4')(${JSON.stringify(settings)}, (error, stats) => console.log(error ?? Object.keys(stats.compilation.assets)))`;
  const flags = [
    ['--import', 'digestry/register'],
    ['--require', 'digestry/register'],
    ['--openssl-legacy-provider'],
  ];
  const [imported, required, legacy] = flags.map((some) => run('node', [...some, '-e', code]));
  assert.match(legacy, /[\da-f]{20}\.js/);
  assert.deepEqual([imported, required], [legacy, legacy]);
  assert.match(attempt('node', ['-e', code]).stderr, /ERR_OSSL_EVP_UNSUPPORTED/);
});

test('a policy stops a dependency, and says so', () => {
  const code = `require('digestry').registry.setPolicy({ deny: ['MD5'] }); require('uuid').v3('a', require('uuid').v3.DNS)`;
  assert.match(
    attempt('node', ['--import', 'digestry/register', '-e', code]).stderr,
    /policy denies MD5[^]*uuid/,
  );
});

test('under FIPS, what OpenSSL refuses stays refused unless the caller says otherwise', () => {
  const code = `import { interceptCrypto } from 'digestry/crypto'; import { createHash, setFips } from 'node:crypto';
    setFips(true);
    const tryMd4 = (options) => { try { return createHash('md4', options).digest().length } catch { return 'refused' } };
    interceptCrypto();
    console.log(tryMd4(), tryMd4({ outsideFips: true }), (interceptCrypto({ outsideFips: true }), tryMd4()))`;
  assert.equal(runModule(code), 'refused 16 16');
});

test("sliced work finishes under node:test's fake timers, which reach node:timers too", () => {
  const code = `import { mock } from 'node:test'; import { deriveKeyAsync } from 'digestry/kdf';
    import { fakeDigest, withProvider } from 'digestry/testing';
    mock.timers.enable();
    const key = await withProvider(fakeDigest('MD2', '00'.repeat(16)), () =>
      deriveKeyAsync('PBKDF2-SHA-1', 'password', { salt: 'salt', iterations: 2, length: 20 }, { provider: 'kdf' }));
    console.log(Buffer.from(key).toString('hex'))`;
  // RFC 6070, the second case.
  assert.equal(runModule(code), 'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957');
});

test("as a bundler's alias, it gives a browser Node's hashing", async () => {
  const contents = `const crypto = require('crypto');
    const hash = crypto.createHash('RSA-SHA256').update('61 ignored', 'latin1');
    globalThis.outcome = [
      crypto.createHash('sha256').update('YQ', 'base64').copy().update('bc', 'binary').digest().toString('hex'),
      crypto.createHmac('md5', 'Jefe').update('what do ya want for nothing?').digest('hex'),
      crypto.timingSafeEqual(hash.digest(), crypto.hash('sha256', '61 ignored', 'buffer')),
      typeof hash.pipe,
    ];`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    absWorkingDir: PROJECT,
    alias: { crypto: 'digestry/crypto' },
    bundle: true,
    write: false,
  }).outputFiles;
  assert.deepEqual(await outcomeInChromium(() => text), [
    SHA256_ABC,
    '750c783e6ab0b503eaa86e310a5db738',
    true,
    'undefined',
  ]);
});
