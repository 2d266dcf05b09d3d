// Uses MD5 through uuid: twice here, once in a child process, and once in a worker that is then killed.
const { execFileSync } = require('node:child_process');
const { Worker } = require('node:worker_threads');

const code = "require('uuid').v3('a secret', require('uuid').v3.DNS)";
for (let i = 0; i < 2; i++) require('uuid').v3('a secret', require('uuid').v3.DNS);
execFileSync(process.execPath, ['-e', code]);
const worker = new Worker(`${code}; require('worker_threads').parentPort.postMessage(0); for (;;);`, {
  eval: true,
  execArgv: [],
});
worker.on('message', () => worker.terminate());
for (const name of ['md4', 'a secret']) {
  try {
    require('node:crypto').createHmac(name, 'sha256');
  } catch {
    console.log('refused');
  }
}
