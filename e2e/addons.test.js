// The addons provider beside other people's tools, and both optional providers without their packages.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempt, PROJECT, run, runModule } from './project.js';

const lacks = (tool) =>
  attempt('sh', ['-c', `command -v ${tool}`]).status !== 0 && `${tool} is not installed`;
const PLUGIN = ['--plugin', 'digestry/providers/addons', '--provider', 'addons'];
const withAddons = (expression) =>
  runModule(`import { mac, registry } from 'digestry';
    import { deriveKeyAsync } from 'digestry/kdf';
    import addons from 'digestry/providers/addons';
    import { readFileSync } from 'node:fs';
    registry.add(addons);
    const only = { provider: 'addons' };
    console.log(Buffer.from(${expression}).toString('hex'));`);

test('BLAKE3 agrees with b3sum, for files on threads, a key and a context', { skip: lacks('b3sum') }, () => {
  const files = [0, 1000, 70_001, 2 ** 25 + 1, 2 ** 25 + 7].map((length) => {
    writeFileSync(join(PROJECT, `fresh-${length}`), randomBytes(length));
    return `fresh-${length}`;
  });
  assert.equal(run('digestry', ['sum', '-a', 'blake3', ...PLUGIN, ...files]), run('b3sum', files));
  const key = randomBytes(16).toString('hex');
  const b3sum = (flags, input) => run('b3sum', ['--no-names', ...flags, files[2]], { input }).trim();
  const data = `readFileSync('${files[2]}')`;
  assert.equal(withAddons(`mac('Keyed-BLAKE3', '${key}', ${data}, only).bytes`), b3sum(['--keyed'], key));
  assert.equal(
    withAddons(`await deriveKeyAsync('BLAKE3-KDF', ${data}, { context: 'é' }, only)`),
    b3sum(['--derive-key', 'é']),
  );
});

for (const type of ['id', 'i', 'd'])
  test(`Argon2${type} agrees with the argon2 command`, { skip: lacks('argon2') }, () => {
    const [password, salt] = [0, 1].map(() => randomBytes(9).toString('hex'));
    const parameters = JSON.stringify({ salt, memory: 300, passes: 3, parallelism: 2, length: 40 });
    assert.equal(
      withAddons(`await deriveKeyAsync('Argon2${type}', '${password}', ${parameters}, only)`),
      run('argon2', [salt, `-${type}`, ...'-k 300 -t 3 -p 2 -l 40 -r'.split(' ')], {
        input: password,
      }).trim(),
    );
  });

test('one entry of a configuration file turns it on', () => {
  writeFileSync(join(PROJECT, 'addons.json'), '{ "providers": ["digestry/providers/addons"] }');
  for (const name of ['Argon2id', 'BLAKE3'])
    assert.equal(
      JSON.parse(run('digestry', ['explain', name, '--json', '--config', 'addons.json'])).chosen,
      'addons',
    );
});

for (const [path, command] of [
  ['addons', 'npm install @napi-rs/blake-hash @node-rs/argon2'],
  ['pkcs11', 'npm install pkcs11js'],
])
  test(`without its packages, digestry/providers/${path} says: ${command}`, () => {
    for (const load of ['require', 'import']) {
      const { status, stderr } = attempt('node', ['-e', `${load}('digestry/providers/${path}')`], {
        cwd: join(PROJECT, '../bare'),
      });
      assert.equal(status, 1);
      assert.ok(stderr.includes(`Run: ${command}\n`), stderr);
    }
  });
