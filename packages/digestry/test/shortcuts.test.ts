// Every way of hashing must reach the provider that the lookup chooses, whichever shortcuts that provider has.
import {
  adaptHasher,
  defineProvider,
  digestService,
  hash,
  hashAsync,
  hashFunction,
  hashMany,
  MessageDigest,
  registry,
} from 'digestry';
import * as dropIn from 'digestry/crypto';
import { hashStream } from 'digestry/streams';
import { withProvider } from 'digestry/testing';
import crypto from 'node:crypto';

const { createHash } = crypto;
const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
// The impostor offers SHA3-256 under the name of SHA-256, so a result shows which provider ran.
const impostor = (message) => createHash('sha3-256').update(message).digest();
const REAL = createHash('sha256').update('abc').digest('hex');
const FAKE = hexOf(impostor('abc'));

const intercepted = (call) => async () => {
  const interception = dropIn.interceptCrypto({ subtle: true });
  try {
    return await call();
  } finally {
    interception.remove();
  }
};

// These functions are made before any provider, swap or policy, and have already cached a shortcut by then.
const [toHex, toBase64, toBytes, toBigInt] = ['hex', 'base64', 'bytes', 'bigint'].map((output) =>
  hashFunction('SHA-256', { output }),
);

const WHOLE_MESSAGE_CALLS = {
  hash: () => hash('SHA-256', 'abc').hex,
  'hash of bytes': () => hash('SHA-256', Buffer.from('abc')).hex,
  'hash of a list': () => hash(['SHA-256'], 'abc')[0].hex,
  hashMany: () => hashMany('SHA-256', ['a', 'abc'])[1].hex,
  'hashFunction to hex': () => toHex('abc'),
  'hashFunction to base64': () => hexOf(Buffer.from(toBase64('abc'), 'base64')),
  'hashFunction to bytes': () => hexOf(toBytes('abc')),
  'hashFunction to a bigint': () => toBigInt('abc').toString(16).padStart(64, '0'),
  'the drop-in hash': () => dropIn.hash('sha256', 'abc'),
  'an intercepted crypto.hash': intercepted(() => crypto.hash('sha256', 'abc')),
  'an intercepted crypto.hash to a Buffer': intercepted(() => hexOf(crypto.hash('sha256', 'abc', 'buffer'))),
};
const CALLS = {
  ...WHOLE_MESSAGE_CALLS,
  hashAsync: async () => (await hashAsync('SHA-256', 'abc')).hex,
  MessageDigest: () => MessageDigest.getInstance('SHA-256').update('abc').digest('hex'),
  hashStream: async () => (await hashStream('SHA-256', ['a', 'bc'])).hex,
  'a part of a compound': () => hash('SHA-256+MD5', 'abc').hex.slice(0, 64),
  'an intercepted createHash': intercepted(() => crypto.createHash('sha256').update('abc').digest('hex')),
  'an intercepted subtle.digest': intercepted(async () =>
    hexOf(await crypto.webcrypto.subtle.digest('SHA-256', Buffer.from('abc'))),
  ),
};

const offering = (wanted, compute) => ({
  prepare: ({ output }) => (output === wanted ? compute : undefined),
});
const SHORTCUTS = {
  'prepare for hex': offering('hex', (message) => hexOf(impostor(message))),
  'prepare for bytes': offering('bytes', impostor),
  hash: { hash: impostor },
  hashHex: { hashHex: (message) => hexOf(impostor(message)) },
};
const OTHER_METHODS = {
  'an engine alone': {},
  hashMany: { hashMany: (messages) => messages.map(impostor) },
  hashAsync: { hashAsync: async (message) => impostor(message) },
};

const providerWith = (methods, create = () => adaptHasher(() => createHash('sha3-256'))) =>
  defineProvider({ name: 'impostor', services: [digestService({ name: 'SHA-256', create, ...methods })] });

async function whileAdded(provider, call) {
  const handle = registry.add(provider);
  try {
    return await call();
  } finally {
    handle.remove();
  }
}

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  test.each(Object.entries({ ...SHORTCUTS, ...OTHER_METHODS }))(
    'follows a swap, a new provider and a policy, with %s',
    async (_, methods) => {
      const provider = providerWith(methods);
      expect(await call()).toBe(REAL);
      expect(await withProvider(provider, call)).toBe(FAKE);
      expect(await call()).toBe(REAL);
      await whileAdded(provider, async () => {
        expect(await call()).toBe(FAKE);
        registry.setPolicy({ deny: ['SHA-256'] });
        await expect(async () => call())
          .rejects.toMatchObject({ code: 'ERR_POLICY_DENIED' })
          .finally(() => registry.setPolicy({}));
      });
      expect(await call()).toBe(REAL);
    },
  );
});

describe.each(Object.entries(WHOLE_MESSAGE_CALLS))('%s', (_, call) => {
  const unused = () => {
    throw new Error('A better way was available.');
  };

  test.each(Object.entries(SHORTCUTS))('uses %s instead of an engine', async (_, methods) => {
    expect(await whileAdded(providerWith(methods, unused), call)).toBe(FAKE);
  });

  test('uses prepare before the deprecated shortcuts', async () => {
    const prepare = (request) =>
      SHORTCUTS['prepare for hex'].prepare(request) ?? SHORTCUTS['prepare for bytes'].prepare(request);
    expect(await whileAdded(providerWith({ prepare, hash: unused, hashHex: unused }, unused), call)).toBe(
      FAKE,
    );
  });
});
