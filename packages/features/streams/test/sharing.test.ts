import { DigestInputStream } from 'digestry/node';
import { hashStream } from 'digestry/streams';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTask } from 'node:timers/promises';
import { failsWith, MD5_ABC, pattern } from 'test-support/samples';

const MIB = 1024 * 1024;
const md5 = (bytes) => createHash('md5').update(bytes).digest('hex');
const hexOf = async (source, options) => (await hashStream('MD5', source, options)).hex;

const CHUNKS = Array.from({ length: 10 }, (_, i) => Buffer.alloc(20_000, `é${i}`));
const ALL = Buffer.concat(CHUNKS);

function sourceOf(chunks, defer = setImmediate) {
  const left = [...chunks];
  const source = new Readable({ read: () => defer(() => source.push(left.shift() ?? null)) });
  return source;
}

async function turns(count) {
  for (let i = 0; i < count; i++) await nextTask();
}

const mebibytes = (count, defer) => sourceOf(Array(count).fill(Buffer.alloc(MIB)), defer);

describe('a Node stream that other code reads too', () => {
  it('gives buffer() every byte', async () => {
    const source = sourceOf(CHUNKS);
    const [bytes, hex] = await Promise.all([buffer(source), hexOf(source)]);
    expect(md5(bytes)).toBe(md5(ALL));
    expect(hex).toBe(md5(ALL));
  });

  it('is neither read nor resumed while a handler has it paused', async () => {
    const source = sourceOf(CHUNKS);
    const hex = hexOf(source);
    await once(
      source.on('data', () => source.pause()),
      'pause',
    );
    const resume = jest.spyOn(source, 'resume');
    await turns(20);
    expect(resume).not.toHaveBeenCalled();
    source.removeAllListeners('data');
    expect(await hex).toBe(md5(ALL));
  });

  it('is refused if an iterator has taken a chunk already', async () => {
    const source = sourceOf(CHUNKS, (push) => push());
    const bytes = buffer(source);
    await expect(hexOf(source)).rejects.toEqual(failsWith('ERR_INVALID_ARGUMENT', /already being read/));
    expect(md5(await bytes)).toBe(md5(ALL));
  });

  it('is hashed without a queue when the other reader takes it all in one tick', async () => {
    const source = mebibytes(80, (push) => push());
    const hex = hexOf(source);
    source.on('data', () => {});
    expect(await hex).toBe(md5(Buffer.alloc(80 * MIB)));
  });

  it.each(['utf8', 'hex', 'utf16le'])('counts text that is pushed back as %s once', async (encoding) => {
    const source = sourceOf(CHUNKS);
    const hex = hexOf(source);
    source.prependOnceListener('data', (chunk) =>
      source.pause().unshift(chunk.toString(encoding, 1, 9), encoding),
    );
    source.resume();
    expect(await hex).toBe(md5(ALL));
  });

  it('counts what is pushed back into a flowing stream once', async () => {
    const source = new PassThrough();
    const hex = hexOf(source);
    await once(
      source.on('data', () => {}),
      'resume',
    );
    source.write('ab');
    await nextTask();
    source.unshift('ab');
    source.end('c');
    expect(await hex).toBe(MD5_ABC);
  });

  it('stays open for the other reader when the hashing is aborted', async () => {
    const [source, controller] = [sourceOf(CHUNKS), new AbortController()];
    const hex = hexOf(source, { signal: controller.signal, onProgress: () => controller.abort() });
    const bytes = buffer(source);
    await expect(hex).rejects.toHaveProperty('name', 'AbortError');
    expect(md5(await bytes)).toBe(md5(ALL));
  });

  it('is refused, and left to the other reader, when that one sets an encoding', async () => {
    const source = sourceOf(CHUNKS);
    const hex = hexOf(source);
    const text = source.setEncoding('utf8').toArray();
    await expect(hex).rejects.toEqual(failsWith('ERR_INVALID_ARGUMENT', /decodes/));
    expect((await text).join('')).toBe(String(ALL));
  });

  it("waits for a 'readable' listener that starts late, which gets every byte", async () => {
    const source = sourceOf(CHUNKS).on('readable', () => {});
    const hexes = Promise.all([hexOf(source), hexOf(source)]);
    await turns(20);
    expect(source.readableDidRead).toBe(false);
    expect(md5(await buffer(source))).toBe(md5(ALL));
    expect(await hexes).toEqual([md5(ALL), md5(ALL)]);
  });

  it("is read to its end once an idle 'readable' listener is removed", async () => {
    const idle = () => {};
    const source = sourceOf(CHUNKS).on('readable', idle);
    const hex = hexOf(source);
    await turns(20);
    source.off('readable', idle);
    expect(await hex).toBe(md5(ALL));
  });

  it('is held back by a DigestInputStream that is behind', async () => {
    const source = mebibytes(20);
    const input = new DigestInputStream('MD5', source);
    let chunksSeen = 0;
    source.on('data', () => chunksSeen++);
    await once(input, 'readable');
    await turns(50);
    expect(chunksSeen).toBeLessThan(5);
    expect((await input.resume().result).hex).toBe(md5(Buffer.alloc(20 * MIB)));
  });

  it('fails a DigestInputStream that an iterator leaves 64 MiB behind, and not the iterator', async () => {
    const source = mebibytes(70);
    const { result } = new DigestInputStream('MD5', source);
    expect((await buffer(source)).length).toBe(70 * MIB);
    await expect(result).rejects.toEqual(failsWith('ERR_LIMIT_EXCEEDED'));
  });
});

describe('a reader that stalls', () => {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());

  const HASHERS = {
    hashStream: hexOf,
    DigestInputStream: async (source) => (await new DigestInputStream('MD5', source).resume().result).hex,
  };
  /** Each reader stalls at once, and returns a function that reads the rest. */
  const READERS = {
    'a pipe': (source) => {
      const copy = source.pipe(new PassThrough());
      return () => buffer(copy);
    },
    'an iterator': (source) => {
      const iterator = source[Symbol.asyncIterator]();
      const first = iterator.next();
      return async () => Buffer.concat([(await first).value, await buffer(iterator)]);
    },
    "a 'readable' listener": (source) => {
      source.on('readable', () => {});
      return () => buffer(source);
    },
  };
  const MANY = Array(10).fill(CHUNKS).flat();

  async function stall(read, hash, isBehindTransform) {
    let chunksRead = 0;
    const origin = sourceOf(MANY, (push) => void nextTask().then(() => (chunksRead++, push())));
    const source = isBehindTransform ? origin.pipe(new PassThrough()) : origin;
    const hex = hash?.(source);
    const readRest = read(source);
    for (let minute = 0; minute < 3; minute++) {
      await turns(20);
      jest.advanceTimersByTime(60_000);
    }
    return { chunksRead, bytes: await readRest(), hex: await hex };
  }

  for (const [reader, read] of Object.entries(READERS)) {
    for (const [hasher, hash] of Object.entries(HASHERS)) {
      it.each([false, true])(`${reader} holds ${hasher} back (behind a transform: %s)`, async (isBehind) => {
        const alone = await stall(read, undefined, isBehind);
        const beside = await stall(read, hash, isBehind);
        expect(alone.chunksRead).toBeLessThan(30);
        expect(beside.chunksRead).toBeLessThanOrEqual(alone.chunksRead);
        expect([beside.hex, md5(beside.bytes)]).toEqual(Array(2).fill(md5(Buffer.concat(MANY))));
      });
    }
  }

  it('lets the hash finish when its sink is destroyed', async () => {
    const [source, sink] = [sourceOf(CHUNKS, (push) => push()), new Writable({ write() {} })];
    const hex = hexOf(source);
    source.pipe(sink);
    await turns(20);
    sink.destroy();
    expect(await hex).toBe(md5(ALL));
  });

  it('does not keep a signal from ending the wait', async () => {
    const [source, controller] = [sourceOf(CHUNKS, (push) => push()), new AbortController()];
    const hex = hexOf(source, { signal: controller.signal });
    const copy = source.pipe(new PassThrough());
    await turns(20);
    controller.abort();
    await expect(hex).rejects.toHaveProperty('name', 'AbortError');
    expect(md5(await buffer(copy))).toBe(md5(ALL));
  });
});

describe('a source that does not end normally', () => {
  it('is rejected if it fails to close', async () => {
    const source = new Readable({
      read: () => source.push(null),
      destroy: (_, done) => done(new Error('EIO')),
    });
    await expect(hexOf(source)).rejects.toThrow('EIO');
  });

  it("is rejected if it says that it was aborted, though it emits 'end'", async () => {
    const source = Object.assign(new PassThrough(), { aborted: true }).end('abc');
    await expect(hexOf(source)).rejects.toHaveProperty('code', 'ERR_STREAM_PREMATURE_CLOSE');
  });
});

it('a Blob without stream() is read in slices', async () => {
  const bytes = pattern(2.5 * MIB);
  const blob = new Blob([bytes]);
  expect(await hexOf({ size: blob.size, slice: (start, end) => blob.slice(start, end) })).toBe(md5(bytes));
});
