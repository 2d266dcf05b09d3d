import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempt, ENV, PROJECT, run, runModule, SHA256_ABC, testInEachNode } from './project.js';
import { runSuite } from './suite.js';

test('the testing helpers work under Vitest', (context) =>
  runSuite(context, 'vitest', ['run', '--root', 'vitest']));
test('the testing helpers work under node:test', (context) => runSuite(context, 'node', ['node-test.js']));

for (const clock of ['node:test', 'sinon']) {
  testInEachNode(`results arrive under the fake timers of ${clock}`, (node) => {
    for (const when of ['before', 'after'])
      assert.equal(run(node, ['fake-timers/plain.cjs', clock, when], { timeout: 60_000 }), 'finished\n');
  });
}
test("results arrive under Jest's fake timers, also in jsdom", (context) =>
  runSuite(context, 'jest', [
    '--runInBand',
    '--rootDir',
    'fake-timers',
    '--config',
    '{ "testRegex": "jest.test" }',
  ]));
test("results arrive under Vitest's fake timers", (context) =>
  runSuite(context, 'vitest', ['run', '--root', 'fake-timers', 'vitest.spec']));

testInEachNode('many calls share one signal without a warning, and all of them obey it', (node) =>
  assert.equal(run(node, ['shared-signal.cjs']), 'finished\n'),
);

/** Each function runs a test that prints whether a fake reached a named import of `node:crypto`. */
const SANDBOXES = {
  "Jest's ES-module mode": (setupFiles, file) =>
    attempt(
      'jest',
      ['--config', JSON.stringify({ rootDir: 'named-imports', transform: {}, setupFiles }), file],
      {
        env: { ...ENV, NODE_OPTIONS: '--experimental-vm-modules' },
      },
    ),
  "Vitest's vmThreads pool": (setupFiles, file) =>
    attempt('vitest', ['run', '--root', 'named-imports', file], {
      env: { ...ENV, SETUP_FILES: JSON.stringify(setupFiles) },
    }),
};

for (const [name, runInSandbox] of Object.entries(SANDBOXES)) {
  const outcome = (setupFiles, file) => {
    const { status, stdout, stderr } = runInSandbox(setupFiles, file);
    assert.equal(status, 0, stdout + stderr);
    const warns = /DIGESTRY_INTERCEPTION.*'digestry\/register'.*setupFiles/.test(stderr);
    return { digest: /digest: (real|fake)/.exec(stdout + stderr)?.[1], warns };
  };
  test(`in ${name}, a missed named import causes a warning, whose remedy works`, () => {
    assert.deepEqual(outcome([], 'early'), { digest: 'real', warns: true });
    assert.deepEqual(outcome(['digestry/register'], 'early'), { digest: 'fake', warns: false });
  });
  test(`in ${name}, a named import after the interception gets the fake, without a warning`, () =>
    assert.deepEqual(outcome([], 'late'), { digest: 'fake', warns: false }));
}

test('only digestry/di loads tsyringe and reflect-metadata', () => {
  const loaded = (path) => runModule(`import '${path}'; console.log(typeof Reflect.getMetadata)`);
  assert.equal(loaded('digestry'), 'undefined');
  assert.equal(loaded('digestry/testing'), 'undefined');
  assert.equal(loaded('digestry/di'), 'function');
});

test('digestry/di says which peer dependencies to install', () => {
  for (const code of [`require('digestry/di')`, `import('digestry/di')`]) {
    const { stderr } = attempt('node', ['-e', code], { cwd: join(PROJECT, '../bare') });
    assert.match(stderr, /Error: .*npm install tsyringe reflect-metadata/);
  }
});

const dedup = { cwd: join(PROJECT, 'examples/dedup') };
const TWICE = new RegExp(`${SHA256_ABC}","isNew":true[^]*${SHA256_ABC}","isNew":false`);

test("the de-duplication service's own tests pass", (context) => runSuite(context, 'jest', [], dedup));

test('the de-duplication service runs under tsx and esbuild, which emit no decorator metadata', () => {
  assert.match(run('tsx', ['main.ts'], dedup), TWICE);
  for (const format of ['cjs', 'esm']) {
    const bundle = run('esbuild', ['main.ts', '--bundle', '--platform=node', `--format=${format}`], dedup);
    const type = format === 'cjs' ? 'commonjs' : 'module';
    assert.match(run('node', [`--input-type=${type}`], { input: bundle }), TWICE);
  }
});
