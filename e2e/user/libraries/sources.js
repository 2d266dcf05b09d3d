import OldAbortController from 'abort-controller';
import { DigestInputStream, hashDirectory, hashFile } from 'digestry/node';
import { hashStream } from 'digestry/streams';
import OtherBlob from 'fetch-blob';
import FormData from 'form-data';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import * as polyfill from 'web-streams-polyfill';
import { ALL, CHUNKS, closedBy, md5, REFUSED, slowWriter } from './common.js';
import { LIBRARIES } from './streams.js';

const hexOf = async (source, options) => (await hashStream('MD5', source, options)).hex;

for (const [name, make] of Object.entries(LIBRARIES)) {
  const filled = (chunks = CHUNKS, stream = make()) => (
    chunks.forEach((chunk) => stream.write(chunk)),
    stream
  );
  const whole = () => {
    const stream = filled();
    stream.end();
    return stream;
  };
  async function trickle(stream) {
    for (const chunk of CHUNKS) await sleep(1, stream.write(chunk));
    stream.end();
  }

  describe(`a source of ${name}`, { timeout: 10_000 }, () => {
    it('is hashed completely if it is unread', async () => assert.equal(await hexOf(whole()), md5(ALL)));

    it('can be hashed by two calls at once while data arrives slowly', async () => {
      const stream = make();
      const [first, second] = await Promise.all([hexOf(stream), hexOf(stream), trickle(stream)]);
      assert.equal(first, md5(ALL));
      assert.equal(second, md5(ALL));
    });

    it('is rejected if it has already ended', async () => {
      const stream = whole();
      await Promise.all([once(stream, 'end'), stream.resume()]);
      await assert.rejects(hexOf(stream), REFUSED);
    });

    it('is rejected if it is flowing and has already emitted a chunk', async () => {
      const stream = filled(['lost']);
      await sleep(2, stream.resume());
      await assert.rejects(hexOf(stream), REFUSED);
    });

    it('is rejected if a stalled pipe has consumed part of it', async () => {
      const stream = whole();
      stream.pipe(LIBRARIES['node:stream']());
      await sleep(2);
      await assert.rejects(hexOf(stream), REFUSED);
    });

    it('delivers every byte to both the hash and a slow pipe', async () => {
      const [stream, writer] = [make(), slowWriter()];
      const hex = hexOf(stream);
      await Promise.all([once(stream.pipe(writer), 'finish'), trickle(stream)]);
      assert.equal(await hex, md5(ALL));
      assert.deepEqual(writer.bytes(), ALL);
    });

    it('loses nothing if it is piped elsewhere before its DigestInputStream is read', async () => {
      const [stream, writer] = [whole(), slowWriter()];
      const input = new DigestInputStream('MD5', stream);
      await once(stream.pipe(writer), 'finish');
      assert.deepEqual(await buffer(input), ALL);
      assert.equal((await input.result).hex, md5(ALL));
      assert.deepEqual(writer.bytes(), ALL);
    });

    it('is hashed from its current position after an explicit read()', async () => {
      const stream = whole();
      await sleep(2);
      const { length } = stream.read(4);
      assert.equal(await hexOf(stream), md5(ALL.subarray(length)));
    });

    it('is rejected if it decodes its bytes to text', async () => {
      const stream = name === 'minipass' ? new (make().constructor)({ encoding: 'utf8' }) : make();
      if (name !== 'minipass') stream.setEncoding('utf8');
      stream.end(Buffer.of(0xff));
      await assert.rejects(hexOf(stream), REFUSED);
    });

    for (const error of [new Error('disk'), undefined]) {
      it(`fails the hash if it is destroyed midway with ${error}`, async () => {
        const stream = filled();
        setTimeout(() => stream.destroy(error), 2);
        await assert.rejects(hexOf(stream), closedBy(error));
      });
    }

    it('is rejected if it was already destroyed', async () => {
      const stream = filled();
      await sleep(2, stream.destroy());
      await assert.rejects(hexOf(stream));
    });

    it('stops being hashed when the signal is aborted', async () => {
      const controller = new OldAbortController();
      setTimeout(() => controller.abort(), 2);
      await assert.rejects(hexOf(filled(), { signal: controller.signal }), { name: 'AbortError' });
    });
  });
}

describe('a Node stream', { timeout: 10_000 }, () => {
  const bytes = () => Readable.from(CHUNKS, { objectMode: false });

  it('is hashed completely if it was piped in the same tick, even after read() and unshift()', async () => {
    for (const stream of [bytes(), LIBRARIES['through2 4']().end(ALL)]) {
      await once(stream, 'readable');
      stream.unshift(stream.read(4));
      await sleep(1);
      stream.pipe(slowWriter());
      assert.equal(await hexOf(stream), md5(ALL));
    }
  });

  it("is hashed once an idle 'readable' listener is removed", async () => {
    const stream = bytes().on('readable', () => {});
    const hex = hexOf(stream);
    await sleep(2);
    stream.removeAllListeners('readable');
    assert.equal(await hex, md5(ALL));
  });

  it('is still hashed after another destination is unpiped', async () => {
    const [stream, writer] = [LIBRARIES['node:stream'](), slowWriter()];
    const hex = hexOf(stream);
    stream.pipe(writer);
    await sleep(2, stream.write('a'));
    stream.unpipe(writer).end('bc');
    assert.equal(await hex, md5('abc'));
  });

  const OTHER_READERS = {
    'unshifts what it has read': (stream) =>
      stream.once('readable', () => stream.unshift(stream.read(4) ?? '')),
    'pauses it and never resumes': (stream) => stream.once('data', () => stream.pause()),
    'is a readline that is closed': (stream) => {
      const lines = createInterface({ input: stream }).once('line', () => lines.close());
    },
    'is a pipe that is read late': (stream) => sleep(20, stream.pipe(new PassThrough())).then(buffer),
    'removes all listeners': (stream) => stream.once('data', () => stream.removeAllListeners('data')),
  };
  for (const [what, share] of Object.entries(OTHER_READERS)) {
    it(`is hashed whole beside a reader that ${what}`, async () => {
      const stream = bytes();
      const hex = hexOf(stream);
      share(stream);
      assert.equal(await hex, md5(ALL));
    });
  }

  it('that is a request is hashed whole, though the server has answered', async (context) => {
    const server = createServer().listen(0, '127.0.0.1');
    context.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const client = request({ host: '127.0.0.1', port: server.address().port, method: 'PUT' }).on(
      'error',
      () => {},
    );
    for (const letter of 'abcde') client.write(letter);
    const [incoming, response] = await once(server, 'request');
    await sleep(20);
    const hex = hexOf(incoming);
    response.end();
    client.end('f');
    assert.equal(await hex, md5('abcdef'));
  });

  it('may reuse its memory, as it may with createHash', async () => {
    const [memory, left] = [Buffer.alloc(CHUNKS[0].length), [...CHUNKS]];
    const stream = new Readable({
      read() {
        const chunk = left.shift();
        chunk?.copy(memory);
        setImmediate(() => stream.push(chunk ? memory : null));
      },
    });
    assert.equal(await hexOf(stream), md5(ALL));
  });
});

for (const [name, { ReadableStream, WritableStream }] of Object.entries({ standard: globalThis, polyfill })) {
  describe(`a ${name} web stream`, () => {
    it('is hashed completely if it is unread', async () =>
      assert.equal(await hexOf(ReadableStream.from(CHUNKS)), md5(ALL)));

    it('is rejected if it is consumed, cancelled or locked', async () => {
      for (const use of [(s) => s.pipeTo(new WritableStream()), (s) => s.cancel(), (s) => s.getReader()]) {
        const stream = ReadableStream.from(CHUNKS);
        await use(stream);
        await assert.rejects(hexOf(stream), REFUSED);
      }
    });

    it('is hashed from its current position after a reader is released', async () => {
      const stream = ReadableStream.from(['x', 'abc']);
      const reader = stream.getReader();
      await reader.read();
      reader.releaseLock();
      assert.equal(await hexOf(stream), md5('abc'));
    });
  });
}

it('a generator can be hashed only once', async () => {
  const generator = CHUNKS.values();
  const first = hexOf(generator);
  await assert.rejects(hexOf(generator), REFUSED);
  assert.equal(await first, md5(ALL));
  await assert.rejects(hexOf(generator), REFUSED);
});

it("other libraries' Blobs are read whole", async () => {
  assert.equal(await hexOf(new OtherBlob(CHUNKS)), md5(ALL));
  assert.equal(await hexOf({ size: ALL.length, stream: () => Readable.from(CHUNKS) }), md5(ALL));
  await assert.rejects(hexOf({ size: ALL.length + 1, stream: () => Readable.from(CHUNKS) }), REFUSED);
});

it('hashFile and hashDirectory accept a signal from the abort-controller package', async () => {
  const controller = new OldAbortController();
  const { signal } = controller;
  const calls = [
    () => hashFile('MD5', import.meta.filename, { signal }),
    () => hashDirectory('MD5', import.meta.dirname, { signal }),
  ];
  for (const call of calls) assert.match((await call()).hex, /^[\da-f]{32}$/);
  controller.abort();
  for (const call of calls) await assert.rejects(call(), { name: 'AbortError' });
});

describe('a form-data stream', () => {
  function newForm() {
    const form = new FormData();
    form.append('field', 'value');
    form.append('file', Readable.from(CHUNKS), 'file.bin');
    return form;
  }

  it('is hashed whole beside a pipe that is added later', async () => {
    const form = newForm();
    const digest = hexOf(form);
    const sent = await buffer(form.pipe(new PassThrough()));
    assert.ok(sent.includes(ALL));
    assert.equal(await digest, md5(sent));
  });

  it('is rejected once a pipe has taken its first chunks', async () => {
    const form = newForm();
    const sent = buffer(form.pipe(new PassThrough()));
    await assert.rejects(hexOf(form), REFUSED);
    assert.ok((await sent).includes(ALL));
  });
});
