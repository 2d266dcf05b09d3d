import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { uploadServer } from './examples/upload-server.js';

const SHA256_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
const folder = mkdtempSync('uploads-');
const server = uploadServer(folder).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}`;
const put = (body, sha256) => fetch(url, { method: 'PUT', body, headers: sha256 && { 'x-sha256': sha256 } });

assert.equal((await put('abd', SHA256_ABC)).status, 400);
assert.equal((await put('abc', 'nonsense')).status, 400);
const cut = request(url, { method: 'PUT' }).on('error', () => {});
cut.write('a');
while (readdirSync(folder).length === 0) await sleep(5);
cut.destroy();
while (readdirSync(folder).length > 0) await sleep(5);

assert.deepEqual(await (await put('abc', SHA256_ABC)).json(), { sha256: SHA256_ABC, size: 3 });
assert.equal(readFileSync(`${folder}/${SHA256_ABC}`, 'utf8'), 'abc');
server.close();
