import { createContentDigest, createIntegrity, verifyIntegrity } from 'digestry/http';
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import ssri from 'ssri';

for (const algorithms of [['sha256'], ['sha384'], ['sha256', 'sha512']]) {
  assert.ok(ssri.checkData('abc', createIntegrity(algorithms, 'abc'), { strict: true }));
  const theirs = ssri.fromData('abc', { algorithms, options: ['some', 'options'] }).toString({ sep: '\n' });
  assert.equal(verifyIntegrity('abc', theirs).hex, ssri.parse(theirs)[algorithms.at(-1)][0].hexDigest());
  assert.throws(() => verifyIntegrity('abd', theirs), { code: 'ERR_DIGEST_MISMATCH' });
}

const server = createServer(({ url }, response) =>
  response.setHeader('content-digest', createContentDigest('SHA-256', 'abc')).end(url.slice(1)),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
const folder = mkdtempSync('downloads-');
const download = (body, ...integrity) =>
  promisify(execFile)('node', [
    'examples/download.js',
    `http://127.0.0.1:${server.address().port}/${body}`,
    `${folder}/file`,
    ...integrity,
  ]);

await assert.rejects(download('abd'), { stderr: /not the expected/ });
await assert.rejects(download('abc', createIntegrity('SHA-256', 'abd')), { stderr: /not the expected/ });
assert.deepEqual(readdirSync(folder), []);
await download('abc');
assert.equal(readFileSync(`${folder}/file`, 'utf8'), 'abc');
server.close();
