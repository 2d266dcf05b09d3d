// An unchanged application runs under `digestry run` and `digestry audit` inside other people's tools.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { ENV, PROJECT, ROOT, run, TARBALL } from './project.js';

const TRY_MD5 = `(() => { try { require('crypto').createHash('md5'); return 'computed' } catch (error) { return error.code } })()`;
const DENIED = 'ERR_POLICY_DENIED\n';

function folderWith(parent, files) {
  const folder = mkdtempSync(join(parent, 'digestry-toolchain-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

const recordsIn = (folder) => JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));

describe("Yarn 4 with Plug'n'Play", () => {
  const YARN = join(ROOT, 'e2e/node_modules/@yarnpkg/cli-dist/bin/yarn.js');
  const RUN = ['digestry', 'run', '--config', 'deny.json', '--'];
  let cwd;
  let env;
  const yarn = (args, variables) => run('node', [YARN, ...args], { cwd, env: { ...env, ...variables } });

  before(() => {
    // The project is outside PROJECT, so that no node_modules above it can stand in for the zip files.
    cwd = folderWith(tmpdir(), {
      'package.json': {
        name: 'shop',
        scripts: { start: 'NODE_OPTIONS=--no-warnings node try.cjs' },
        dependencies: { digestry: `file:${TARBALL}` },
        // Digestry's one dependency comes from the disk too, so that the installation needs no network.
        resolutions: { picomatch: `file:${join(PROJECT, 'node_modules/picomatch')}` },
      },
      'yarn.lock': '',
      'deny.json': { policy: { deny: ['MD5'] } },
      'try.cjs': `console.log(${TRY_MD5})`,
      'app.mjs': `import './try.cjs';
        import { execFileSync } from 'node:child_process';
        import { Worker } from 'node:worker_threads';
        execFileSync(process.execPath, ['try.cjs'], { env: {}, stdio: 'inherit' });
        new Worker('./try.cjs', { env: {} });`,
      'workers.cjs': `require('digestry/register');
        const { Worker } = require('node:worker_threads');
        for (const options of [{ env: { ...process.env } }, { env: {} }, { execArgv: [] }, {}]) new Worker('./try.cjs', options);`,
    });
    env = {
      ...ENV,
      PATH: process.env.PATH,
      YARN_ENABLE_NETWORK: '0',
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
      YARN_PNP_ENABLE_ESM_LOADER: '1',
      YARN_GLOBAL_FOLDER: mkdtempSync(join(PROJECT, 'yarn-cache-')),
    };
    yarn(['install']);
    assert.match(yarn(['node', '-p', 'require.resolve("digestry")']), /\.zip\//);
  });
  after(() => rmSync(cwd, { recursive: true }));

  test('run applies the policy to a process, its child and its worker', () =>
    assert.equal(yarn([...RUN, 'node', 'app.mjs']), DENIED.repeat(3)));

  test('run applies the policy to a script that replaces NODE_OPTIONS', () =>
    assert.equal(yarn([...RUN, 'yarn', 'start']), DENIED));

  test('audit records a process, its child and its worker', () => {
    const stdout = yarn(['digestry', 'audit', '--json', '-o', 'report.json', '--', 'node', 'app.mjs']);
    assert.equal(stdout, 'computed\n'.repeat(3));
    assert.deepEqual(
      recordsIn(cwd).map((record) => [record.algorithm, record.package, record.calls]),
      [['MD5', 'shop', 3]],
    );
  });

  test('digestry/register applies the policy to workers, whatever their options', () =>
    assert.equal(yarn(['node', 'workers.cjs'], { DIGESTRY_CONFIG: 'deny.json' }), DENIED.repeat(4)));
});

describe('a Next.js 15 build beside another preload', () => {
  /** Builds a page that says whether the other preload ran and whether MD5 worked, in the worker that rendered it. */
  function build(...command) {
    const cwd = folderWith(PROJECT, {
      'package.json': { name: 'shop' },
      'deny.json': { policy: { deny: ['MD5'] }, exceptions: [{ package: 'next', allow: ['MD5'] }] },
      'other.cjs': "globalThis.other = 'preloaded'",
      // Minifying and tracing take most of a small build's time.
      'next.config.js': `module.exports = {
        outputFileTracingRoot: __dirname,
        experimental: { cpus: 1 },
        webpack(config) {
          config.optimization.minimize = false;
          config.cache = false;
          config.plugins = config.plugins.filter((plugin) => plugin.constructor.name !== 'TraceEntryPointsPlugin');
          return config;
        },
      }`,
      'pages/index.js': `export const getStaticProps = () => ({ props: { text: globalThis.other + ' ' + ${TRY_MD5} } });
        export default function Page({ text }) { return <p>{text}</p> }`,
    });
    const env = {
      ...ENV,
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
      NODE_OPTIONS: '--require ./other.cjs',
    };
    run('digestry', [...command, 'build', '--no-lint'], { cwd, env });
    const [, text] = /<p>(.*?)<\/p>/.exec(readFileSync(join(cwd, '.next/server/pages/index.html'), 'utf8'));
    return { cwd, text };
  }

  test('run applies the policy in the workers of the build', () =>
    assert.equal(build('run', '--config', 'deny.json', '--', 'next').text, 'preloaded ERR_POLICY_DENIED'));

  test('audit records the workers of the build', () => {
    const { cwd, text } = build('audit', '--json', '-o', 'report.json', '--', 'next');
    assert.equal(text, 'preloaded computed');
    const records = recordsIn(cwd);
    assert.ok(records.some((record) => record.algorithm === 'MD5' && record.package === 'shop'));
    assert.deepEqual(
      records.filter((record) => record.gap),
      [],
    );
  });
});
