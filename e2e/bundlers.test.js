import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { outcomeInChromium } from './chromium.js';
import { attempt, PROJECT, SHA256_ABC } from './project.js';

const APP = join(PROJECT, 'app');

async function checkBuild(folder, main = 'main.js') {
  assert.deepEqual(
    await outcomeInChromium((path) =>
      readFileSync(join(APP, folder, path === '/main.js' ? main : path.replace('assets/', ''))),
    ),
    [
      '900150983cd24fb0d6963f7d28e17f72  a\n',
      `sha256-${Buffer.from(SHA256_ABC, 'hex').toString('base64')}`,
      SHA256_ABC,
    ],
  );
}

test('esbuild builds it for the browser, with no warning', async () => {
  const { warnings } = await esbuild.build({
    entryPoints: [join(APP, 'src/index.js')],
    bundle: true,
    outfile: join(APP, 'by-esbuild/main.js'),
  });
  assert.deepEqual(warnings, []);
  await checkBuild('by-esbuild');
});

test('Vite does', async () => {
  const { status, stdout, stderr } = attempt('vite', ['build', '--outDir', 'by-vite', '--logLevel', 'warn'], {
    cwd: APP,
  });
  assert.deepEqual([status, stdout + stderr], [0, '']);
  await checkBuild(
    'by-vite/assets',
    readdirSync(join(APP, 'by-vite/assets')).find((file) => file.startsWith('index')),
  );
});

test('webpack does', async () => {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: APP,
    output: { path: join(APP, 'by-webpack') },
    // This app imports five paths, which come to 252 kB. By default, webpack advises against more than 250 kB.
    performance: { maxAssetSize: 255_000, maxEntrypointSize: 255_000 },
  });
  assert.equal(stats.toString('errors-warnings'), 'webpack compiled successfully');
  await checkBuild('by-webpack');
});

for (const [contents, limit] of [
  ["import './examples/smallest-bundle.js'", 21_700],
  ["export * from 'digestry/core'; export * from 'digestry/providers/sha'", 29_100],
  ["export * from 'digestry'", 120_000],
]) {
  test(`${contents} is at most ${limit} bytes, gzipped`, (context) => {
    const stdin = { contents, resolveDir: PROJECT };
    const { length } = gzipSync(
      esbuild.buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0]
        .contents,
    );
    context.diagnostic(`${length} bytes`);
    assert.ok(length <= limit, `${length} bytes`);
  });
}
