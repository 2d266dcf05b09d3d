// Starts twelve calls of each kind at once, all with the same AbortSignal.
const { hashAsync } = require('digestry');
const { deriveKeyAsync } = require('digestry/kdf');
const { hashDirectory, hashFile, hashFiles } = require('digestry/node');
const { hashPassword } = require('digestry/passwords');
const { hashStream } = require('digestry/streams');
const assert = require('node:assert/strict');
const { getEventListeners } = require('node:events');
const { createReadStream } = require('node:fs');
const { join } = require('node:path');
const { Readable } = require('node:stream');

process.on('warning', (warning) => assert.fail(warning));

const CALLS = [
  (signal) => hashAsync('SHA-256', Buffer.alloc(1024 * 1024), { signal }),
  (signal) => hashStream('MD5', createReadStream(__filename), { signal }),
  (signal) => hashFile('MD5', __filename, { signal }),
  (signal) => Readable.from(hashFiles('MD5', [__filename, __filename], { signal })).toArray(),
  (signal) => hashDirectory('MD5', join(__dirname, 'libraries'), { signal }),
  (signal) =>
    deriveKeyAsync('PBKDF2-SHA-1', 'password', { salt: 'salt', iterations: 9, length: 20 }, { signal }),
  (signal) => hashPassword('secret', { signal }),
];
const startAll = (signal) => CALLS.flatMap((call) => Array.from({ length: 12 }, () => call(signal)));

async function main() {
  const controller = new AbortController();
  await Promise.all(startAll(controller.signal));
  await new Promise(setImmediate);
  assert.equal(getEventListeners(controller.signal, 'abort').length, 0);

  const outcomes = Promise.allSettled(startAll(controller.signal));
  controller.abort();
  for (const { reason } of await outcomes) assert.equal(reason, controller.signal.reason);
  console.log('finished');
}

void main();
