import { enforce, prepareConfiguration } from '@digestry/configuration';
import { hash } from 'digestry';
import { join } from 'node:path';
import { folderWith } from 'test-support/folders';
import { failsWith, MD5_ABC, SHA256_ABC } from 'test-support/samples';

/** The source of a provider of one algorithm, whose digest is the message's length. */
const providerOf = (name) => `module.exports = {
  name: '${name}',
  services: [{ kind: 'digest', name: '${name}', digestLength: 1, create() {
    let length = 0;
    return {
      engineUpdate(input) { length += input.length; },
      engineDigest() { const digest = Uint8Array.of(length); length = 0; return digest; },
      engineReset() { length = 0; },
    };
  } }],
};`;

function prepare(settings, files = {}) {
  const folder = folderWith({ 'digestry.json': JSON.stringify(settings), ...files });
  return prepareConfiguration(join(folder, 'digestry.json')).configuration;
}

it('loads a provider from a path beside the file', () => {
  prepare({ providers: ['./length.cjs'] }, { 'length.cjs': providerOf('beside') });
  expect(hash('beside', 'abc').hex).toBe('03');
});

it('loads a provider from a package', () => {
  prepare(
    { providers: [{ module: 'length', priority: 5 }] },
    {
      'node_modules/length/package.json': JSON.stringify({ main: './main.cjs' }),
      'node_modules/length/main.cjs': providerOf('packaged'),
    },
  );
  expect(hash('packaged', 'abcd').hex).toBe('04');
});

it('gives aliases that the rest of the file can use', () => {
  const { policy } = prepare({ aliases: { 'legacy-id': 'MD5' }, policy: { deny: ['legacy-id', 'HS384'] } });
  expect([hash('legacy-id', 'abc').hex, policy.deny]).toEqual([MD5_ABC, ['md5', 'hmacsha384']]);
});

it.each([
  [{ providers: ['./missing.cjs'] }, /providers\[0\].*missing\.cjs/s],
  [{ providers: ['./empty.cjs'] }, /providers\[0\].*no default export/s],
  [{ policy: { deny: ['MD5', 'MD55'] } }, /policy\.deny\[1\].*MD55/s],
  [{ aliases: { a: 'b', b: 'a' } }, /aliases\.a: No provider offers "b"/],
  [{ policy: { providers: ['nobody'] } }, /policy\.providers\[0\].*nobody/s],
  [{ exceptions: [{ allow: ['MD55'] }] }, /exceptions\[0\]\.allow\[0\]/],
])('names the field at fault in %j', (settings, message) =>
  expect(() => prepare(settings, { 'empty.cjs': '' })).toThrow(message),
);

it('denies what the policy names, warns once, and honours an exception', () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  enforce(prepare({ policy: { denyStatus: ['broken'] }, exceptions: [{ allow: ['md5'] }] }));
  expect(hash('SHA-256', 'abc').hex).toBe(SHA256_ABC);
  expect(hash('MD5', 'abc').hex).toBe(MD5_ABC);
  for (let i = 0; i < 2; i++) expect(() => hash('SHA-1', 'abc')).toThrow(failsWith('ERR_POLICY_DENIED'));
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
});
