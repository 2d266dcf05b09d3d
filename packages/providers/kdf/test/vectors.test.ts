import { deriveKeyAsync } from 'digestry/kdf';
import { verifyPassword } from 'digestry/passwords';
import { failsWith } from 'test-support/samples';
import { describeWithVectors, readVectors } from 'test-support/vectors';

const bytes = (hex) => Buffer.from(hex, 'hex');
const casesOf = (file) => JSON.parse(readVectors(`kdf/${file}`)).cases;

/** Their values are text, in which `\0` is a NUL, or hex. */
const recordsOf = (file) =>
  readVectors(`kdf/${file}`)
    .split('COUNT')
    .slice(1)
    .map((text) =>
      Object.fromEntries(
        [...text.matchAll(/^(\w+) *= ?(.*)/gm)].map(([, name, value]) => [
          name,
          value.replaceAll('\\0', '\0'),
        ]),
      ),
    );

const OVER_HMAC = ['kdf', 'native-kdf', 'webcrypto-kdf'];

async function expectOf(providers, name, secret, parameters, hex) {
  for (const provider of providers) {
    const key = await deriveKeyAsync(name, secret, { ...parameters, length: hex.length / 2 }, { provider });
    expect(Buffer.from(key).toString('hex')).toBe(hex);
  }
}

describeWithVectors('the public vectors, but for the costliest', () => {
  it.each(['1', '256'])('of HKDF-SHA-%s', async (bits) => {
    for (const { IKM, salt, info, OKM } of recordsOf(`rfc-5869-HKDF-SHA${bits}.txt`))
      await expectOf(
        OVER_HMAC,
        `HKDF-SHA-${bits}`,
        bytes(IKM),
        { salt: bytes(salt), info: bytes(info) },
        OKM,
      );
  });

  it('of PBKDF2', async () => {
    for (const { PASSWORD, SALT: salt, ITERATIONS, DERIVED_KEY } of recordsOf('rfc-6070-PBKDF2-SHA1.txt'))
      if (ITERATIONS < 1e6)
        await expectOf(OVER_HMAC, 'PBKDF2-SHA-1', PASSWORD, { salt, iterations: +ITERATIONS }, DERIVED_KEY);
    for (const { password, salt, iterations, output } of casesOf('rfc-7914-pbkdf2-sha256.json'))
      await expectOf(OVER_HMAC, 'PBKDF2-SHA-256', password, { salt, iterations }, output);
  });

  it('of scrypt', async () => {
    for (const { PASSWORD, SALT: salt, N, r, p, DERIVED_KEY } of recordsOf('scrypt.txt'))
      if (N < 1e6)
        await expectOf(['kdf', 'native-kdf'], 'scrypt', PASSWORD, { salt, N: +N, r: +r, p: +p }, DERIVED_KEY);
  });

  it('of Argon2', async () => {
    for (const { type, version, m, t, p, tag, ...hex } of casesOf('rfc-9106-argon2.json')) {
      const inputs = {
        salt: bytes(hex.salt),
        secret: bytes(hex.secret),
        associatedData: bytes(hex.associatedData),
      };
      const costs = { version, memory: m, passes: t, parallelism: p };
      await expectOf(['kdf', 'wasm-kdf'], type, bytes(hex.password), { ...inputs, ...costs }, tag);
    }
    for (const { m, password, encoded } of casesOf('argon2-phc-strings.json'))
      if (m <= 65536) expect(await verifyPassword(password, encoded)).toBe(true);
  });

  it('of bcrypt', async () => {
    for (const { hash, passwordHex, needs, invalidSetting } of casesOf('bcrypt-openwall.json')) {
      if (invalidSetting) {
        const stored = `${invalidSetting}7uG0VCzI2bS7j6ymqJi9CdcdxiRTWNy`;
        await expect(verifyPassword('', stored)).rejects.toEqual(failsWith('ERR_INVALID_ARGUMENT'));
      } else if (!needs) {
        expect(await verifyPassword(bytes(passwordHex), hash)).toBe(true);
      }
    }
  });

  it('of stored passwords', async () => {
    for (const { password, stored } of JSON.parse(readVectors('reference/password-hashes.json')))
      expect([await verifyPassword(password, stored), await verifyPassword(`x${password}`, stored)]).toEqual([
        true,
        false,
      ]);
  });
});
