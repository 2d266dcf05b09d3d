import { environmentFor, packageOf } from '@digestry/node-crypto/host';
import { join } from 'node:path';
import { folderWith } from 'test-support/folders';

function obstacleTo(...command) {
  let found;
  environmentFor({ command, env: {} }, { file: '/preload.cjs', variables: {} }, (one) => (found = one));
  return found;
}

describe('a command that would run without the preload', () => {
  it.each([
    ['env', '-i', 'node', 'app.js'],
    ['/usr/bin/env', '-', 'A=1', 'PATH=/bin', '/usr/bin/node', 'app.js'],
    ['env', '-u', 'NODE_OPTIONS', '/usr/bin/node', 'app.js'],
    ['env', '--unset=NODE_OPTIONS', '/usr/bin/node', 'app.js'],
    ['env', 'NODE_OPTIONS=--no-warnings', '/usr/bin/node', 'app.js'],
  ])('is known to lose the environment: %j', (...command) => {
    expect(obstacleTo(...command)).toBe('cleared-environment');
  });

  it.each([
    ['sudo', 'node', 'app.js'],
    ['env', '-i', 'make'],
    ['env', '-i', 'PATH=/bin', 'node', 'app.js'],
    ['/bin/sh', '-c', 'sudo node app.js'],
    ['sh', '-c', 'env -u NODE_OPTIONS /usr/bin/node app.js'],
  ])('is only suspected of losing the environment: %j', (...command) => {
    expect(obstacleTo(...command)).toBe('uncertain-environment');
  });

  it.each([
    ['node', '--permission', 'app.js'],
    ['node', '-r', './setup.js', '--import=./a.mjs', '--experimental-permission', 'app.js'],
    ['/usr/bin/node', '--no-warnings', '--permission=true', 'app.js'],
  ])('is known to use the permission model: %j', (...command) => {
    expect(obstacleTo(...command)).toBe('permission-model');
  });

  it.each([
    ['node', '--no-warnings', 'tool', '--permission'],
    ['node', '--', '--permission'],
    ['node', '-e', 'run(" --permission ")'],
    ['aws', 'grant', '--permission', 'read'],
    ['git', 'commit', '-m', 'Tidy up; sudo is not needed'],
    ['sh', '-c', 'echo "Tidy up; sudo is gone"'],
    ['sh', '-c', 'echo "what to do su casa"'],
    ['sh', '-c', 'node --no-warnings tool --permission'],
    ['env', '-i'],
    ['env', 'A=1', '/usr/bin/node', '-i'],
    ['env', '-u', 'NODE_OPTIONS', 'node', 'app.js'],
    ['env', 'NODE_OPTIONS=--require=/preload.cjs', '/usr/bin/node'],
  ])('is not mistaken for %j', (...command) => {
    expect(obstacleTo(...command)).toBeUndefined();
  });
});

it.each([
  ['--require ./a.cjs', '--require="/preload.cjs" --require ./a.cjs'],
  ['--require ./a.cjs --require="/preload.cjs" ', '--require="/preload.cjs" --require ./a.cjs'],
  ['--title "a --permission b"', '--require="/preload.cjs" --title "a --permission b"'],
  ['--require="/preload.cjs" --permission', '--permission'],
])('the NODE_OPTIONS %j become %j', (given, expected) => {
  const launch = { command: ['node'], env: { NODE_OPTIONS: given } };
  expect(environmentFor(launch, { file: '/preload.cjs', variables: {} }, () => {}).NODE_OPTIONS).toBe(
    expected,
  );
});

it.each(['nameless', '@acme/nameless'])('a dependency %s is not taken for the application', (name) => {
  const root = folderWith({
    'package.json': '{ "name": "shop" }',
    [`node_modules/${name}/package.json`]: '{}',
  });
  expect(packageOf(join(root, 'node_modules', name, 'lib/index.js'))).toBe(name);
});
