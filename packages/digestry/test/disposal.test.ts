import { defineProvider, hash, Mac, MessageDigest, registry } from 'digestry';
import { createHash, createHmac, getHashes } from 'digestry/crypto';
import { DigestInputStream, DigestOutputStream, DigestTransform } from 'digestry/node';
import { hashStream } from 'digestry/streams';
import { checkProvider, failingDigest, spyDigest, withProvider } from 'digestry/testing';
import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { countingProvider } from 'test-support/counting-provider';
import { failsWith, providerOf, SHA256_ABC, Sum8 } from 'test-support/samples';
import { FOLDER, SMOOTH_CONTEXT, WAYS } from './ways-of-hashing';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

let device, provider, handle;
beforeEach(() => {
  ({ device, provider } = countingProvider());
  handle = registry.add(provider);
});
afterEach(() => handle.remove());

const expectAllDisposed = () => expect([device.open, device.faults]).toEqual([0, []]);

/** Calls that make engines, although they give no digest or are refused. */
const OTHER_CALLS = {
  explain: () => registry.explain('HMAC-MD5+SHA-256'),
  has: () => registry.has('HMAC-SHA-1'),
  algorithms: () => registry.algorithms(),
  getHashes: () => getHashes(),
  'a missing capability': () => hash('SHA-256', 'abc', { require: ['state'] }),
  'a message of the wrong type': () => hash('SHA-256', {}),
  'a malformed expect': () => hashStream('SHA-256', ['a'], { expect: 'no digest' }),
  'a mismatch': () => hashStream('SHA-256', ['a'], { expect: SHA256_ABC }),
  'a source of the wrong type': () => new DigestInputStream('SHA-256', 7),
  'a sink of the wrong type': () => new DigestOutputStream('SHA-256', {}),
  'a destroyed stream': () => new DigestTransform('SHA-256').on('error', () => {}).destroy(),
  'a destroyed Hmac': () => createHmac('sha1', 'key').update('a').destroy(),
  'copies of a Hash'() {
    const original = createHash('shake128');
    try {
      for (const outputLength of [8, 100]) original.update('a').copy({ outputLength }).digest();
    } finally {
      original.destroy();
    }
  },
  'a spy of a MAC': () => withProvider(spyDigest('HMAC-SHA-1'), () => createHmac('sha1', 'key').digest()),
};
const CALLS = { ...WAYS, ...OTHER_CALLS };

const MISHAPS = {
  none: (call) => call(SMOOTH_CONTEXT),
  'a failing source': (call) =>
    call({
      path: `${FOLDER}/missing`,
      async *source() {
        yield Buffer.from('a');
        throw new Error('The upload broke off.');
      },
    }),
  'a failing sibling': (call) => withProvider(failingDigest('SHA-256'), () => call(SMOOTH_CONTEXT)),
  'a failing device'(call, delay) {
    device.failsAfter = delay;
    return call(SMOOTH_CONTEXT);
  },
  async 'an abort'(call, delay) {
    const controller = new AbortController();
    const work = Promise.allSettled([(async () => call({ ...SMOOTH_CONTEXT, signal: controller.signal }))()]);
    for (let i = 0; i < delay; i++) await setImmediate();
    controller.abort();
    await work;
  },
};

async function run([name, mishap, delay]) {
  await Promise.allSettled([(async () => MISHAPS[mishap](CALLS[name], delay))()]);
  device.failsAfter = Infinity;
  // A destroyed Node stream is cleaned up on a later tick.
  await setImmediate();
}

it.each(Object.keys(WAYS))('%s uses engines, and has disposed of them when it ends', async (name) => {
  await WAYS[name](SMOOTH_CONTEXT);
  expect(device.created).toBeGreaterThan(0);
  expectAllDisposed();
});

it.each(Object.keys(CALLS))('%s disposes of its engines after every mishap', async (name) => {
  for (const mishap in MISHAPS) {
    await run([name, mishap, 1]);
    expect([mishap, device.open, device.faults]).toEqual([mishap, 0, []]);
  }
});

it('disposes of each engine exactly once in any sequence of calls', async () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(CALLS)),
    fc.constantFrom(...Object.keys(MISHAPS)),
    fc.nat(5),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      for (const one of steps) await run(one);
      expectAllDisposed();
    }),
    { numRuns: 60 },
  );
});

it.each([
  ['MessageDigest', () => MessageDigest.getInstance('MD5+SHA-256').update('a').clone()],
  ['Mac', () => Mac.getInstance('HMAC-SHA-256', 'key').update('a')],
  ['stream', () => new DigestTransform('SHA-256').write('a')],
  ['Hash', () => createHash('sha256').update('a').copy()],
])('disposes of the engines of a dropped %s', async (_, create) => {
  create();
  expect(device.open).toBeGreaterThan(0);
  for (let i = 0; i < 50 && device.open > 0; i++) await setImmediate(collectGarbage());
  expectAllDisposed();
});

it('does not dispose of an engine again when its instance is collected', async () => {
  MessageDigest.getInstance('SHA-256').dispose();
  for (let i = 0; i < 5; i++) await setImmediate(collectGarbage());
  expectAllDisposed();
});

it.each(['SHA-256', 'SHA-512', 'Tiger'])('refuses every use of a disposed %s', (name) => {
  const digest = MessageDigest.getInstance(name);
  digest.dispose();
  digest.dispose();
  for (const use of ['update', 'digest', 'reset', 'clone', 'peek', 'exportState', 'importState'])
    expect(() => digest[use](/update|import/.test(use) ? Uint8Array.of(1) : undefined)).toThrow(
      failsWith('ERR_INVALID_STATE', /disposed/),
    );
  expectAllDisposed();
});

it('leaves an instance that was handed to a stream to its owner', async () => {
  const digest = MessageDigest.getInstance('SHA-256');
  await hashStream(digest, ['ab']);
  expect([device.open, digest.update('c').digest('hex')]).toEqual([1, SHA256_ABC]);
});

it('keeps the result and warns if engineDispose throws', () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const engineDispose = () => {
    throw new Error('The session is stuck.');
  };
  const stuck = providerOf('stuck', { create: () => Object.assign(new Sum8(), { engineDispose }) });
  expect(withProvider(stuck, () => hash('Sum8', 'abc').hex)).toBe('26');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('The session is stuck.'), {
    code: 'DIGESTRY_PROVIDER',
  });
  warn.mockRestore();
});

it('is passed by the kit, which disposes of every engine and keeps few open', async () => {
  expect((await checkProvider(provider, { longestMessage: 6000 })).failures).toEqual([]);
  expectAllDisposed();
  expect(device.mostOpen).toBeLessThanOrEqual(12);
});

it('closes a provider only when its owner does', () => {
  const close = jest.fn();
  const closable = defineProvider({ ...providerOf('closable'), close });
  registry.add(closable).remove();
  expect(close).not.toHaveBeenCalled();
  closable[Symbol.dispose]();
  expect(close).toHaveBeenCalledTimes(1);
});
