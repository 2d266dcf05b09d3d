import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { IMPORT_PATHS } from '../tsdown.config.js';
import { ENV, PROJECT, ROOT, run, runModule, SHA256_ABC, TARBALL } from './project.js';
import { runSuite } from './suite.js';

test('publint and attw report no problems', () => {
  // publint suggests `imports` in place of the `browser` field, but webpack 4 does not read `imports`.
  assert.match(run('publint', ['--strict', '--level', 'warning', TARBALL]), /All good/);
  run('attw', [TARBALL]);
});

test('import and require share one registry, and accept each other’s objects', () =>
  run('node', ['two-copies.js']));

test('digestry/core registers no providers', () => {
  assert.equal(
    runModule(
      `import { registry } from 'digestry/core'; import 'digestry/spi'; import 'digestry/providers/sha'; console.log(registry.providers().length)`,
    ),
    '0',
  );
});

test('hashing works with only the ECMAScript globals', () =>
  assert.equal(run('node', ['bare-realm.cjs']).trim(), SHA256_ABC));

test('without WebAssembly, lookups fail over to the portable providers', () => {
  const code = `const { registry } = require('digestry');
    console.log(registry.algorithms().length, registry.explain('BLAKE3').chosen, registry.explain('MD5', { require: ['state'] }).chosen)`;
  const flags = ['--jitless', ...(process.arch === 'x64' ? ['--no-enable-sse4-1'] : [])];
  for (const flag of flags) assert.equal(run('node', [flag, '-e', code]), '52 blake md\n');
});

for (const environment of ['node', 'jsdom']) {
  test(`it works under a stock Jest in the ${environment} environment`, (context) =>
    runSuite(context, 'jest', ['--env', environment, '--rootDir', 'stock-jest', '--config', '{}']));
}

const GIT_URL = `git+${pathToFileURL(ROOT)}#${run('git', ['rev-parse', 'HEAD'], { cwd: ROOT }).trim()}`;

// These are the install commands from the README.
for (const [command, ...args] of [
  ['npm', 'install', '--no-audit', '--prefer-offline', GIT_URL],
  ['npx', '--yes', 'pnpm@10.34.9', 'add', `--allow-build=digestry@${GIT_URL}`, GIT_URL],
  ['env', 'YARN_IGNORE_ENGINES=true', 'yarn', 'add', GIT_URL],
]) {
  // Each of these installs the build's tools and builds, which takes a minute.
  const skip = command !== 'npm' && !process.env.ALL_INSTALLERS && 'ALL_INSTALLERS is not set';
  test(`it installs from a git URL by ${command} ${args.slice(0, 2).join(' ')}`, { skip }, () => {
    const cwd = mkdtempSync(join(PROJECT, '../from-git-'));
    writeFileSync(join(cwd, 'package.json'), '{}');
    run(command, args, {
      cwd,
      env: { ...ENV, YARN_REGISTRY: run('npm', ['config', 'get', 'registry']).trim() },
    });
    assert.equal(
      runModule(`import { hash } from 'digestry'; console.log(hash('sha256', 'abc').hex)`, { cwd }),
      SHA256_ABC,
    );
    assert.equal(
      run('node', ['-p', `require('digestry').hash('sha256', 'abc').hex`], { cwd }).trim(),
      SHA256_ABC,
    );
    // Check every import path, because a fresh clone is built without this workspace's links between
    // packages.
    for (const path of IMPORT_PATHS.filter(
      (one) => !['index', 'di', 'providers/addons', 'providers/pkcs11'].includes(one),
    ))
      runModule(
        `import 'digestry/${path}'; process.getBuiltinModule('module').createRequire(import.meta.url)('digestry/${path}')`,
        { cwd },
      );
    assert.equal(run('node_modules/.bin/digestry', ['sum'], { cwd, input: 'abc' }), `${SHA256_ABC}  -\n`);
  });
}
