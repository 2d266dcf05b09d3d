import { configureContainer } from 'digestry/di';
import { failingDigest, fakeDigest, spyDigest, withProvider } from 'digestry/testing';
import { container } from 'tsyringe';
import { Store, Uploads } from './uploads';

function setUp(options = {}) {
  const store = new Store();
  const child = container.createChildContainer().registerInstance(Store, store);
  configureContainer(child, options);
  return { store, uploads: child.resolve(Uploads) };
}

test('a collision is refused, and the first upload is kept', async () => {
  const { store, uploads } = setUp({ providers: [fakeDigest('SHA-256', '00'.repeat(32))] });
  await uploads.save(Buffer.from('first'));
  await expect(uploads.save(Buffer.from('second'))).rejects.toThrow('Another upload');
  expect([...store.values()].map(String)).toEqual(['first']);
});

test('nothing is stored while the HSM is down', async () => {
  const { store, uploads } = setUp();
  const hsm = failingDigest('SHA-256', new Error('HSM offline'));
  await expect(withProvider(hsm, () => uploads.save(Buffer.from('abc')))).rejects.toThrow('HSM offline');
  expect(store.size).toBe(0);
});

test('an upload is hashed once, whole', async () => {
  const spy = spyDigest('SHA-256');
  await withProvider(spy, () => setUp().uploads.save(Buffer.from('abc')));
  expect(spy.messages).toEqual([Uint8Array.of(97, 98, 99)]);
});
