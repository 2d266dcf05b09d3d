import { hash, hashAsync, hashMany, MessageDigest, Registry } from 'digestry/core';
import { failsWith, providerOf, Sum8 } from 'test-support/samples';

const using = (service) => ({ registry: new Registry([providerOf('acme', service)]) });
const engineWith = (methods) => ({ create: () => Object.assign(new Sum8(), methods) });
const fault = failsWith('ERR_PROVIDER_FAULT', /acme/);

it.each([
  ['no engine', { create: () => undefined }],
  ['half an engine', { create: () => ({ engineUpdate() {} }) }],
  ['a digest of the wrong length', engineWith({ engineDigest: () => new Uint8Array(2) })],
  ['a digest of the wrong type', engineWith({ engineDigest: () => Uint32Array.of(1) })],
  ['a promise from engineUpdate', engineWith({ engineUpdate: async () => {} })],
  ['nothing from hash', { hash: () => undefined }],
  ['upper case from hashHex', { hashHex: () => 'AB' }],
])('names a provider that gives %s', (_, service) => {
  expect(() => hash('Sum8', 'a', using(service))).toThrow(fault);
});

it('names a provider whose batch, promise or clone is wrong', async () => {
  expect(() => hashMany('Sum8', ['a'], using({ hashMany: () => [] }))).toThrow(fault);
  await expect(hashAsync('Sum8', 'a', using({ hashAsync: async () => '61' }))).rejects.toEqual(fault);
  const selfish = engineWith({
    engineClone() {
      return this;
    },
  });
  expect(() => MessageDigest.getInstance('Sum8', using(selfish)).peek()).toThrow(fault);
});

it('gives no digest of a message that the engine failed in', () => {
  const engineUpdate = jest.fn().mockImplementationOnce(() => {
    throw new Error('lost');
  });
  const md = MessageDigest.getInstance('Sum8', using(engineWith({ engineUpdate })));
  expect(() => md.update('a')).toThrow('lost');
  expect(() => md.digest()).toThrow(failsWith('ERR_INVALID_STATE', /acme.*reset/));
  expect(md.reset().digest('hex')).toBe('00');
});
