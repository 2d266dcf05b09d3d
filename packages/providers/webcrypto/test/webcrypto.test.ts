import { hash, hashAsync, Registry } from 'digestry/core';
import { shaProvider } from 'digestry/providers/sha';
import { webcryptoProvider } from 'digestry/providers/webcrypto';
import { describeBuiltIn } from 'test-support/providers';
import { SHA256_ABC } from 'test-support/samples';

const inBrowser = () => ({ registry: new Registry([shaProvider, webcryptoProvider]) });
afterEach(() => jest.restoreAllMocks());

it('serves hashAsync, and leaves other calls to the next provider', async () => {
  const digest = jest.spyOn(crypto.subtle, 'digest');
  expect(hash('SHA-256', 'abc', inBrowser()).hex).toBe(SHA256_ABC);
  expect(digest).toHaveBeenCalledTimes(0);
  expect((await hashAsync('SHA-256', 'abc', inBrowser())).hex).toBe(SHA256_ABC);
  expect(digest).toHaveBeenCalledTimes(1);
});

it('fails over where the platform lacks the algorithm', async () => {
  jest.spyOn(crypto.subtle, 'digest').mockRejectedValue(new DOMException('', 'NotSupportedError'));
  expect((await hashAsync('SHA-256', 'abc', inBrowser())).hex).toBe(SHA256_ABC);
});

describeBuiltIn(webcryptoProvider);
