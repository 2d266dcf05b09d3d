// Names from protocols, beside OpenSSL and in the command.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempt, PROJECT, run, runModule, SHA256_ABC } from './project.js';

test('every OID that both know means what OpenSSL says', () => {
  const objects = [...run('openssl', ['list', '-objects']).matchAll(/^([^#].*?) = (?:(.*), )?([\d.]+)$/gm)];
  const found = JSON.parse(
    runModule(`import { registry } from 'digestry'; import 'digestry/kdf';
      const algorithmOf = (name) => (registry.has(name) ? registry.explain(name).algorithm : null);
      console.log(JSON.stringify(${JSON.stringify(objects.map(([, , , oid]) => oid))}.map(algorithmOf)));`),
  );
  const plain = (name) => name.toLowerCase().replace(/^id-|with|[-/]/g, '');
  const known = objects.flatMap(([, short], i) => (found[i] ? [[plain(found[i]), plain(short)]] : []));
  // OpenSSL calls GOST R 34.11-94 md_gost94.
  assert.deepEqual(
    known.filter(([ours, theirs]) => ours !== theirs),
    [['gost3411', 'md_gost94']],
  );
  for (const name of ['hmacsha256', 'hmacsha512256', 'hmacsha3512', 'kmac256', 'scrypt'])
    assert.ok(
      known.some(([ours]) => ours === name),
      name,
    );
});

test('verify takes a labelled digest, and only under its own label', () => {
  writeFileSync(join(PROJECT, 'labelled.txt'), 'abc');
  const base64 = Buffer.from(SHA256_ABC, 'hex').toString('base64');
  const statusOf = (digest) => attempt('digestry', ['verify', 'labelled.txt', digest]).status;
  assert.deepEqual(
    [
      `sha256:${SHA256_ABC}`,
      `SHA-256-${base64}`,
      `S256=${base64}`,
      `urn:oid:2.16.840.1.101.3.4.2.1:${SHA256_ABC}`,
    ].map(statusOf),
    [0, 0, 0, 0],
  );
  assert.deepEqual(
    [`sha512-256:${SHA256_ABC}`, `sha512-${base64}`, `HS256:${SHA256_ABC}`].map(statusOf),
    [1, 2, 2],
  );
});

test('list takes a kind', () => {
  assert.match(run('digestry', ['list', '--kind', 'mac']), /^HMAC-SHA-256 +256 +recommended +hmac$/m);
  assert.ok(
    JSON.parse(run('digestry', ['list', '--kind', 'kdf', '--json'])).every(({ kind }) => kind === 'kdf'),
  );
  assert.equal(attempt('digestry', ['list', '--kind', 'cipher']).status, 2);
});
