import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempt, PROJECT, run, SHA256_ABC } from './project.js';
import { runSuite } from './suite.js';

writeFileSync(join(PROJECT, 'abc.txt'), 'abc');

const EXPECTED = {
  'tour.js abc.txt': new RegExp(SHA256_ABC),
  // The standard CRC-32 check value, for the input "123456789".
  'custom-provider.js': /cbf43926/,
  // Sample 1 of NIST's examples for cSHAKE.
  'wrap-npm-hash.js': /c1c36925b6409a04f1b504fcbca9d82b4017277cb5ed2b2065fc1d3814d5aaf5/,
  // The first is FNV's published value for "a". The second is the FNV prime, because the seed 96 XOR "a" (97)
  // is 1.
  'seeded-hash.js': /e40c292c[^]*01000193/,
  'async-start.js': /ef46db3751d8e999 from xxhash-wasm/,
  // RFC 4231, test case 2.
  'kms-mac.js': /(5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843)[^]*\1/,
  'smallest-bundle.js': new RegExp(SHA256_ABC),
  'from-config.js': /SHA3-256 Ophdp0\/iJbIEXBcta9OQvYVfCG4\+nVJbRr\/iRRFDFTI=/,
  'resumed-upload.js abc.txt': new RegExp(`1 bytes[^]*2 bytes[^]*${SHA256_ABC}`),
  'webhook.js': /accepted.*nothing.*\nrefused.*something/,
  'policy.js': /ERR_POLICY_DENIED[^]*900150983cd24fb0d6963f7d28e17f72/,
};

for (const [command, expected] of Object.entries(EXPECTED)) {
  test(`examples/${command} prints the expected output`, () =>
    assert.match(run('node', `examples/${command}`.split(' ')), expected));
}

test('the tour says when a file is missing, without a stack trace', () => {
  const { status, stderr } = attempt('node', ['examples/tour.js', 'missing.bin']);
  assert.equal(status, 1);
  assert.match(stderr, /^[^\n]*missing\.bin[^\n]*\n$/);
});

test('integrity strings interoperate with ssri, and only a verified download is saved', () =>
  run('node', ['http.js']));

test('the recipes work with webpack, the AWS SDK and multiformats', (context) =>
  runSuite(context, 'node', ['recipes.js']));

test("the login example's own tests pass", (context) =>
  runSuite(context, 'node', ['examples/login/login.test.js']));
