import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { ENV, PROJECT, run, runModule, testInEachNode } from './project.js';

const SERVER = join(PROJECT, 'servers/login.js');
const STATUSES = [204, 401, 204, 401];
/** No folder above this one has a node_modules that holds Digestry. */
const DEPLOYED = mkdtempSync(join(tmpdir(), 'digestry-deployed-'));
after(() => rmSync(DEPLOYED, { recursive: true }));

/** The server exits by itself, so this also shows that idle workers do not keep it alive. */
function checkServer(command, args, options) {
  const { statuses, keysFromWorkers, hostHasArgon2 } = JSON.parse(run(command, args, options));
  assert.deepEqual(statuses, STATUSES);
  // The host's own Argon2 runs on libuv's threads, which leaves only bcrypt to the workers.
  assert.equal(keysFromWorkers, hostHasArgon2 ? 2 : 4);
}

async function bundleWithEsbuild(file, options) {
  const { warnings } = await esbuild.build({
    entryPoints: [SERVER],
    bundle: true,
    minify: true,
    platform: 'node',
    outfile: join(DEPLOYED, file),
    ...options,
  });
  assert.deepEqual(warnings, []);
}

for (const [file, options] of Object.entries({
  'esbuild.cjs': { format: 'cjs' },
  'esbuild.mjs': { format: 'esm' },
  // These options make the functions of a bundle call helpers that stand outside them.
  'esbuild-lowered.cjs': { format: 'cjs', keepNames: true, target: 'es2020' },
})) {
  testInEachNode(`workers verify the passwords of a server that is bundled as ${file}`, async (node) => {
    await bundleWithEsbuild(file, options);
    checkServer(node, [file], { cwd: DEPLOYED });
  });
}

for (const [filename, module] of Object.entries({ 'webpack.cjs': false, 'webpack.mjs': true })) {
  test(`workers verify the passwords of a server that is bundled as ${filename}`, async () => {
    const stats = await promisify(webpack)({
      mode: 'production',
      target: 'node20',
      entry: SERVER,
      experiments: { outputModule: module },
      output: { path: DEPLOYED, filename, module },
    });
    assert.equal(stats.toString('errors-warnings'), 'webpack compiled successfully');
    assert.deepEqual(Object.keys(stats.compilation.assets), [filename]);
    checkServer('node', [filename], { cwd: DEPLOYED });
  });
}

writeFileSync(join(PROJECT, 'logins.json'), '{}');
for (const command of [
  'node',
  'node --input-type=module --max-old-space-size=200 -e import("./servers/login.js")',
  'node --import digestry/register',
  'digestry run --config logins.json -- node',
  'bun --no-install',
  'deno run --no-remote --allow-net=127.0.0.1',
]) {
  test(`workers verify passwords under ${command}`, () => {
    const [program, ...args] = command.split(' ');
    checkServer(program, [...args, SERVER]);
  });
}

test('workers verify passwords if NODE_OPTIONS makes their script an ES module', () =>
  checkServer('node', ['-e', 'import "./servers/login.js"'], {
    env: { ...ENV, NODE_OPTIONS: '--input-type=module' },
  }));

test('a message that other code sends from a worker is not taken for a key', () => {
  const preload = join(PROJECT, 'chatter.cjs');
  writeFileSync(preload, `require('node:worker_threads').parentPort?.postMessage({ type: 'ready' });`);
  checkServer('node', [SERVER], { env: { ...ENV, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` } });
});

test('the calling thread verifies passwords under the permission model', () => {
  const flag = process.versions.node.startsWith('20.') ? '--experimental-permission' : '--permission';
  const { statuses, keysFromWorkers } = JSON.parse(
    run(process.execPath, [flag, '--allow-fs-read=*', SERVER]),
  );
  assert.deepEqual(statuses, STATUSES);
  assert.equal(keysFromWorkers, 0);
});

test('an audit counts each key that a worker derives once', () => {
  const report = join(DEPLOYED, 'audit.json');
  checkServer('digestry', ['audit', '--json', '--output', report, '--', 'node', SERVER]);
  const records = JSON.parse(readFileSync(report, 'utf8'));
  assert.deepEqual(records.map(({ algorithm, calls }) => `${algorithm} ${calls}`).sort(), [
    'Argon2id 2',
    'bcrypt 2',
  ]);
});

test('workers compute the KDFs of the portable provider', () => {
  const printed = runModule(`
    import { deriveKeyAsync } from 'digestry/kdf';
    const keys = [];
    process.on('worker', (worker) => worker.on('message', ({ result }) => keys.push(result)));
    const options = { provider: 'kdf' };
    await deriveKeyAsync('scrypt', 'pleaseletmein', { salt: 'SodiumChloride', N: 16384, r: 8, p: 1, length: 8 }, options);
    await deriveKeyAsync('argon2id', 'correct horse', { salt: 'bpeDnT09dDP2zkBE', memory: 19456, passes: 2, parallelism: 1 }, options);
    console.log(keys.map((key) => Buffer.from(key).toString('base64')).join());
  `);
  // The first key is from RFC 7914, section 12, and the second is from PHP's password_hash.
  const scrypt = Buffer.from('7023bdcb3afd7348', 'hex').toString('base64');
  assert.equal(printed, `${scrypt},tMjeMWy+4/9zAAY0osGDMuFYEnbu1fXnKSDMViPKtsY=`);
});

test('a login finishes while slow hashes run on worker threads', () => {
  // Each slow hash would take hours, so a login that waited for one would time out.
  const printed = runModule(`
    import { hashPassword, verifyPassword } from 'digestry/passwords';
    const stop = new AbortController();
    const options = { algorithm: 'bcrypt', cost: 28, limits: { work: Infinity }, signal: stop.signal };
    const slow = Promise.allSettled([1, 2, 3, 4].map(() => hashPassword('slow', options)));
    const login = { algorithm: 'bcrypt', signal: AbortSignal.timeout(30_000) };
    console.log(await verifyPassword('pw', await hashPassword('pw', login), login));
    stop.abort();
    await slow;
  `);
  assert.equal(printed, 'true');
});

testInEachNode('a preload that hashes a password starts no worker from a worker', (node) => {
  const preload = join(PROJECT, 'hashing-preload.cjs');
  // The limit on `threadId` ends the chain of workers if there is one.
  writeFileSync(
    preload,
    `const { threadId } = require('node:worker_threads');
    process.on('worker', () => require('node:fs').writeSync(1, 'started by ' + threadId + '\\n'));
    if (threadId < 4) require('digestry/passwords').hashPassword('secret', { algorithm: 'bcrypt' });`,
  );
  const env = { ...ENV, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  assert.equal(run(node, ['-e', '0'], { env }), 'started by 0\n');
});
