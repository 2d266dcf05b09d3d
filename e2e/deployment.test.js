// The operator's path: a configuration file chooses providers and policy for code that is not changed.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { attempt, ENV, PROJECT, ROOT, run, SHA256_ABC, testInEachNode } from './project.js';
import { runSuite } from './suite.js';

/** Makes a folder that holds the given files and can import the project's packages. */
function applicationWith(files) {
  const folder = mkdtempSync(join(PROJECT, 'deployment-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

// This stands for a later version of the server, in which uuid computes MD5 twice.
const WITH_MD5 = `import './server.js';
  import { v3 } from 'uuid';
  v3('www.example.org', v3.DNS);
  console.log(v3('www.example.com', v3.DNS));`;
// The example of a version 3 UUID in RFC 9562, appendix A.2.
const UUID = '5df41881-3aed-3515-88a7-2f4a814cf09e';

const PACKAGES_THAT_USE_SHA1 = {
  express: ['cookie-signature', 'etag', 'express-session'],
  hono: ['hono', 'iron-webcrypto'],
};

for (const [server, packages] of Object.entries(PACKAGES_THAT_USE_SHA1)) {
  testInEachNode(`the ${server} server goes from an audit to an enforced policy`, (node) => {
    const cwd = applicationWith({ 'with-md5.js': WITH_MD5 });
    cpSync(join(PROJECT, `servers/${server}.js`), join(cwd, 'server.js'));
    cpSync(join(PROJECT, 'servers/visit.js'), join(cwd, 'visit.js'));
    const runUnder = (file, script) =>
      attempt('digestry', ['run', '--config', file, '--', node, script], { cwd });

    const audit = ['audit', '--deny', 'broken', '--write-config', 'written.json', '--', node, 'server.js'];
    attempt('digestry', audit, { cwd });
    const written = JSON.parse(readFileSync(join(cwd, 'written.json'), 'utf8'));
    assert.deepEqual(
      written.exceptions.map((exception) => exception.package),
      packages,
    );

    const unchanged = runUnder('written.json', 'server.js');
    assert.equal(unchanged.stderr, '');
    assert.equal(unchanged.status, 0);

    writeFileSync(join(cwd, 'warn.json'), JSON.stringify({ ...written, mode: 'warn' }));
    const warned = runUnder('warn.json', 'with-md5.js');
    assert.equal(warned.status, 0, warned.stderr);
    assert.equal(warned.stdout, `${UUID}\n`);
    assert.equal(warned.stderr.match(/DIGESTRY_POLICY/g)?.length, 1);
    assert.match(warned.stderr, /Warning: The package "uuid" uses MD5/);

    writeFileSync(join(cwd, 'enforce.json'), JSON.stringify({ ...written, mode: 'enforce' }));
    const denied = runUnder('enforce.json', 'with-md5.js');
    assert.equal(denied.status, 1);
    assert.equal(denied.stdout, '');
    assert.match(denied.stderr, /Error.*The package "uuid" uses MD5/);
  });
}

test('the example provider passes the conformance kit', (context) =>
  runSuite(context, 'node', ['examples/provider-package/provider.test.js']));

// Every provider gives the same digest, so this program counts the calls that reach the provider's library.
const COUNT_LIBRARY_CALLS = `import { sha256 } from '@noble/hashes/sha2.js';
  import { execFileSync } from 'node:child_process';
  import { once } from 'node:events';
  import { mock } from 'node:test';
  import { isMainThread, parentPort, Worker } from 'node:worker_threads';
  import ssri from 'ssri';

  const spy = mock.method(Object.getPrototypeOf(sha256.create()), 'digest');
  const result = ssri.fromData('abc', { algorithms: ['sha256'] }).hexDigest() + ' ' + spy.mock.callCount();
  if (!isMainThread) parentPort.postMessage(result);
  else if (process.argv[2] === 'child') process.stdout.write(result);
  else {
    const [worker] = await once(new Worker(import.meta.filename), 'message');
    const child = execFileSync(process.execPath, [import.meta.filename, 'child'], { cwd: '..', encoding: 'utf8' });
    console.log(JSON.stringify({ main: result, worker, child }));
  }`;

let applicationWithProvider;
function installExampleProvider() {
  const cwd = applicationWith({
    'package.json': '{ "private": true, "type": "module" }',
    'digestry.json': '{ "providers": ["digestry-example-provider"] }',
    'app.js': COUNT_LIBRARY_CALLS,
  });
  const tarball = run('npm', ['pack', '--silent', join(PROJECT, 'examples/provider-package')], { cwd });
  run('npm', ['install', '--no-audit', '--prefer-offline', `./${tarball.trim()}`], { cwd });
  assert.ok(!existsSync(join(cwd, 'node_modules/digestry')), 'npm must not install the peer by name');
  return cwd;
}

testInEachNode("the installed example provider serves a dependency's createHash everywhere", (node) => {
  const cwd = (applicationWithProvider ??= installExampleProvider());
  const everywhere = (result) => ({ main: result, worker: result, child: result });
  assert.deepEqual(JSON.parse(run(node, ['app.js'], { cwd })), everywhere(`${SHA256_ABC} 0`));
  assert.deepEqual(
    JSON.parse(run('digestry', ['run', '--config', 'digestry.json', '--', node, 'app.js'], { cwd })),
    everywhere(`${SHA256_ABC} 1`),
  );
});

test('a stored configuration file that uses every field keeps its meaning', () => {
  const providerNamed = (
    name,
  ) => `const { adaptHasher, defineProvider, digestService } = require('digestry/spi');
    const sha2 = require('@noble/hashes/sha2.js');
    const services = [256, 512].map((bits) =>
      digestService({ name: 'SHA-' + bits, create: () => adaptHasher(() => sha2['sha' + bits].create()) }));
    module.exports = defineProvider({ name: '${name}', services });`;
  const cwd = applicationWith({
    'digestry.json': readFileSync(join(ROOT, 'test-support/fixtures/configuration.json')),
    'first.cjs': providerNamed('first'),
    'second.cjs': providerNamed('second'),
    'app.cjs': `const { createHash, createHmac } = require('node:crypto');
      const { MessageDigest } = require('digestry');
      const { v3 } = require('uuid');
      function outcomeOf(call) {
        try { call(); return 'allowed'; } catch (error) { return error.code; }
      }
      console.log(JSON.stringify({
        byPriority: MessageDigest.getInstance('SHA-256').provider,
        byPreference: MessageDigest.getInstance('SHA-512').provider,
        allowed: outcomeOf(() => createHash('sha3-256')),
        notAllowed: outcomeOf(() => createHash('sha224')),
        deniedByName: outcomeOf(() => createHash('sha384')),
        deniedByStatus: outcomeOf(() => createHash('md5')),
        ofUnlistedProvider: outcomeOf(() => createHash('blake3')),
        exceptionForPackage: v3('www.example.com', v3.DNS),
        exceptionForApplication: outcomeOf(() => createHash('sha1')),
        exceptionForAll: outcomeOf(() => createHmac('sha1', 'key')),
      }));`,
  });
  const env = { ...ENV, DIGESTRY_CONFIG: 'digestry.json' };
  assert.deepEqual(JSON.parse(run('node', ['--require', 'digestry/register', 'app.cjs'], { cwd, env })), {
    byPriority: 'second',
    byPreference: 'first',
    allowed: 'allowed',
    notAllowed: 'ERR_POLICY_DENIED',
    deniedByName: 'ERR_POLICY_DENIED',
    deniedByStatus: 'ERR_POLICY_DENIED',
    ofUnlistedProvider: 'ERR_POLICY_DENIED',
    exceptionForPackage: UUID,
    exceptionForApplication: 'allowed',
    exceptionForAll: 'allowed',
  });
});
