// The pkcs11 provider on a SoftHSM token, under an application that knows nothing of it.
import assert from 'node:assert/strict';
import { createHmac, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { createTokens, LIBRARY, missing, openByHand, PIN, pkcs11js } from '../test-support/softhsm.js';
import { attempt, ENV, PROJECT, run, testInEachNode } from './project.js';

const cwd = join(PROJECT, 'hsm');
const SECRET = randomBytes(48).toString('base64url');
const HEX_SECRET = randomBytes(32).toString('hex');
const env = { ...ENV, HSM_PIN: PIN, LIBRARY };

const underRun = (args, more = {}) =>
  attempt('digestry', ['run', '--config', 'digestry.json', '--', ...args], { cwd, env: { ...env, ...more } });

describe('the pkcs11 provider', { skip: missing }, () => {
  let user, key;
  before(() => {
    env.SOFTHSM2_CONF = process.env.SOFTHSM2_CONF = createTokens(cwd, ['app']);
    user = openByHand('app');
    key = user.importKey('jwt', SECRET);
    user.importKey('decoded', Buffer.from(HEX_SECRET, 'hex'));
    const options = {
      library: LIBRARY,
      token: 'app',
      pinEnv: 'HSM_PIN',
      secrets: { JWT_SECRET: 'jwt', HEX_SECRET: 'decoded' },
    };
    writeFileSync(
      join(cwd, 'digestry.json'),
      JSON.stringify({ providers: [{ module: 'digestry/providers/pkcs11', options }] }),
    );
  });

  test('the key cannot be extracted', () =>
    assert.throws(
      () => user.api.C_GetAttributeValue(user.session, key, [{ type: pkcs11js.CKA_VALUE }]),
      /CKR_ATTRIBUTE_SENSITIVE/,
    ));

  testInEachNode('six libraries sign as they do with the secret in the environment', (node) => {
    const plain = JSON.parse(
      run(node, ['app.mjs'], { cwd, env: { ...ENV, JWT_SECRET: SECRET, HEX_SECRET } }),
    );
    const { status, stdout, stderr } = underRun([node, 'app.mjs'], {
      EARLIER_TOKEN: plain.signed.main.jsonwebtoken[0],
    });
    assert.deepEqual([status, stderr], [0, '']);
    const { signed, environment } = JSON.parse(stdout);
    assert.deepEqual(signed, plain.signed);
    assert.deepEqual(
      [plain.environment, environment].map((text) => [SECRET, HEX_SECRET].some((one) => text.includes(one))),
      [true, false],
    );
  });

  test('threads that start at the same moment share the token', () => {
    const tag = createHmac('sha256', SECRET).update('abc').digest('hex');
    for (let i = 0; i < Number(process.env.ROUNDS ?? 5); i++)
      assert.equal(run('node', ['threads.mjs'], { cwd, env }).trim(), tag);
  });

  for (const [more, message] of [
    [{ HSM_PIN: 'wrong-pin' }, /providers\[0\]: The PIN was refused/],
    [{ JWT_SECRET: SECRET }, /providers\[0\]: The variable "JWT_SECRET" already holds a value/],
  ])
    test(`the process stops, and shows no secret: ${message.source}`, () => {
      const { status, stdout, stderr } = underRun(['node', '-p', '1'], more);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, new RegExp(`wrong-pin|${PIN}|${SECRET}`));
    });

  test('the host never computes with the placeholder', () => {
    const code = `const key = process.env.JWT_SECRET, { createHmac, Hmac } = require('crypto');
      for (const call of [() => createHmac('sha3-256', key), () => new Hmac('sha256', key), () => createHmac('sha256', 7)])
        try { call(); } catch (error) { console.log(error.code); }`;
    assert.equal(
      underRun(['node', '-e', code]).stdout,
      'ERR_UNSUPPORTED\nERR_UNSUPPORTED\nERR_INVALID_ARG_TYPE\n',
    );
  });

  for (const call of [
    `require('crypto').pbkdf2Sync(key, 'salt', 1, 8, 'sha256')`,
    `require('crypto').scryptSync('password', key, 8, { N: 2 })`,
    `subtle.importKey('raw', Buffer.from(key), 'HKDF', false, ['deriveBits']).then((imported) =>
      subtle.deriveBits({ name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info: new Uint8Array() }, imported, 8))`,
  ])
    test(`there is one warning for ${call.slice(0, 30)}`, () => {
      const code = `const key = process.env.JWT_SECRET, { subtle } = globalThis.crypto; for (let i = 0; i < 2; i++) ${call}`;
      const { status, stderr } = underRun(['node', '-e', code]);
      assert.deepEqual([status, stderr.match(/DIGESTRY_SECRET/g)?.length], [0, 1]);
    });

  test('an audit and explain show neither the PIN nor the placeholder', () => {
    const placeholder = underRun(['node', '-p', 'process.env.JWT_SECRET']).stdout.trim();
    const program = [
      'digestry',
      'run',
      '--config',
      'digestry.json',
      '--',
      'node',
      '-e',
      `require('jsonwebtoken').sign({}, process.env.JWT_SECRET)`,
    ];
    for (const args of [
      ['explain', 'HMAC-SHA-256', '--json', '--config', 'digestry.json'],
      ['audit', '--json', '--', ...program],
    ]) {
      const { stdout, stderr } = attempt('digestry', args, { cwd, env });
      assert.match(stdout + stderr, /HMAC-SHA-256/);
      assert.doesNotMatch(stdout + stderr, new RegExp(`${PIN}|${placeholder}|${SECRET}`));
    }
  });
});
