// `digestry run`, and the configuration flags of the other commands, in the installed package.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { attempt, ENV, PROJECT, testInEachNode } from './project.js';

const MD5 = "require('crypto').createHash('md5')";
const TRY_MD5 = `try { ${MD5}; console.log('computed') } catch (error) { console.log(error.code) }`;
const policy = { denyStatus: ['broken'] };
const RUN = ['run', '--config', 'deny.json', '--'];

/** Creates a project with these files, and returns its folder and a function that runs the command in it. */
function project(files = {}) {
  const cwd = mkdtempSync(join(PROJECT, 'configured-'));
  const all = {
    'package.json': { name: 'shop' },
    'deny.json': { policy },
    'warn.json': { policy, mode: 'warn' },
    ...files,
  };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return { cwd, digestry: (args, options) => attempt('digestry', args, { cwd, ...options }) };
}

testInEachNode('run reaches workers and children that have their own environment and folder', (node) => {
  const { digestry } = project({
    'try.js': TRY_MD5,
    'app.js': `
      const file = require.resolve('./try.js');
      if (require('worker_threads').isMainThread) new (require('worker_threads').Worker)(__filename, { env: {}, execArgv: [] });
      require(file);
      console.log(require('child_process').execFileSync(process.execPath, [file], { env: {}, cwd: '/' }).toString().trim());`,
  });
  assert.equal(digestry([...RUN, node, 'app.js']).stdout, 'ERR_POLICY_DENIED\n'.repeat(4));
});

test('run reaches a script that replaces NODE_OPTIONS', () => {
  const { digestry } = project({ 'try.js': TRY_MD5 });
  assert.equal(digestry([...RUN, 'sh', '-c', 'NODE_OPTIONS= node try.js']).stdout, 'ERR_POLICY_DENIED\n');
});

test('run reaches such a script under Yarn, which puts a node of its own first in PATH', () => {
  const scripts = { start: 'NODE_OPTIONS=--max-old-space-size=500 node try.js' };
  // Yarn itself uses SHA-1.
  const { digestry } = project({
    'try.js': TRY_MD5,
    'package.json': { name: 'shop', scripts },
    'deny.json': { policy: { deny: ['MD5'] } },
  });
  assert.equal(digestry([...RUN, 'yarn', '--silent', 'start']).stdout, 'ERR_POLICY_DENIED\n');
});

test('run keeps the NODE_OPTIONS of an env file, and the flags and variables of a script', () => {
  const { cwd, digestry } = project({
    '.env': 'NODE_OPTIONS="--require ./setup.js"',
    'setup.js': "console.log('set up')",
    'app.js': 'console.log(process.argv.slice(2), process.env.word)',
  });
  const env = { ...ENV, word: 'kept' };
  for (const flags of [['--env-file=.env'], ['--env-file', '.env']]) {
    const args = [...flags, '--no-warnings', 'app.js', '--permission', 'admin'];
    const { stdout } = attempt('node', args, { cwd, env });
    assert.match(stdout, /^set up\n.*kept/);
    assert.equal(digestry([...RUN, 'node', ...args], { env }).stdout, stdout);
  }
});

testInEachNode('a worker may copy an environment that has flags for the whole process', (node) => {
  const { cwd } = project({
    'try.js': TRY_MD5,
    'app.js': "new (require('worker_threads').Worker)('./try.js', { env: { ...process.env } })",
  });
  const env = { ...ENV, DIGESTRY_CONFIG: 'deny.json', NODE_OPTIONS: '--use-openssl-ca' };
  const { stdout } = attempt(node, ['--import', 'digestry/register', 'app.js'], { cwd, env });
  assert.equal(stdout, 'ERR_POLICY_DENIED\n');
});

test('run starts nothing under a bad file, or without one', () => {
  const { digestry } = project({ 'deny.json': { polcy: {} } });
  for (const args of [RUN, ['run', '--']]) {
    const { status, stdout } = digestry([...args, 'echo', 'started']);
    assert.deepEqual([status, stdout], [2, '']);
  }
});

test('run passes on the standard streams, the exit status and a fatal signal', () => {
  const { digestry } = project();
  const { status, stdout } = digestry([...RUN, 'sh', '-c', 'cat; exit 7'], { input: 'abc' });
  assert.deepEqual([status, stdout], [7, 'abc']);
  for (const signal of ['TERM', 'KILL', 'PIPE'])
    assert.equal(digestry([...RUN, 'sh', '-c', `kill -${signal} $$`]).signal, `SIG${signal}`);
  assert.equal(digestry([...RUN, 'no-such-command']).status, 127);
});

for (const signal of ['SIGTERM', 'SIGUSR1']) {
  test(`run forwards ${signal} to the command`, async () => {
    const server = `process.on('${signal}', () => process.exit(5)); setTimeout(() => {}, 20000); console.log()`;
    const child = spawn('digestry', [...RUN, 'node', '-e', server], { cwd: project().cwd, env: ENV });
    await once(child.stdout, 'data');
    child.kill(signal);
    assert.deepEqual(await once(child, 'exit'), [5, null]);
  });
}

test("run leaves a script's own --permission argument alone", () => {
  const { digestry } = project({ 'try.js': TRY_MD5 });
  assert.equal(digestry([...RUN, 'sh', '-c', 'node try.js --permission']).stdout, 'ERR_POLICY_DENIED\n');
});

testInEachNode('a worker starts, and is configured, beside flags that only a process accepts', (node) => {
  const { cwd } = project({
    'app.js': `new (require('worker_threads').Worker)(${JSON.stringify(TRY_MD5)}, { eval: true })`,
  });
  const env = { ...ENV, DIGESTRY_CONFIG: 'deny.json', NODE_OPTIONS: '--openssl-legacy-provider' };
  const flags = ['--title', 'shop', '--max-old-space-size=512', '--import', 'digestry/register'];
  const { stdout, stderr } = attempt(node, [...flags, 'app.js'], { cwd, env });
  assert.equal(stdout, 'ERR_POLICY_DENIED\n', stderr);
});

for (const [kind, command] of Object.entries({
  'the command': ['env', '-i', process.execPath, '-p', '"started"'],
  'a child': [
    'node',
    '-e',
    `child_process.execFileSync('env', ['-u', 'NODE_OPTIONS', process.execPath, '-p', '"started"'], { stdio: 'inherit' })`,
  ],
  "a script's process": ['sh', '-c', `PATH="$PATH" sh permission.sh`],
})) {
  test(`if the file cannot reach ${kind}, enforce mode refuses and warn mode warns`, () => {
    const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '' : 'experimental-';
    const { digestry } = project({ 'permission.sh': `node --${flag}permission -p '"started"'` });
    const refused = digestry([...RUN, ...command]);
    const warned = digestry(['run', '--config', 'warn.json', '--', ...command]);
    assert.deepEqual([refused.status, refused.stdout], [1, '']);
    assert.deepEqual([warned.status, warned.stdout], [0, 'started\n']);
    for (const { stderr } of [refused, warned]) assert.match(stderr, /\.json cannot be applied to/);
  });
}

test('harmless shell lines run as they do without Digestry', () => {
  const lines = [
    'echo "Tidy up; sudo is gone"',
    'echo "what to do su casa"',
    'node --no-warnings tool --permission',
    'node -p "\' --permission \'"',
  ];
  const { cwd, digestry } = project({
    tool: 'console.log(process.argv[2])',
    'app.js': `for (const line of ${JSON.stringify(lines)}) require('child_process').execSync(line, { stdio: 'inherit' })`,
  });
  const expected = attempt('node', ['app.js'], { cwd }).stdout;
  const { status, stdout, stderr } = digestry([...RUN, 'node', 'app.js']);
  assert.deepEqual([status, stdout, stderr], [0, expected, '']);
  assert.equal(digestry(['audit', '--deny', 'broken', '--', 'node', 'app.js']).status, 0);
});

test('a command that only might escape the file runs, with a warning', () => {
  const child = "child_process.execSync('env -i echo started', { stdio: 'inherit' })";
  for (const command of [
    ['env', '-i', 'echo', 'started'],
    ['node', '-e', child],
  ]) {
    const { status, stdout, stderr } = project().digestry([...RUN, ...command]);
    assert.deepEqual([status, stdout], [0, 'started\n']);
    assert.match(stderr, /deny\.json may not reach/);
  }
});

testInEachNode('inherited options of a worker or a child mean what they do without Digestry', (node) => {
  const { cwd, digestry } = project({
    'app.js': `const env = Object.create({ word: 'inherited' });
      const print = 'console.log(require("worker_threads").workerData, process.env.word)';
      console.log(require('child_process').execSync('echo $word', Object.create({ env })).toString());
      new (require('worker_threads').Worker)(print, Object.create({ eval: true, workerData: 7, env }));`,
  });
  const { stdout } = attempt(node, ['app.js'], { cwd });
  assert.match(stdout, /^7 /m);
  assert.equal(digestry([...RUN, node, 'app.js']).stdout, stdout);
});

test('a program runs under the file that its audit wrote, and a new use then fails', () => {
  const { cwd, digestry } = project({
    'node_modules/zeta/package.json': { name: 'zeta' },
    'node_modules/zeta/index.js': `require('crypto').createHash('sha1'); ${MD5}`,
    'app.js': `require('zeta'); require('crypto').pbkdf2Sync('a', 'b', 1, 8, 'md5'); require('digestry').hash('CRC-32', '');
      require('crypto').createHash('md5', { usedForSecurity: false });`,
    'new.js': MD5,
  });
  const write = ['audit', '--deny', 'broken', '--write-config', 'new.json', '--'];
  assert.equal(digestry([...write, 'node', 'app.js']).status, 0);
  const { $schema, ...file } = JSON.parse(readFileSync(join(cwd, 'new.json'), 'utf8'));
  assert.ok(existsSync(join(cwd, $schema)));
  assert.deepEqual(file, {
    policy,
    exceptions: [
      { package: 'shop', allow: ['CRC-32', 'PBKDF2-MD5'] },
      { package: 'zeta', allow: ['MD5', 'SHA-1'] },
    ],
  });
  const statusOf = (name, script) => digestry([name, '--config', 'new.json', '--', 'node', script]).status;
  for (const name of ['run', 'audit'])
    assert.deepEqual([statusOf(name, 'app.js'), statusOf(name, 'new.js')], [0, 1]);
  const again = digestry([...write, 'echo', 'started']);
  assert.deepEqual([again.status, again.stdout], [2, '']);
});

test('audit --config changes nothing in the program, and fails an incomplete audit', () => {
  const { digestry } = project();
  const audit = ['audit', '--config', 'deny.json', '--'];
  assert.equal(digestry([...audit, 'node', '-e', TRY_MD5]).stdout, 'computed\n');
  assert.equal(digestry([...audit, 'true']).status, 1);
});

test('sum and verify report a denied algorithm in one line', () => {
  const { digestry } = project();
  for (const args of [
    ['sum', '-a', 'md5', 'deny.json'],
    ['verify', 'deny.json', '900150983cd24fb0d6963f7d28e17f72'],
  ]) {
    const { status, stderr } = digestry([...args, '--config', 'deny.json']);
    assert.equal(status, 2);
    assert.match(stderr, /^digestry: This command uses MD5, which the policy denies .*\n$/);
  }
});

test('sum obeys DIGESTRY_CONFIG, and audit leaves the variable to the program', () => {
  const { digestry } = project();
  const options = { env: { ...ENV, DIGESTRY_CONFIG: 'deny.json' } };
  assert.match(digestry(['sum', '-a', 'md5', 'deny.json'], options).stderr, /add \{ "allow": \["MD5"\] \}/);
  assert.equal(digestry(['audit', '--', 'node', '-e', MD5], options).status, 0);
});
