import { adaptHasher, hash, MessageDigest } from 'digestry';
import { compoundProvider, createCompoundProvider } from 'digestry/providers/compound';
import { createHash } from 'node:crypto';
import { cases } from 'test-support/fixtures/compound.json';
import { describeBuiltIn } from 'test-support/providers';
import { failsWith, MD5_ABC, pattern, providerOf, SHA1_ABC, withBuiltIns } from 'test-support/samples';

it.each(cases)(
  'gives the reference $algorithm of $length bytes',
  ({ algorithm, length, digest, components }) => {
    const registry = withBuiltIns();
    if (components) registry.add(createCompoundProvider({ name: 'MINE', components }));
    const name = components ? algorithm.replace('COMPOUND', 'mine-') : algorithm;
    expect(hash(name, pattern(length), { registry }).hex).toBe(digest);
    const md = MessageDigest.getInstance(name, { registry });
    for (const byte of pattern(length)) md.update(byte);
    expect(md.peek('hex')).toBe(digest);
  },
);

it.each(['MD5+SHA-1', 'md5 + sha1', 'md5-sha1'])('concatenates the parts of %s', (name) => {
  expect({ ...hash(name, 'abc') }).toEqual({ algorithm: 'MD5+SHA-1', hex: MD5_ABC + SHA1_ABC });
});

it('names each size once', () => {
  expect(hash('compound', '').algorithm).toBe('COMPOUND1024');
  expect(hash('COMPOUND-223', '').algorithm).toBe('COMPOUND224');
});

it('takes a custom part, and cannot clone if a part cannot', () => {
  const registry = withBuiltIns();
  registry.add(providerOf('acme'));
  expect(hash('Sum8+MD5+Sum8', 'abc', { registry }).hex).toBe(`26${MD5_ABC}26`);
  expect(() => MessageDigest.getInstance('Sum8+MD5', { registry }).clone()).toThrow(
    failsWith('ERR_UNSUPPORTED'),
  );
});

it('computes a repeated component once', () => {
  const registry = withBuiltIns();
  const create = jest.fn(() => adaptHasher(() => createHash('sha512')));
  registry.add(providerOf('counted', { name: 'SHA-512', digestLength: 64, create }));
  MessageDigest.getInstance('COMPOUND', { registry });
  expect(create).toHaveBeenCalledTimes(1);
});

it('refuses sizes and lists past the limits', () => {
  expect(hash(Array(16).fill('MD5').join('+'), 'abc').hex).toBe(MD5_ABC.repeat(16));
  expect(hash(`COMPOUND${2 ** 20}`, '').bytes).toHaveLength(2 ** 17);
  for (const name of [
    Array(17).fill('MD5').join('+'),
    `COMPOUND${2 ** 20 + 1}`,
    `COMPOUND${'9'.repeat(200)}`,
  ]) {
    expect(() => hash(name, '')).toThrow(failsWith('ERR_LIMIT_EXCEEDED'));
  }
});

it('names the part that is unknown', () => {
  expect(() => hash('MD5+SHA-265', '')).toThrow(failsWith('ERR_NO_SUCH_ALGORITHM', /"SHA-265".*"SHA-256"/));
  expect(() => hash('MD5+', '')).toThrow(failsWith('ERR_NO_SUCH_ALGORITHM'));
});

it.each([
  [{ name: 'X', components: ['COMPOUND512'] }, /components/],
  [{ name: 'X', components: ['MD5+x64'] }, /components/],
  [{ name: 'X', components: [] }, /components/],
  [{ name: 'X2', components: ['MD5'] }, /name/],
  [{ name: 'Compound', components: ['MD5'] }, /name/],
])('refuses the family %j', (family, field) => {
  expect(() => createCompoundProvider(family)).toThrow(failsWith('ERR_INVALID_PROVIDER', field));
});

it('is not offered where no provider that is allowed has one of its parts', () => {
  const registry = withBuiltIns();
  registry.setPolicy({ providers: ['compound', 'sha'] });
  expect(registry.has('MD5+SHA-1')).toBe(false);
  expect(registry.has('SHA-1+SHA-256')).toBe(true);
});

it('asks for parts that can clone, if it must', () => {
  const registry = withBuiltIns();
  registry.add(providerOf('plain', { name: 'MD5', digestLength: 16 }));
  expect(
    MessageDigest.getInstance('MD5+SHA-1', { registry, require: ['clone'] })
      .update('abc')
      .peek('hex'),
  ).toBe(MD5_ABC + SHA1_ABC);
});

describeBuiltIn(compoundProvider, { algorithms: ['MD5+SHA-1', 'COMPOUND256'] });
