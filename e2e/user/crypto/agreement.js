// Random sequences of calls on digestry/crypto and on node:crypto must agree in results and error codes.
import { registry } from 'digestry';
import ours from 'digestry/crypto';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import theirs from 'node:crypto';
import { buffer } from 'node:stream/consumers';

if (process.argv[2] === 'without-native') registry.remove('native');

const of = fc.constantFrom;
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 9 }, rare);
const name = mostly(
  of(...theirs.getHashes().filter((one) => !/kmac/.test(one)), 'SHA256', 'shake128', 'shake256'),
  of('sha265', '', 5, undefined),
);
const encoding = mostly(
  of(
    undefined,
    'hex',
    'base64',
    'base64url',
    'utf8',
    'UTF-8',
    'binary',
    'latin1',
    'ascii',
    'ucs2',
    'utf16le',
    'HEX',
    'buffer',
  ),
  of('nonsense', '', null, 7),
);
const bytes = fc.uint8Array({ maxLength: 300 });
const detached = new DataView(new ArrayBuffer(4));
structuredClone(detached.buffer, { transfer: [detached.buffer] });
const data = mostly(
  fc.oneof(
    fc.string({ unit: of(...'0aF9zQ+/-_= é€', '\ud83d', '\ude00') }),
    bytes,
    bytes.map((one) => new DataView(one.buffer)),
    of(Uint16Array.of(1, 2), detached),
  ),
  of(5, null, undefined, [1], new ArrayBuffer(3)),
);
const options = mostly(
  of(undefined, {}, ...[0, 1, 16, 32, 200].map((outputLength) => ({ outputLength }))),
  of(null, ...[-1, 1.5, '3'].map((outputLength) => ({ outputLength }))),
);
const key = fc.oneof(
  data,
  of(theirs.createSecretKey('key', 'utf8'), theirs.generateKeyPairSync('ed25519').publicKey),
);
const step = fc.oneof(
  { arbitrary: fc.tuple(of('update'), data, encoding), weight: 3 },
  fc.tuple(of('digest'), encoding),
  fc.tuple(of('copy'), options),
);

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return `${error.name} ${error.code}`;
  }
}

function play(crypto, [start, ...parameters], steps) {
  let one = outcomeOf(() => crypto[start](...parameters));
  if (typeof one === 'string') return [one];
  return [...steps, ['digest']].map(([method, ...rest]) =>
    outcomeOf(() => {
      const result = one[method](...rest);
      if (method === 'copy') one = result;
      return method === 'digest' ? result : result === one;
    }),
  );
}

const starts = fc.oneof(
  fc.tuple(of('createHash'), name, fc.oneof(of(undefined), options)),
  fc.tuple(of('createHash'), of('shake128', 'shake256'), options),
  fc.tuple(of('createHmac'), name, key, of(undefined, { encoding: 'hex' })),
);
const agree = (arbitraries, run) =>
  fc.assert(
    fc.asyncProperty(...arbitraries, async (...given) =>
      assert.deepEqual(await run(ours, ...given), await run(theirs, ...given)),
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: 3000, includeErrorInReport: true },
  );

await agree([starts, fc.array(step, { maxLength: 6 })], play);
await agree(
  [
    name,
    data,
    fc.oneof(encoding, of({ outputEncoding: 'base64' }, { outputEncoding: null }, { outputLength: 16 })),
  ],
  (crypto, ...given) => outcomeOf(() => crypto.hash(...given)),
);
await agree([data, data], (crypto, a, b) => outcomeOf(() => crypto.timingSafeEqual(a, b)));
await agree(
  [of('createHash', 'createHmac'), fc.array(fc.oneof(bytes, fc.string())), of(undefined, 'hex')],
  async (crypto, start, pieces, text) => {
    const stream = start === 'createHash' ? crypto.createHash('sha256') : crypto.createHmac('sha256', 'key');
    if (text) stream.setEncoding(text);
    for (const piece of pieces) stream.write(piece);
    return [await buffer(stream.end()), start === 'createHash' && stream.digest('hex')];
  },
);
