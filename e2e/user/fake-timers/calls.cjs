// Makes the calls that yield to the event loop. None of them may wait for a timer.
const assert = require('node:assert/strict');
const crypto = require('node:crypto');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Readable } = require('node:stream');

const BYTES = Buffer.alloc(8 * 1024 * 1024, 'abc');
const MD5 = crypto.createHash('md5').update(BYTES).digest('hex');

/** `load` imports an entry point of Digestry. */
module.exports = async function checkCalls(load) {
  const { hashAsync } = await load('digestry');
  const { hashStream } = await load('digestry/streams');
  const { DigestInputStream, hashDirectory, hashFile, hashFiles, verifyChecksums } =
    await load('digestry/node');
  const { deriveKeyAsync } = await load('digestry/kdf');
  const { hashPassword, verifyPassword } = await load('digestry/passwords');
  const cwd = fs.mkdtempSync(join(tmpdir(), 'fake-timers-'));
  try {
    const paths = ['a', 'b', 'c'].map((name) => join(cwd, name));
    for (const path of paths) fs.writeFileSync(path, BYTES);
    const onProgress = () => {};

    assert.equal((await hashAsync('MD5', BYTES, { provider: 'md' })).hex, MD5);
    assert.equal((await hashStream('MD5', Readable.from([BYTES]))).hex, MD5);
    assert.equal(
      (await new DigestInputStream('MD5', fs.createReadStream(paths[0])).resume().result).hex,
      MD5,
    );
    assert.equal((await hashFile(['MD5', 'SHA-1'], paths[0], { onProgress }))[0].hex, MD5);
    const hexes = [];
    for await (const { digest } of hashFiles('MD5', paths, { onProgress })) hexes.push(digest.hex);
    assert.deepEqual(hexes, [MD5, MD5, MD5]);
    assert.match((await hashDirectory('MD5', cwd)).hex, /^[\da-f]{32}$/);
    fs.writeFileSync(join(cwd, 'SUMS'), `${MD5}  a\n${MD5}  b\n`);
    assert.equal((await verifyChecksums(join(cwd, 'SUMS'), { cwd })).verified, 2);

    const parameters = { salt: 'salt', iterations: 2, length: 20 };
    const key = await deriveKeyAsync('PBKDF2-SHA-1', 'password', parameters, { provider: 'kdf' });
    // RFC 6070, the second case.
    assert.equal(Buffer.from(key).toString('hex'), 'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957');
    assert.equal(await verifyPassword('secret', await hashPassword('secret')), true);
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
};
