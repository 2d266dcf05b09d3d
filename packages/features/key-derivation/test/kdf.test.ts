import { defineProvider, hash, kdfService, registry, UnavailableError } from 'digestry';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import { checkProvider, fakeKdf, spyDigest, withProvider } from 'digestry/testing';
import { pbkdf2Sync, scryptSync } from 'node:crypto';
import { failsWith, hex } from 'test-support/samples';

it('a call that OpenSSL declines goes on, and a swap or a ban of the digest reaches inside', async () => {
  const call = { info: 'x'.repeat(2000) };
  const nativeFirst = registry.child();
  nativeFirst.prefer('HKDF-SHA-256', 'native-kdf');
  expect(await deriveKeyAsync('HKDF-SHA-256', 'k', call, { registry: nativeFirst })).toEqual(
    deriveKey('HKDF-SHA-256', 'k', call),
  );
  const spy = spyDigest('SHA-256');
  expect(withProvider(spy, () => deriveKey('HKDF-SHA-256', 'k'))).toEqual(deriveKey('HKDF-SHA-256', 'k'));
  expect(spy.messages).toHaveLength(4);
  const strict = registry.child();
  strict.setPolicy({ deny: ['SHA-1'] });
  expect(() => deriveKey('PBKDF2-SHA-1', 'k', { salt: '', iterations: 1 }, { registry: strict })).toThrow(
    failsWith('ERR_POLICY_DENIED'),
  );
});

it("a user's provider goes first, and may decline", () => {
  const child = registry.child();
  const deriveKeyOwn = (_, { N, length }) => {
    if (N > 2) throw new UnavailableError('Too large.');
    return new Uint8Array(length);
  };
  child.add(
    defineProvider({
      name: 'mine',
      services: [
        kdfService({ name: 'scrypt', parameters: ['salt', 'N', 'r', 'p'], deriveKey: deriveKeyOwn }),
      ],
    }),
  );
  const keyFor = (N) =>
    hex(deriveKey('scrypt', 'k', { salt: '', N, r: 1, p: 1, length: 4 }, { registry: child }));
  expect(keyFor(2)).toBe('00000000');
  expect(keyFor(4)).toBe(hex(scryptSync('k', '', 4, { N: 4, r: 1, p: 1 })));
});

it.each([
  ['hunter2', {}, 'ERR_NO_SUCH_ALGORITHM'],
  ['SHA-256', {}, 'ERR_NO_SUCH_ALGORITHM'],
  ['HKDF-SHA-256', { length: 255 * 32 + 1 }, 'ERR_INVALID_ARGUMENT'],
  ['HKDF-SHA-256', { sallt: 'hunter2' }, 'ERR_INVALID_ARGUMENT'],
  ['PBKDF2-SHA-256', { salt: '' }, 'ERR_INVALID_ARGUMENT'],
  ['PBKDF2-SHA-256', { salt: '', iterations: 1e6, length: 1e6 }, 'ERR_LIMIT_EXCEEDED'],
  ['scrypt', { salt: '', N: 1000, r: 1, p: 1 }, 'ERR_INVALID_ARGUMENT'],
  ['Argon2id', { salt: 'short', memory: 8, passes: 1, parallelism: 1 }, 'ERR_INVALID_ARGUMENT'],
])('%s with %j is refused', (name, parameters, code) =>
  expect(() => deriveKey(name, 'hunter2', parameters)).toThrow(failsWith(code, /^(?!.*hunter2)/)),
);

it('a KDF cannot be used as a digest', () =>
  expect(() => hash('scrypt', '')).toThrow(failsWith('ERR_NO_SUCH_ALGORITHM', /KDF/)));

it('an abort ends a call, and frees its place in the queue', async () => {
  const stop = new AbortController();
  const call = { salt: 'saltsalt', memory: 8192, passes: 500, parallelism: 1 };
  const calls = Array.from({ length: 6 }, () =>
    deriveKeyAsync('Argon2id', 'k', call, { signal: stop.signal }).catch((error) => error.name),
  );
  setTimeout(() => stop.abort(), 20);
  expect(await Promise.all(calls)).toEqual(Array(6).fill('AbortError'));
  expect(await deriveKeyAsync('Argon2id', 'k', { ...call, passes: 1 })).toHaveLength(32);
});

it('the kit fails a fake', async () => {
  expect((await checkProvider(fakeKdf('scrypt'))).failures).toMatchObject([{ check: 'known answers' }]);
});

function childWith(definition) {
  const child = registry.child();
  child.add(defineProvider({ name: 'mine', services: [kdfService(definition)] }));
  return { registry: child };
}

it.each([undefined, 'mine'])(
  "a function's rules hold under a user's spelling of it, with provider %s",
  (provider) => {
    const options = {
      provider,
      ...childWith({
        name: 'pbkdf2_sha512',
        parameters: ['salt', 'iterations'],
        deriveKey: (secret, { salt, iterations, length }) =>
          pbkdf2Sync(secret, salt, iterations, length, 'sha512'),
      }),
    };
    const keyFor = (iterations) => deriveKey('PBKDF2-SHA-512', 'k', { salt: 's', iterations }, options);
    expect(hex(keyFor(2))).toBe(hex(pbkdf2Sync('k', 's', 2, 64, 'sha512')));
    expect(() => keyFor(0)).toThrow(failsWith('ERR_INVALID_ARGUMENT'));
    expect(() => keyFor(4e9)).toThrow(failsWith('ERR_LIMIT_EXCEEDED'));
  },
);

it("a user's function has its own parameters, and gets copies of their bytes", async () => {
  const options = childWith({
    name: 'HKDF-Expand-Label',
    parameters: ['label'],
    deriveKeyAsync: (_, call) => Promise.resolve().then(() => call.label),
  });
  const label = Uint8Array.of(1, 2);
  const key = deriveKeyAsync('HKDF-Expand-Label', 'k', { label, length: 2 }, options);
  label.fill(0);
  expect(hex(await key)).toBe('0102');
});

it.each([
  ['cuts its secret at a NUL', (secret, salt) => [secret.subarray(0, [...secret, 0].indexOf(0)), salt]],
  ['reads its secret as text', (secret, salt) => [Buffer.from(secret).toString(), salt]],
  ['reads its salt as text', (secret, salt) => [secret, Buffer.from(salt).toString()]],
])('the kit fails a KDF that %s', async (_, corrupt) => {
  const service = kdfService({
    name: 'PBKDF2-SHA-256',
    parameters: ['salt', 'iterations'],
    deriveKey: (secret, { salt, iterations, length }) =>
      pbkdf2Sync(...corrupt(secret, salt), iterations, length, 'sha256'),
  });
  const { failures } = await checkProvider(defineProvider({ name: 'mine', services: [service] }));
  expect(failures).toMatchObject([{ check: 'whole input' }]);
});

it.each([
  ['key', 'scrypt', { salt: '', N: 2, r: 1, p: 16_384, length: 65_536 }],
  ['salt', 'scrypt', { salt: new Uint8Array(65_536), N: 2, r: 1, p: 16_384 }],
  ['salt', 'PBKDF2-SHA-256', { salt: new Uint8Array(65_536), iterations: 1, length: 2 ** 20 }],
  ['key', 'Argon2id', { salt: 'saltsalt', memory: 8, passes: 1, parallelism: 1, length: 2 ** 20 }],
])('a long %s counts as work of %s', (_, name, parameters) =>
  expect(() => deriveKey(name, 'k', parameters, { limits: { work: 0.3 } })).toThrow(
    failsWith('ERR_LIMIT_EXCEEDED'),
  ),
);

it('a key and a salt of 1 KiB add no work', () => {
  const call = { salt: new Uint8Array(1024), N: 16, r: 1, p: 1, length: 1024 };
  const work = (16 + 16) / ((2 ** 17 + 16) * 8);
  expect(deriveKey('scrypt', 'k', call, { limits: { work } })).toHaveLength(1024);
});
