import { hash, MessageDigest, registry } from 'digestry';
import { nativeProvider } from 'digestry/providers/native';
import { getHashes } from 'node:crypto';
import { describeBuiltIn } from 'test-support/providers';
import { describePublicVectors } from 'test-support/public-vectors';
import { failsWith } from 'test-support/samples';

describeBuiltIn(nativeProvider);
describePublicVectors('native');

it('computes MD4 whether or not OpenSSL has it', () => {
  expect(hash('MD4', 'abc').hex).toBe('a448017aaf21d8525fc10ae87aa6729d');
  const native = registry.explain('MD4').candidates.find(({ provider }) => provider === 'native');
  expect(native.skipped).toBe(getHashes().includes('md4') ? undefined : 'unavailable');
});

it('knows every digest name of Node, and none of its signature names', () => {
  for (const name of getHashes()) expect([name, registry.has(name)]).toEqual([name, !/rsa/i.test(name)]);
});

it("says how to get a state where OpenSSL's engine was chosen", () => {
  expect(() => MessageDigest.getInstance('SHA-256').exportState()).toThrow(
    failsWith('ERR_UNSUPPORTED', /require: \['state']/),
  );
});
