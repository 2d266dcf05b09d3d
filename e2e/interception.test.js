// Interception beside other people's patches, and of crypto.subtle and signatures.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { outcomeInChromium } from './chromium.js';
import { attempt, PROJECT, run, SHA256_ABC, testInEachNode } from './project.js';
import { runSuite } from './suite.js';

const AGREEMENT = `import { checkAgreement, digestThroughCopyingProvider } from './crypto/subtle-agreement.js';
  globalThis.outcome = checkAgreement(${Number(process.env.SEED ?? 1)}, ${Number(process.env.RUNS ?? 1000)})
    .then(async (summary) => ({ ...summary, copied: await digestThroughCopyingProvider() }));`;

function assertAgreement({ errors, bothProvidersServed, copied }) {
  assert.deepEqual(errors, ['InvalidAccessError', 'NotSupportedError', 'OperationError', 'TypeError']);
  assert.ok(bothProvidersServed);
  assert.equal(copied, SHA256_ABC);
}

testInEachNode('intercepted calls of subtle agree with the host', (node) => {
  const code = `${AGREEMENT} console.log(JSON.stringify(await outcome))`;
  assertAgreement(JSON.parse(run(node, ['--input-type=module', '-e', code])));
});

test('intercepted calls of subtle agree with the host, in Chromium', async () => {
  const stdin = { contents: AGREEMENT, resolveDir: PROJECT };
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  assertAgreement(await outcomeInChromium(() => text));
});

testInEachNode('fakes and bans reach jose, Hono and jsonwebtoken', (node, context) =>
  runSuite(context, node, ['crypto/subtle-libraries.js']),
);

testInEachNode('short calls of subtle resolve under the fake timers of node:test', (node) => {
  const code = `require('digestry/crypto').interceptCrypto({ subtle: true });
    require('node:test').mock.timers.enable();
    (async () => {
      for (let i = 0; i < 3000; i++) await crypto.subtle.digest('SHA-256', new Uint8Array(1));
      console.log('resolved');
    })();`;
  assert.equal(run(node, ['-e', code]), 'resolved\n');
});

test("Jest's spies work beside the interception", (context) =>
  runSuite(context, 'jest', ['--rootDir', 'crypto/wrappers', '--config', '{ "testRegex": "jest.test" }']));
test("Vitest's spies work beside the interception", (context) =>
  runSuite(context, 'vitest', ['run', '--root', 'crypto/wrappers', 'vitest.spec']));
testInEachNode(
  'the spies of node:test and sinon, and plain wrappers, work beside the interception',
  (node, context) => runSuite(context, node, ['crypto/wrappers/others.cjs']),
);

test('webpack 4 builds with both digestry/register and the patch that turns md4 into sha256', () => {
  const context = join(PROJECT, 'webpack-4-patched');
  mkdirSync(context);
  writeFileSync(join(context, 'index.cjs'), 'console.log("é")');
  const settings = {
    mode: 'production',
    context,
    entry: './index.cjs',
    output: { path: context, filename: '[contenthash].js' },
  };
  const code = `const crypto = require('crypto'), { createHash } = crypto;
    crypto.createHash = (name) => createHash(name === 'md4' ? 'sha256' : name);
    require('webpack-v4')(${JSON.stringify(settings)}, (error, stats) => console.log(error ?? Object.keys(stats.compilation.assets)))`;
  const alone = run('node', ['-e', code]);
  assert.match(alone, /[\da-f]{20}\.js/);
  assert.equal(run('node', ['--require', 'digestry/register', '-e', code]), alone);
});

for (const flags of [[], ['--require', 'digestry/register']]) {
  test(`digestry/crypto's createHash can be assigned to node:crypto's, with [${flags}]`, () => {
    const code = `const crypto = require('crypto'), { adaptHasher, defineProvider, digestService, registry } = require('digestry');
      crypto.createHash = require('digestry/crypto').createHash;
      console.log(crypto.createHash('sha256').update('abc').digest('hex'));
      const create = () => adaptHasher(() => crypto.createHash('sha256'));
      registry.add(defineProvider({ name: 'acme', services: [digestService({ name: 'SHA-256', create })] }));
      console.log(crypto.createHash('sha256').update('abc').digest('hex'));`;
    assert.equal(run('node', [...flags, '-e', code]), `${SHA256_ABC}\n${SHA256_ABC}\n`);
  });
}

test('on Bun, a ban reaches a named import of node:crypto, or a warning says that it does not', () => {
  writeFileSync(
    join(PROJECT, 'bun-named-import.js'),
    `import { createHash } from 'node:crypto'; import { registry } from 'digestry'; import { interceptCrypto } from 'digestry/crypto';
    registry.setPolicy({ deny: ['MD5'] }); interceptCrypto(); createHash('md5');`,
  );
  assert.match(attempt('bun', ['bun-named-import.js']).stderr, /policy denies MD5|named imports/);
});
