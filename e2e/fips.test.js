// An unchanged application on OpenSSL's real FIPS module. `.ci/fetch-fips-module FOLDER` gets the module, and
// FIPS_MODULES names that folder.
import assert from 'node:assert/strict';
import { createHash, pbkdf2Sync, scryptSync } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { attempt, ENV, PROJECT, run, testInEachNode } from './project.js';

const MODULES = process.env.FIPS_MODULES;
const cwd = join(PROJECT, 'fips');
const env = { ...ENV, OPENSSL_MODULES: MODULES, OPENSSL_CONF: join(cwd, 'node.cnf') };

const APPLICATION = `const crypto = require('node:crypto'), { subtle } = crypto;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const withCallback = (call, ...args) => {
  let settle;
  const result = new Promise((resolve, reject) => (settle = (error, key) => (error ? reject(error) : resolve(key))));
  call(...args, settle);
  return result;
};
const rawKey = (algorithm, usage) => subtle.importKey('raw', Buffer.alloc(32, 7), algorithm, false, [usage]);
const calls = {
  scrypt: () => crypto.scryptSync('password', 'salt', 16),
  'async scrypt': () => withCallback(crypto.scrypt, 'password', 'salt', 16),
  'subtle HMAC': async () => subtle.sign('HMAC', await rawKey({ name: 'HMAC', hash: 'SHA-256' }, 'sign'), Buffer.from('abc')),
  'subtle PBKDF2': async () => subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt: Buffer.alloc(16), iterations: 1000 }, await rawKey('PBKDF2', 'deriveBits'), 128),
};
for (const name of ['md5', 'sha256']) Object.assign(calls, {
  ['hash ' + name]: () => crypto.createHash(name).update('abc').digest(),
  ['hmac ' + name]: () => crypto.createHmac(name, 'a key of enough length').update('abc').digest(),
  ['pbkdf2 ' + name]: () => crypto.pbkdf2Sync('password', 'a salt of 16 B..', 1000, 16, name),
  ['async pbkdf2 ' + name]: () => withCallback(crypto.pbkdf2, 'password', 'a salt of 16 B..', 1000, 16, name),
  ['hkdf ' + name]: () => crypto.hkdfSync(name, 'a key of enough length', 'salt', 'info', 16),
  ['async hkdf ' + name]: () => withCallback(crypto.hkdf, name, 'a key of enough length', 'salt', 'info', 16),
  ['subtle digest ' + name]: () => subtle.digest(name.replace('sha', 'SHA-'), Buffer.from('abc')),
});
(async () => {
  const outcomes = { fips: crypto.getFips() };
  for (const [name, call] of Object.entries(calls)) {
    const failure = (how) => (error) => [how, error.name, error.code, error.message].join();
    try { outcomes[name] = await Promise.resolve(call()).then(hex, failure('later')); }
    catch (error) { outcomes[name] = failure('at once')(error); }
  }
  console.log(JSON.stringify(outcomes));
})();`;

const outcomesOf = (command, ...args) => JSON.parse(run(command, args, { cwd, env }));

function outcomesUnder(configuration, node) {
  writeFileSync(join(cwd, 'digestry.json'), JSON.stringify(configuration));
  return outcomesOf('digestry', 'run', '--config', 'digestry.json', '--', node, 'app.cjs');
}

const only = (outcomes, pattern) => Object.entries(outcomes).filter(([name]) => pattern.test(name));

describe("under OpenSSL's FIPS module", { skip: !MODULES && 'FIPS_MODULES is not set' }, () => {
  before(() => {
    mkdirSync(cwd);
    run('openssl', ['fipsinstall', '-module', join(MODULES, 'fips.so'), '-out', 'module.cnf'], { cwd });
    const lines = [
      'nodejs_conf = init',
      `.include ${join(cwd, 'module.cnf')}`,
      '[init]',
      'providers = providers',
      'alg_section = algorithms',
      '[providers]',
      'fips = fips_sect',
      'base = base',
      '[base]',
      'activate = 1',
      '[algorithms]',
      'default_properties = fips=yes',
    ];
    writeFileSync(env.OPENSSL_CONF, `${lines.join('\n')}\n`);
    writeFileSync(join(cwd, 'package.json'), '{ "name": "shop" }');
    writeFileSync(join(cwd, 'app.cjs'), APPLICATION);
  });

  testInEachNode('each call succeeds or fails exactly as it does without Digestry', (node) => {
    const expected = outcomesOf(node, 'app.cjs');
    assert.equal(expected.fips, 1);
    assert.match(expected['async pbkdf2 md5'], /^later/);
    assert.deepEqual(outcomesUnder({}, node), expected);
    assert.deepEqual(outcomesOf('digestry', 'audit', '--', node, 'app.cjs'), expected);
    const native = outcomesUnder({ policy: { providers: ['native'] } }, node);
    assert.deepEqual(only(native, /256|subtle [HP]|scrypt/), only(expected, /256|subtle [HP]|scrypt/));
    for (const [name, outcome] of only(native, /md5/)) assert.match(outcome, /^(later|at once),/, name);
  });

  testInEachNode('an exception with outsideFips gives true results, and only for what it names', (node) => {
    const exceptions = [{ package: 'shop', allow: ['scrypt', 'MD5', 'PBKDF2-MD5'], outsideFips: true }];
    for (const policy of [{}, { providers: ['native'] }]) {
      const outcomes = outcomesUnder({ policy, exceptions }, node);
      const scrypt = scryptSync('password', 'salt', 16).toString('hex');
      const pbkdf2 = pbkdf2Sync('password', 'a salt of 16 B..', 1000, 16, 'md5').toString('hex');
      assert.deepEqual([outcomes.scrypt, outcomes['async scrypt']], [scrypt, scrypt]);
      assert.deepEqual([outcomes['pbkdf2 md5'], outcomes['async pbkdf2 md5']], [pbkdf2, pbkdf2]);
      assert.equal(outcomes['hash md5'], createHash('md5').update('abc').digest('hex'));
      for (const [name, outcome] of only(outcomes, /(hmac|hkdf) md5/))
        assert.match(outcome, /^(later|at once),/, name);
    }
  });

  test('audit --write-config says which exceptions would need outsideFips, and adds none', () => {
    const args = ['audit', '--deny', 'broken', '--write-config', 'written.json', '--', 'node', 'app.cjs'];
    const { stderr } = attempt('digestry', args, { cwd, env });
    const advised = [...stderr.matchAll(/put (\{.*\}) in "exceptions"/g)].map(([, json]) => JSON.parse(json));
    assert.deepEqual(advised.flatMap(({ allow }) => allow).sort(), [
      'HKDF-MD5',
      'HMAC-MD5',
      'MD5',
      'PBKDF2-MD5',
      'scrypt',
    ]);
    const written = JSON.parse(readFileSync(join(cwd, 'written.json'), 'utf8'));
    assert.doesNotMatch(JSON.stringify(written), /outsideFips/);
    const outcomes = outcomesUnder({ ...written, exceptions: [...written.exceptions, ...advised] }, 'node');
    for (const [name, outcome] of only(outcomes, /md5|scrypt/)) assert.match(outcome, /^[\da-f]+$/, name);
  });
});
