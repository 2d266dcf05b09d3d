// Providers that have options, resources and outages, as their authors and operators meet them.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempt, ENV, PROJECT, SHA256_ABC, testInEachNode } from './project.js';

const cwd = join(PROJECT, 'providers');
mkdirSync(cwd, { recursive: true });
const write = (name, content) =>
  writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));

const PIN = 'correct-horse';
const WRONG_PIN = 'battery-staple';
const device = (options) => ({ module: './device.mjs', options });

/** Runs the body of a module under `digestry run`. */
function runUnder(configuration, code, node = 'node') {
  write('digestry.json', configuration);
  write('app.mjs', code);
  return attempt('digestry', ['run', '--config', 'digestry.json', '--', node, 'app.mjs'], { cwd });
}

function outputOf({ status, stdout, stderr }) {
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

write('throws.mjs', 'export default ({ pin }) => { throw new Error(`Bad PIN ${pin}.`); }');
write('empty.cjs', 'module.exports = () => {}');
write('async.mjs', 'export default async () => { throw new Error("late"); }');
write('ready.mjs', `import create from './device.mjs'; export default create({}, {})`);

for (const [configuration, message] of [
  [{ providers: [device([PIN])] }, /providers\[0\]\.options: It must be an object/],
  [{ providers: [{ module: './ready.mjs', options: { pin: PIN } }] }, /providers\[0\]: .*takes no "options"/],
  [
    { providers: [{ module: './throws.mjs', options: { pin: PIN } }] },
    /providers\[0\]: Bad PIN <options\.pin>/,
  ],
  [{ providers: ['./empty.cjs'] }, /providers\[0\]: .*returned undefined/],
  [{ providers: ['./async.mjs'] }, /providers\[0\]: .*returned a Promise/],
  [{ prefer: { MD5: { provider: 'native', only: 'yes' } } }, /prefer\.MD5\.only: It must be true or false/],
  ...['SHA-256', 'SHA-384', 'scrypt'].map((name) => [
    { providers: [device({ pin: WRONG_PIN })], prefer: { [name]: { provider: 'device', only: true } } },
    new RegExp(`prefer\\.${name}: Provider device is unavailable.*Wrong PIN <options\\.pin>`),
  ]),
])
  test(`the process stops before the application starts: ${message.source}`, () => {
    const { status, stdout, stderr } = runUnder(configuration, 'console.log("started")');
    assert.notEqual(status, 0);
    assert.equal(stdout, '');
    assert.match(stderr, /digestry\.json:1, /);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /horse|staple/);
  });

test('a preferred provider that is down gives one warning, and explain gives its reason', () => {
  write('digestry.json', {
    providers: [device({ pin: WRONG_PIN })],
    prefer: { 'SHA-256': 'device', scrypt: 'device' },
  });
  const code = `new (require('worker_threads').Worker)('console.log(require("crypto").hash("sha256", "abc"))', { eval: true })`;
  const env = { ...ENV, DIGESTRY_CONFIG: 'digestry.json' };
  const result = attempt('node', ['--require', 'digestry/register', '-e', code], { cwd, env });
  assert.equal(outputOf(result), SHA256_ABC);
  assert.equal(result.stderr.match(/DIGESTRY_PROVIDER.*Wrong PIN/g).length, 1);
  const explained = attempt('digestry', ['explain', 'hmac-sha256'], { cwd, env });
  assert.match(
    explained.stdout,
    /SHA-256, as a part of HMAC-SHA-256\n.*\ndevice .*unavailable +Wrong PIN <options\.pin>/,
  );
  assert.doesNotMatch(result.stderr + explained.stdout + explained.stderr, /staple/);
});

testInEachNode(
  'a pinned provider that goes down fails every thread, and the constructors of the host',
  (node) => {
    write('large.bin', 'a'.repeat(2 ** 25 + 1));
    const configuration = {
      providers: [device({ pin: PIN })],
      prefer: { 'SHA-256': { provider: 'device', only: true } },
    };
    const code = `import crypto from 'node:crypto';
    import { once } from 'node:events';
    import { isMainThread, Worker } from 'node:worker_threads';
    import { hashFiles } from 'digestry/node';
    const files = hashFiles('SHA-256', Array(4).fill('large.bin'));
    if (isMainThread) await once(new Worker(new URL(import.meta.url)), 'exit');
    process.env.DEVICE_IS_DOWN = '1';
    const calls = [
      () => crypto.hash('sha256', 'abc'),
      () => crypto.subtle.digest('SHA-256', Buffer.alloc(99999)),
      () => new crypto.Hash('sha256'),
      async () => { for await (const { digest, error } of files) if (digest) return; throw { code: 'ERR_UNAVAILABLE' }; },
    ];
    console.log((await Promise.allSettled(calls.map(async (call) => call()))).map(({ reason }) => reason?.code).join());`;
    const codes = 'ERR_UNAVAILABLE,ERR_UNAVAILABLE,ERR_POLICY_DENIED,ERR_UNAVAILABLE';
    assert.equal(outputOf(runUnder(configuration, code, node)), `${codes}\n${codes}`);
  },
);

testInEachNode("a blocking KDF runs on a worker, which gets the provider's options", (node) => {
  const code = `import { deriveKeyAsync } from 'digestry/kdf';
    console.log(Buffer.from(await deriveKeyAsync('Where', 'secret', { length: 64 })).toString().trim());`;
  const output = outputOf(runUnder({ providers: [device({ pin: PIN, slot: 2 })] }, code, node));
  assert.equal(output, 'worker, slot 2, providers');
});

test('a provider whose options a worker cannot know stays on the calling thread', () => {
  const code = `import { registry } from 'digestry';
    import { deriveKeyAsync } from 'digestry/kdf';
    import create from './device.mjs';
    registry.add(create({ slot: 3 }, { directory: 'here' }));
    console.log(Buffer.from(await deriveKeyAsync('Where', 'secret', { length: 64 })).toString().trim());`;
  assert.equal(outputOf(runUnder({}, code)), 'main, slot 3, here');
});

test('--plugin calls a function, and closes its provider', () => {
  const result = attempt('digestry', ['sum', '--plugin', './device.mjs', '--provider', 'device'], {
    cwd,
    input: 'xyz',
  });
  assert.equal(outputOf(result), `${createHash('sha256').update('xyz').digest('hex')}  -`);
  assert.equal(result.stderr, 'closed with 0 engines open\n');
});

test('DIGESTRY_CONFIG gives one warning if nothing applies it', () => {
  write('digestry.json', {});
  const env = { ...ENV, DIGESTRY_CONFIG: 'digestry.json' };
  const warningsOf = (code) =>
    attempt('node', ['--input-type=module', '-e', code], { cwd, env }).stderr.match(/\[DIGESTRY_CONFIG\]/g)
      ?.length ?? 0;
  const bothCopies = `import 'digestry'; process.getBuiltinModule('module').createRequire(import.meta.url)('digestry')`;
  assert.deepEqual([bothCopies, `import 'digestry'; import 'digestry/register'`].map(warningsOf), [1, 0]);
});

test('the kit passes @node-rs/argon2 with the parameters that it has', () => {
  const code = `import { hashRaw, hashRawSync } from '@node-rs/argon2';
    import { defineProvider, kdfService } from 'digestry';
    import { checkProvider } from 'digestry/testing';
    const options = ({ salt, memory, passes, parallelism, secret, version, length }) =>
      ({ salt, memoryCost: memory, timeCost: passes, parallelism, secret, version: version === 16 ? 0 : 1, outputLen: length });
    const service = kdfService({
      name: 'Argon2id',
      parameters: ['salt', 'memory', 'passes', 'parallelism', 'secret', 'version'],
      deriveKey: (password, call) => hashRawSync(password, options(call)),
      deriveKeyAsync: (password, call) => hashRaw(password, options(call)),
    });
    console.log(JSON.stringify(await checkProvider(defineProvider({ name: 'rs', services: [service] }))));`;
  assert.deepEqual(JSON.parse(outputOf(runUnder({}, code))), { ok: true, failures: [], unavailable: [] });
});
