// `audit --config` must predict what `run` does with the same file and the same program.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempt, PROJECT } from './project.js';

const cwd = join(PROJECT, 'verdicts');
mkdirSync(cwd);

const KEY = `await crypto.subtle.importKey('raw', Buffer.alloc(32), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign'])`;
const CALLS = {
  createHash: `crypto.createHash('sha256')`,
  createHmac: `crypto.createHmac('sha256', 'key').digest()`,
  pbkdf2Sync: `crypto.pbkdf2Sync('password', 'salt', 1, 8, 'sha256')`,
  scryptSync: `crypto.scryptSync('password', 'salt', 8, { N: 2 })`,
  'subtle.digest': `await crypto.subtle.digest('SHA-256', Buffer.alloc(1))`,
  'subtle.sign': `await crypto.subtle.sign('HMAC', ${KEY}, Buffer.alloc(1))`,
  hash: `digestry.hash('SHA-256', 'abc')`,
  'hash of MD4': `digestry.hash('MD4', 'abc')`,
  hashAsync: `await digestry.hashAsync('SHA-256', 'abc')`,
  mac: `digestry.mac('HMAC-SHA-256', 'key', 'abc')`,
};

// Each call is on a line of its own, in a package of its own, so that one audit gives a verdict on each.
Object.entries(CALLS).forEach(([name, call], i) => {
  mkdirSync(join(cwd, `${i}`));
  writeFileSync(join(cwd, `${i}/package.json`), JSON.stringify({ name }));
  writeFileSync(
    join(cwd, `${i}/call.cjs`),
    `const crypto = require('node:crypto'), digestry = require('digestry');
    (async () => { ${call}; })().catch(() => console.log(${JSON.stringify(name)}));`,
  );
});
writeFileSync(
  join(cwd, 'app.cjs'),
  Object.keys(CALLS)
    .map((_, i) => `require('./${i}/call.cjs');`)
    .join('\n'),
);

for (const [providers, refused] of [
  [['webcrypto'], ['createHash', 'createHmac', 'hash', 'hash of MD4', 'mac', 'pbkdf2Sync', 'scryptSync']],
  [
    ['webcrypto', 'hmac'],
    ['createHash', 'createHmac', 'hash', 'hash of MD4', 'mac', 'pbkdf2Sync', 'scryptSync'],
  ],
  [['native'], ['hash of MD4', 'mac']],
  [
    ['sha', 'md'],
    ['createHmac', 'mac', 'pbkdf2Sync', 'scryptSync', 'subtle.sign'],
  ],
]) {
  test(`with the providers ${providers}, audit and run refuse the same calls`, () => {
    writeFileSync(join(cwd, 'digestry.json'), JSON.stringify({ policy: { providers } }));
    const [ran, audited] = ['run', 'audit'].map((command) =>
      attempt('digestry', [command, '--config', 'digestry.json', '--', 'node', 'app.cjs'], { cwd }),
    );
    assert.deepEqual(ran.stdout.split('\n').filter(Boolean).sort(), refused);
    const denied = [...audited.stderr.matchAll(/"(.+?)" uses \S+, which is denied/g)].map(([, name]) => name);
    assert.deepEqual(denied.sort(), refused);
    assert.equal(audited.status, 1);
  });
}
