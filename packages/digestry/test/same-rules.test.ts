// A user's provider is queued, guarded and checked as a built-in one is.
import { testProvider } from '../../features/configuration/src/self-test';
import {
  adaptHasher,
  defineProvider,
  digestService,
  kdfService,
  mac,
  macAsync,
  macService,
  registry,
} from 'digestry';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import { hashPassword, verifyPassword } from 'digestry/passwords';
import { checkProvider } from 'digestry/testing';
import { createHash, createHmac, hkdfSync } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { failsWith, withBuiltIns } from 'test-support/samples';

const providerOf = (service, name = 'mine') => defineProvider({ name, services: [service] });
const parametersOf = (name) => registry.route(name).candidates[0].service.parameters;
const childWith = (...providers) => {
  const child = registry.child();
  for (const provider of providers) child.add(provider);
  return child;
};
const ARGON2 = { salt: 'saltsalt', memory: 8, passes: 1, parallelism: 1 };

it("runs only a few of a user's costly derivations at once", async () => {
  let [running, most] = [0, 0];
  const service = kdfService({
    name: 'Argon2id',
    parameters: parametersOf('Argon2id'),
    async deriveKeyAsync(secret, { length }) {
      most = Math.max(most, ++running);
      await setTimeout(2);
      running--;
      return new Uint8Array(length).fill(secret[0]);
    },
  });
  const options = { registry: childWith(providerOf(service)) };
  const stored = await Promise.all(Array.from({ length: 30 }, () => hashPassword('a', options)));
  expect([most, await verifyPassword('a', stored[0], options)]).toEqual([3, true]);
});

it('does not deadlock when queued providers call other providers', async () => {
  const wrapperOf = (name, inner) =>
    providerOf(
      kdfService({
        name: 'Argon2id',
        parameters: parametersOf('Argon2id'),
        deriveKeyAsync: (secret, parameters) =>
          setTimeout(1).then(() => deriveKeyAsync('Argon2id', secret, parameters, { registry: inner })),
      }),
      name,
    );
  const options = { registry: childWith(wrapperOf('outer', childWith(wrapperOf('inner', registry)))) };
  const keys = await Promise.all(
    Array.from({ length: 12 }, () => deriveKeyAsync('Argon2id', 'a', ARGON2, options)),
  );
  expect(keys[11]).toEqual(deriveKey('Argon2id', 'a', ARGON2));
});

it.each([
  ['Keyed-BLAKE3', 32, 5],
  ['keyed_blake3', 32, 33],
  ['Keyed-BLAKE2s-256', 32, 33],
  ['Keyed-BLAKE2b', 64, 0],
])('keeps a forbidden key from a service named %s', async (name, digestLength, keyLength) => {
  const reached = jest.fn();
  const options = {
    registry: childWith(providerOf(macService({ name, digestLength, create: reached, macAsync: reached }))),
  };
  const refusal = failsWith('ERR_INVALID_ARGUMENT', new RegExp(`bytes, not ${keyLength}`));
  expect(() => mac(name, new Uint8Array(keyLength), 'abc', options)).toThrow(refusal);
  await expect(macAsync(name, new Uint8Array(keyLength), 'abc', options)).rejects.toEqual(refusal);
  expect(reached).not.toHaveBeenCalled();
});

const registeredNames = (kind) => [
  ...new Set(
    registry
      .providers()
      .flatMap(({ services }) => services.filter((one) => one.kind === kind).map(({ name }) => name)),
  ),
];
const hasherOf = (length, start) =>
  adaptHasher(() => {
    const inner = start();
    return { update: (input) => inner.update(input), digest: () => inner.digest().subarray(0, length) };
  });

function impostorOf(name) {
  const { kind, digestLength } = registry.route(name).facts;
  if (kind === 'digest')
    return digestService({
      name,
      digestLength,
      create: () => hasherOf(digestLength, () => createHash('sha512')),
    });
  if (kind === 'mac')
    return macService({
      name,
      digestLength,
      create: ({ key }) => hasherOf(digestLength, () => createHmac('sha3-512', key)),
    });
  return kdfService({
    name,
    parameters: parametersOf(name),
    deriveKey: (secret, parameters) =>
      new Uint8Array(hkdfSync('sha3-256', secret, JSON.stringify(parameters), '', parameters.length)),
  });
}

describe.each([
  ...registeredNames('mac'),
  ...registeredNames('kdf'),
  ...['HMAC-SHA-256', 'HMAC-SM3', 'Keyed-BLAKE2b-256', 'Keyed-BLAKE2s-128', 'HKDF-SHA-384', 'PBKDF2-SHA-512'],
  ...['KT128', 'cSHAKE256', 'BLAKE2b-200'],
])('a wrong %s', (name) => {
  const provider = providerOf(impostorOf(name));

  it('fails the kit', async () => {
    const { failures } = await checkProvider(provider, { longestMessage: 600 });
    expect(failures.map(({ check }) => check).join()).toMatch(/second-opinion|known answers/);
  });

  it('fails the start-up check', () =>
    expect(() => testProvider(provider, registry)).toThrow(failsWith('ERR_PROVIDER_FAULT')));
});

it("leaves a checksum's name to its user", async () => {
  const provider = providerOf(impostorOf('CRC-32'));
  expect((await checkProvider(provider, { longestMessage: 600 })).failures).toEqual([]);
  await expect(testProvider(provider, withBuiltIns())).resolves.toEqual([]);
});

describe('the kit, for an Argon2id without associatedData', () => {
  const argon2 = (change) =>
    providerOf(
      kdfService({
        name: 'Argon2id',
        parameters: ['salt', 'memory', 'passes', 'parallelism', 'secret'],
        deriveKey(secret, parameters) {
          expect(parameters.salt).toBeInstanceOf(Uint8Array);
          return deriveKey('Argon2id', secret, { ...parameters, ...change });
        },
      }),
    );

  it("passes it, and converts a vector's text to bytes", async () => {
    const vectors = [{ message: 'a', parameters: ARGON2, digest: deriveKey('Argon2id', 'a', ARGON2) }];
    expect(await checkProvider(argon2({}), { vectors })).toEqual({ ok: true, failures: [], unavailable: [] });
  });

  it.each([{ secret: undefined }, { parallelism: 1 }])('fails it if it ignores %p', async (change) =>
    expect((await checkProvider(argon2(change))).ok).toBe(false),
  );
});

it('the kit holds few key handles, and disposes of each', async () => {
  const handles = new Set();
  let [made, most] = [0, 0];
  const service = macService({
    name: 'HMAC-SHA-256',
    digestLength: 32,
    acceptsKey: (key) => handles.has(key),
    create: ({ key }) =>
      adaptHasher(() => createHmac('sha256', handles.has(key) ? key.bytes : 'a deleted key')),
  });
  const makeKey = (bytes) => {
    const handle = { bytes, id: made++ };
    most = Math.max(most, handles.add(handle).size);
    return handle;
  };
  const disposeKey = (handle) => expect(handles.delete(handle)).toBe(true);
  const { failures } = await checkProvider(providerOf(service), {
    makeKey,
    disposeKey,
    longestMessage: 6000,
  });
  expect([failures, handles.size]).toEqual([[], 0]);
  expect(most).toBeLessThanOrEqual(8);
});

it('the kit fails an engine whose disposal harms its clone', async () => {
  function createEngine(shared, pieces = []) {
    return {
      engineUpdate: (input) => void (shared.isFreed || pieces.push(Buffer.from(input))),
      engineDigest: () =>
        createHash('md5')
          .update(Buffer.concat(pieces.splice(0)))
          .digest(),
      engineReset: () => void pieces.splice(0),
      engineClone: () => createEngine(shared, [...pieces]),
      engineDispose: () => void (shared.isFreed = true),
    };
  }
  const provider = providerOf(digestService({ name: 'MD5', create: () => createEngine({}) }));
  const { failures } = await checkProvider(provider, { longestMessage: 600 });
  expect(failures.map(({ check }) => check)).toEqual(['dispose']);
});
