import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

export const ROOT = dirname(import.meta.dirname);
/** The folder of a temporary project in which run.js has installed the packed package. */
export const PROJECT = process.env.USER_PROJECT;
export const TARBALL = process.env.USER_TARBALL;
export const SHA256_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

const PATH = [join(PROJECT, 'node_modules/.bin'), join(ROOT, 'e2e/node_modules/.bin'), process.env.PATH].join(
  ':',
);
export const ENV = {
  ...process.env,
  PATH,
  NODE_TEST_CONTEXT: undefined,
  INIT_CWD: undefined,
  NO_COLOR: '1',
  // Stop the runtimes and SDKs under test from making network requests of their own.
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  AWS_EC2_METADATA_DISABLED: 'true',
};

/** Runs a command in the project and returns its result. A non-zero exit status does not throw. */
export function attempt(command, args = [], options = {}) {
  const result = spawnSync(command, args, {
    cwd: PROJECT,
    env: ENV,
    encoding: 'utf8',
    timeout: 240_000,
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** Runs a command that must succeed, and returns its output. */
export function run(command, args = [], options = {}) {
  const { status, stdout, stderr } = attempt(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`);
  return stdout;
}

export const runModule = (code, options) => run('node', ['--input-type=module', '-e', code], options).trim();

/** Runs a test with this Node, and with the Node 24 whose path is in `NODE24`. */
export function testInEachNode(name, body) {
  test(`${name}, in Node ${parseInt(process.versions.node)}`, (context) => body(process.execPath, context));
  test(`${name}, in Node 24`, { skip: !process.env.NODE24 && 'NODE24 is not set' }, (context) =>
    body(process.env.NODE24, context),
  );
}
