// The built-in providers load on first use. These tests check that this works however the package is loaded.
import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { outcomeInChromium } from './chromium.js';
import { PROJECT, run, runModule } from './project.js';

const outside = mkdtempSync(join(tmpdir(), 'digestry-start-'));
after(() => rmSync(outside, { recursive: true }));

// CRC-32 needs the `wasm` provider, and MD2 needs `md`.
const RESULT = "[hash('CRC-32', '123456789').hex, hash('MD2', 'abc').hex].join()";
const EXPECTED = 'cbf43926,da853b0d3f88d99b30283a69e6ded6bb';
const LOADERS = {
  import: "const { hash, registry } = await import('digestry');",
  require:
    "const { hash, registry } = (await import('node:module')).createRequire(import.meta.url)('digestry');",
};

for (const [how, load] of Object.entries(LOADERS)) {
  test(`after ${how}, the providers work although their files are gone, and eval is forbidden`, () => {
    const cwd = join(outside, how);
    cpSync(join(PROJECT, 'node_modules/digestry'), join(cwd, 'node_modules/digestry'), { recursive: true });
    const code = `${load} (await import('node:fs')).rmSync('node_modules', { recursive: true }); console.log(${RESULT})`;
    assert.equal(
      run('node', ['--disallow-code-generation-from-strings', '--input-type=module', '-e', code], {
        cwd,
      }).trim(),
      EXPECTED,
    );
  });
}

test('the registered providers describe the same services as those that are imported one by one', () => {
  const printed = runModule(`import { registry } from 'digestry';
    import assert from 'node:assert/strict';
    const shape = ({ services }) => services.map((service) => JSON.stringify(
      Object.getOwnPropertyNames(service).filter((field) => service[field] !== undefined).sort().map((field) => [field, service[field]])));
    for (const provider of registry.providers())
      assert.deepEqual(shape(provider), shape((await import('digestry/providers/' + provider.name))[provider.name + 'Provider']));
    console.log(registry.providers().length);`);
  assert.equal(printed, '11');
});

const SOURCES = {
  import: `import { hash } from 'digestry'; globalThis.outcome = ${RESULT}; console.log(outcome);`,
  require: `const { hash } = require('digestry'); globalThis.outcome = ${RESULT}; console.log(outcome);`,
};

for (const [how, contents] of Object.entries(SOURCES)) {
  const stdin = { contents, resolveDir: PROJECT };

  for (const format of ['cjs', 'esm']) {
    test(`a server that uses ${how} runs from an ${format} bundle`, () => {
      const outfile = join(outside, format === 'cjs' ? 'server.cjs' : 'server.mjs');
      const { warnings } = esbuild.buildSync({ stdin, bundle: true, platform: 'node', format, outfile });
      assert.deepEqual(warnings, []);
      assert.equal(run('node', [outfile], { cwd: outside }).trim(), EXPECTED);
    });
  }

  test(`the KDF worker's source is in a server's bundle and not in a page's, with ${how}`, () => {
    const hasWorker = (platform) =>
      esbuild
        .buildSync({
          stdin: { ...stdin, contents: `${how}('digestry/passwords')` },
          bundle: true,
          platform,
          write: false,
        })
        .outputFiles[0].text.search(/WORKER_SOURCE = ["'`]/) >= 0;
    assert.deepEqual([hasWorker('node'), hasWorker('browser')], [true, false]);
  });
}

test('a page that uses require runs from the bundles of esbuild and webpack', async () => {
  const entry = join(PROJECT, 'required-in-a-page.cjs');
  writeFileSync(entry, SOURCES.require);
  const { warnings, outputFiles } = esbuild.buildSync({ entryPoints: [entry], bundle: true, write: false });
  assert.deepEqual(warnings, []);
  assert.equal(await outcomeInChromium(() => outputFiles[0].text), EXPECTED);

  const stats = await promisify(webpack)({
    mode: 'development',
    devtool: false,
    entry,
    output: { path: outside },
  });
  assert.equal(stats.toString('errors-warnings'), 'webpack compiled successfully');
  assert.equal(await outcomeInChromium(() => readFileSync(join(outside, 'main.js'))), EXPECTED);
});

test('a server runs from a webpack bundle with custom conditions, after the package is gone', async () => {
  const context = join(outside, 'conditions');
  cpSync(join(PROJECT, 'node_modules/digestry'), join(context, 'node_modules/digestry'), { recursive: true });
  writeFileSync(join(context, 'server.mjs'), SOURCES.import);
  const stats = await promisify(webpack)({
    mode: 'none',
    target: 'node',
    context,
    entry: './server.mjs',
    resolve: { conditionNames: ['node', 'import'] },
    output: { path: context, filename: 'bundle.cjs' },
  });
  assert.equal(stats.toString('errors-warnings'), 'webpack compiled successfully');
  rmSync(join(context, 'node_modules'), { recursive: true });
  assert.equal(run('node', ['bundle.cjs'], { cwd: context }).trim(), EXPECTED);
});

test('the providers load on a Node that lacks getBuiltinModule, such as 22.2', () => {
  const printed = runModule(`delete process.getBuiltinModule; ${LOADERS.import} console.log(${RESULT});`);
  assert.equal(printed, EXPECTED);
});

test("under Jest, the providers load while fs is mocked, and see the test's globals", () => {
  const body = (load) => `test('loads', async () => {
    const spy = jest.spyOn(fs, 'readFileSync').mockReturnValue('{ "port": 80 }');
    const { hash, registry } = ${load}('digestry');
    globalThis.WebAssembly = undefined;
    const found = { result: ${RESULT}, provider: registry.explain('CRC-32').chosen, reads: spy.mock.calls.length };
    spy.mockRestore();
    expect(found).toEqual({ result: '${EXPECTED}', provider: 'checksums', reads: 0 });
  });`;
  const rootDir = mkdtempSync(join(PROJECT, 'mocked-fs-'));
  writeFileSync(join(rootDir, 'a.cjs'), `const fs = require('node:fs'); ${body('require')}`);
  writeFileSync(
    join(rootDir, 'b.mjs'),
    `import fs from 'node:fs'; const { jest } = import.meta; ${body('await import')}`,
  );
  const config = JSON.stringify({ rootDir, transform: {}, testRegex: 'js$' });
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '-i', '--json'];
  assert.equal(JSON.parse(run('node', [...jest, '--config', config])).numPassedTests, 2);
  rmSync(rootDir, { recursive: true });
});
