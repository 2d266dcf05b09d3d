import {
  adaptHasher,
  defineProvider,
  hash,
  kdfService,
  macService,
  registry,
  UnavailableError,
} from 'digestry';
import { deriveKey } from 'digestry/kdf';
import { fakeDigest, withProvider } from 'digestry/testing';
import { createHmac } from 'node:crypto';
import { countingProvider } from 'test-support/counting-provider';
import { failsWith, providerOf, SHA256_ABC } from 'test-support/samples';
import { HOST_ONLY_WAYS, SMOOTH_CONTEXT, WAYS } from './ways-of-hashing';

const { device, provider } = countingProvider({ name: 'token' });
const handles = [];
const pin = (algorithm, name) => handles.push(registry.prefer(algorithm, name, { only: true }));
beforeEach(() => {
  device.isDown = false;
  handles.push(registry.add(provider, { priority: -1000 }));
});
afterEach(() => handles.splice(0).forEach((handle) => handle.remove()));

describe.each(Object.entries(WAYS))('%s', (_, call) => {
  it("uses the pinned provider, and fails with that provider's reason when it is down", async () => {
    pin('SHA-256', 'token');
    const before = device.created;
    await call(SMOOTH_CONTEXT);
    expect(device.created).toBeGreaterThan(before);
    device.isDown = true;
    await expect(async () => call(SMOOTH_CONTEXT)).rejects.toEqual(failsWith('ERR_UNAVAILABLE', /Wrong PIN/));
  });

  it('gives no result once the pinned provider is gone for good', async () => {
    const create = () => {
      throw new UnavailableError('No device.', { permanent: true });
    };
    handles.push(registry.add(providerOf('gone', { name: 'SHA-256', digestLength: 32, create })));
    pin('SHA-256', 'gone');
    for (let i = 0; i < 2; i++)
      await expect(async () => call(SMOOTH_CONTEXT)).rejects.toEqual(
        failsWith('ERR_UNAVAILABLE', /No device/),
      );
  });
});

it.each(Object.entries(HOST_ONLY_WAYS))(
  'refuses %s, whose digest the host would compute',
  async (_, call) => {
    await call();
    pin('SHA-256', 'token');
    await expect(call()).rejects.toHaveProperty('code', expect.stringMatching(/POLICY_DENIED|UNSUPPORTED/));
  },
);

it('cannot be escaped by name, or from a child registry', () => {
  pin('sha256', 'token');
  const child = registry.child();
  child.add(countingProvider({ name: 'other' }).provider);
  child.prefer('SHA-256', 'native');
  expect(child.explain('SHA-256').chosen).toBe('token');
  expect(child.has('SHA-256', { provider: 'native' })).toBe(false);
  const denied = failsWith('ERR_POLICY_DENIED', /pinned to provider token/);
  expect(() => hash('SHA-256', 'abc', { provider: 'native' })).toThrow(denied);
  expect(() => child.prefer('SHA-256', 'other', { only: true })).toThrow(denied);
  registry.remove('token');
  expect(() => hash('SHA-256', 'abc')).toThrow(denied);
});

it('is outranked by a swap, and ends with its handle', () => {
  pin('SHA-256', 'token');
  device.isDown = true;
  expect(withProvider(fakeDigest('SHA-256', '00'.repeat(32)), () => hash('SHA-256', 'abc').hex)).toBe(
    '00'.repeat(32),
  );
  handles.pop().remove();
  expect(hash('SHA-256', 'abc').hex).toBe(SHA256_ABC);
});

it("leaves OpenSSL's PBKDF2 only if its digest is pinned to OpenSSL", () => {
  pin('SHA-256', 'native');
  pin('SHA-512', 'sha');
  expect(['256', '512'].map((bits) => registry.explain(`PBKDF2-SHA-${bits}`).chosen)).toEqual([
    'native-kdf',
    'kdf',
  ]);
});

it('refuses an only that is not a boolean', () =>
  expect(() => registry.prefer('SHA-256', 'token', { only: 'yes' })).toThrow(
    failsWith('ERR_INVALID_ARGUMENT'),
  ));

describe('explain', () => {
  it('gives a reason for every provider that it skips', () => {
    pin('SHA-256', 'token');
    device.isDown = true;
    const { chosen, candidates } = registry.explain('SHA-256');
    expect(chosen).toBeUndefined();
    expect(candidates[0]).toEqual({
      provider: 'token',
      priority: -1000,
      skipped: 'unavailable',
      reason: 'Wrong PIN.',
    });
    expect(candidates[1]).toMatchObject({ skipped: 'policy', reason: expect.stringContaining('pinned') });
    expect(
      registry.explain('SHA-512', { require: ['state'] }).candidates.map(({ reason }) => reason),
    ).toEqual([expect.stringContaining('(state)'), expect.stringContaining('async'), undefined, undefined]);
  });

  it('shows the provider of each part', () => {
    handles.push(registry.prefer('MD5', 'token'));
    const { parts } = registry.explain('HMAC-MD5+SHA-1').parts?.[0] ?? registry.explain('MD5+SHA-1');
    expect([registry.explain('PBKDF2-MD5').parts[0].chosen, parts.map(({ chosen }) => chosen)]).toEqual([
      'token',
      ['token', 'native'],
    ]);
  });

  it('tries the providers with a key', () => {
    const service = macService({
      name: 'HMAC-SHA-256',
      digestLength: 32,
      acceptsKey: (key) => 'id' in key,
      create: () => adaptHasher(() => createHmac('sha256', 'remote')),
    });
    handles.push(registry.add(defineProvider({ name: 'kms', services: [service] })));
    const chosenFor = (key) => registry.explain('HMAC-SHA-256', { key }).chosen;
    expect([{ id: 1 }, 'text', undefined].map(chosenFor)).toEqual(['kms', 'hmac', 'hmac']);
  });

  it('finds that a KDF is down, and a pin then fails the call', () => {
    const down = kdfService({
      name: 'scrypt',
      parameters: ['salt', 'N', 'r', 'p'],
      deriveKey() {
        throw new UnavailableError('No addon.');
      },
    });
    handles.push(registry.add(defineProvider({ name: 'addon', services: [down] })));
    expect(registry.explain('scrypt').candidates[0].reason).toBe('No addon.');
    pin('scrypt', 'addon');
    expect(() => deriveKey('scrypt', 'a', { salt: 'b', N: 2, r: 1, p: 1 })).toThrow(
      failsWith('ERR_UNAVAILABLE', /No addon/),
    );
  });
});
