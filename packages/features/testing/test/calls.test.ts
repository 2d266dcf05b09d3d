import { hash, mac, macAsync, UnavailableError } from 'digestry';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import {
  failingDigest,
  failingKdf,
  fakeDigest,
  fakeKdf,
  spyDigest,
  spyKdf,
  swapProvider,
  withProvider,
} from 'digestry/testing';
import { pbkdf2Sync } from 'node:crypto';
import { failsWith, hex, MD5_ABC } from 'test-support/samples';

const bytes = (text) => Uint8Array.from(Buffer.from(text));
const PBKDF2 = ['PBKDF2-SHA-256', 'secret', { salt: 'salt', iterations: 3 }];
const REAL_KEY = pbkdf2Sync('secret', 'salt', 3, 32, 'sha256').toString('hex');
const KDF_CALL = { secret: bytes('secret'), parameters: { salt: bytes('salt'), iterations: 3, length: 32 } };

it.each([
  ['spy', () => spyDigest('KMAC128')],
  ['fake', () => fakeDigest('KMAC128', '00'.repeat(32))],
])('a %s records the message, the key and the parameters', async (_, create) => {
  const double = create();
  const parameters = { customization: 'app' };
  await withProvider(double, () => {
    mac('KMAC128', 'k1', 'a', { parameters });
    return macAsync('KMAC128', 'k2', 'b');
  });
  expect(double.calls).toEqual([
    { message: bytes('a'), key: bytes('k1'), parameters },
    { message: bytes('b'), key: bytes('k2'), parameters: {} },
  ]);
});

it('a failing double records its calls', () => {
  const double = failingDigest('MD5', new UnavailableError());
  expect(withProvider(double, () => hash('MD5', 'abc').hex)).toBe(MD5_ABC);
  expect(double.calls).toEqual([{ message: bytes('abc'), key: undefined, parameters: {} }]);
});

it('a spy of a KDF gives the real key, even in a burst', async () => {
  const spy = spyKdf('PBKDF2-SHA-256');
  const keys = await withProvider(spy, () =>
    Promise.all([deriveKey(...PBKDF2), ...Array.from({ length: 9 }, () => deriveKeyAsync(...PBKDF2))]),
  );
  expect([keys.map(hex), spy.calls]).toEqual([Array(10).fill(REAL_KEY), Array(10).fill(KDF_CALL)]);
});

it('a fake and a failing KDF record their calls', async () => {
  const [fake, failing] = [fakeKdf('PBKDF2-SHA-256'), failingKdf('PBKDF2-SHA-256', new Error('offline'))];
  expect(hex(withProvider(fake, () => deriveKey(...PBKDF2)))).not.toBe(REAL_KEY);
  await expect(withProvider(failing, () => deriveKeyAsync(...PBKDF2))).rejects.toThrow('offline');
  expect([fake.calls, failing.calls]).toEqual([[KDF_CALL], [KDF_CALL]]);
});

it('a double of the wrong kind names the right one', () => {
  for (const create of [spyDigest, failingDigest, (name) => fakeDigest(name, '00')])
    expect(() => create('Argon2id')).toThrow(failsWith('ERR_INVALID_ARGUMENT', /spyKdf/));
  expect(() => spyKdf('MD5')).toThrow(failsWith('ERR_INVALID_ARGUMENT', /spyDigest/));
});

it('a list of providers is swapped in and out together', () => {
  const fakes = [
    fakeDigest('MD5', '00'.repeat(16)),
    fakeDigest('CRC-32', '11111111'),
    fakeDigest('CRC-32', '22222222'),
  ];
  const digests = () => hash(['MD5', 'CRC-32'], 'abc').map(String);
  expect(withProvider(fakes, digests)).toEqual(['00'.repeat(16), '22222222']);
  const swap = swapProvider(fakes);
  expect(digests()).toEqual(['00'.repeat(16), '22222222']);
  swap.remove();
  expect(digests()).toEqual([MD5_ABC, '352441c2']);
  expect(() => swapProvider([])).toThrow(failsWith('ERR_INVALID_ARGUMENT'));
});
