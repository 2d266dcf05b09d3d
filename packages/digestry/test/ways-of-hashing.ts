// Every public way of computing something with SHA-256. `signal`, `source` and `path` may be made to fail.
import { hash, hashAsync, hashFunction, hashMany, Mac, mac, macAsync, MessageDigest } from 'digestry';
import { createHash as createDropIn, interceptCrypto } from 'digestry/crypto';
import { createIntegrity, digestBody } from 'digestry/http';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import {
  DigestInputStream,
  DigestOutputStream,
  DigestTransform,
  hashDirectory,
  hashFile,
  hashFiles,
  hashFileSync,
} from 'digestry/node';
import { DigestTransformStream, hashStream } from 'digestry/streams';
import crypto from 'node:crypto';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { folderWith } from 'test-support/folders';

const { subtle } = crypto.webcrypto;
const BYTES = Buffer.from('abc');
const discard = () => new Writable({ write: (_chunk, _encoding, done) => done() });
const HMAC = { name: 'HMAC', hash: 'SHA-256' };
const earlyKey = subtle.importKey('raw', BYTES, HMAC, false, ['sign']);

export const FOLDER = folderWith({ short: 'abc', long: 'x'.repeat(1_200_000) });

const intercepted = (call) => async (context) => {
  const interception = interceptCrypto({ subtle: true });
  try {
    return await call(context);
  } finally {
    interception.remove();
  }
};

function disposing(instance, use) {
  try {
    return use(instance);
  } finally {
    instance[Symbol.dispose]();
  }
}

const throughPipeline = (create) => async (context) => {
  const stream = create();
  const rest = stream instanceof Readable ? [discard()] : [];
  await pipeline(Readable.from(context.source()), stream, ...rest, { signal: context.signal });
};

export const WAYS = {
  hash: () => hash('SHA-256', 'abc'),
  'hash of an ArrayBuffer, twice over': () => hash('SHA-256', new ArrayBuffer(3), { redigest: 1 }),
  'hash of a list': () => hash(['MD5', 'SHA-256'], 'abc'),
  hashMany: () => hashMany('SHA-256', ['a', 'b']),
  hashFunction: () => hashFunction('SHA-256', { output: 'base64' })('abc'),
  hashAsync: ({ signal }) => hashAsync('SHA-256', new Uint8Array(600_000), { signal }),
  'a concatenation': () => hash('MD5+SHA-256', 'abc'),
  COMPOUND: () => hash('COMPOUND1024', 'abc'),
  mac: () => mac('HMAC-SHA-256', 'k'.repeat(100), 'abc'),
  macAsync: ({ signal }) => macAsync('HMAC-SHA-256', 'key', 'abc', { signal }),
  MessageDigest: () => disposing(MessageDigest.getInstance('SHA-256'), (digest) => digest.update('a').peek()),
  Mac: () => disposing(Mac.getInstance('HMAC-SHA-256', 'key'), (one) => one.update('a').digest()),
  deriveKey: () => deriveKey('HKDF-SHA-256', 'secret'),
  deriveKeyAsync: ({ signal }) =>
    deriveKeyAsync('PBKDF2-SHA-256', 'secret', { salt: 's', iterations: 2 }, { signal }),
  hashStream: ({ source, signal }) => hashStream(['MD5', 'SHA-256'], source(), { signal }),
  DigestTransform: throughPipeline(() => new DigestTransform(['MD5', 'SHA-256'])),
  DigestOutputStream: throughPipeline(() => new DigestOutputStream('SHA-256')),
  DigestInputStream: ({ source, signal }) =>
    pipeline(new DigestInputStream('SHA-256', source()), discard(), { signal }),
  async DigestTransformStream({ source, signal }) {
    const stream = new DigestTransformStream('SHA-256');
    await Promise.allSettled([
      ReadableStream.from(source()).pipeThrough(stream).pipeTo(new WritableStream(), { signal }),
    ]);
    return stream.result;
  },
  digestBody: ({ source }) =>
    digestBody('SHA-256', new Response(ReadableStream.from(source()))).message.text(),
  createIntegrity: () => createIntegrity('SHA-256', 'abc'),
  hashFile: ({ path, signal }) => hashFile(['MD5', 'SHA-256'], path, { signal, cache: new Map() }),
  hashFileSync: ({ path, signal }) => hashFileSync('SHA-256', path, { signal }),
  async hashFiles({ path, signal }) {
    const paths = [path, `${FOLDER}/short`, '/dev/null'];
    for await (const { error } of hashFiles('SHA-256', paths, { signal, concurrency: 1 }))
      if (error) throw error;
  },
  hashDirectory: ({ signal }) => hashDirectory(['MD5', 'SHA-256'], FOLDER, { signal, concurrency: 1 }),
  'the drop-in createHash': () => createDropIn('sha256').update('abc').digest(),
  createHash: intercepted(() => crypto.createHash('RSA-SHA256').update('abc').digest('hex')),
  'createHash as a stream': intercepted(throughPipeline(() => crypto.createHash('sha256'))),
  createHmac: intercepted(() => crypto.createHmac('sha256', 'key').update('abc').digest('base64')),
  'crypto.hash': intercepted(() => crypto.hash('sha256', 'abc')),
  pbkdf2: intercepted(() => promisify(crypto.pbkdf2)('a', 'b', 2, 8, 'sha256')),
  hkdfSync: intercepted(() => crypto.hkdfSync('sha256', 'a', 'b', 'c', 8)),
  'subtle.digest': intercepted(() => subtle.digest('SHA-256', new Uint8Array(40_000))),
  'subtle.sign': intercepted(async () =>
    subtle.sign('HMAC', await subtle.importKey('raw', BYTES, HMAC, false, ['sign']), BYTES),
  ),
  'subtle.deriveBits': intercepted(async () => {
    const key = await subtle.importKey('raw', BYTES, 'PBKDF2', false, ['deriveBits']);
    return subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt: BYTES, iterations: 2 }, key, 64);
  }),
};

/** Ways that only the runtime can serve, because Digestry cannot read the key. */
export const HOST_ONLY_WAYS = {
  'macAsync with a CryptoKey': async () => macAsync('HMAC-SHA-256', await earlyKey, 'abc'),
  'subtle.sign with an earlier key': intercepted(async () => subtle.sign('HMAC', await earlyKey, BYTES)),
};

export const SMOOTH_CONTEXT = {
  path: `${FOLDER}/long`,
  async *source() {
    yield* [BYTES, BYTES];
  },
};
