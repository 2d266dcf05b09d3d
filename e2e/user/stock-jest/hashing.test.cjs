const { createHash } = require('node:crypto');
const { hash, hashAsync, MessageDigest, registry } = require('digestry');

const expected = createHash('sha256').update('é').digest();

test.each(registry.algorithms())('$name is the same in every provider', ({ name, providers }) => {
  for (const provider of providers)
    expect(hash(name, Buffer.from('é'), { provider })).toEqual(hash(name, 'é'));
});

test("results are arrays of the test's own realm", async () => {
  expect(MessageDigest.getInstance('SHA-256').update('é').digest()).toStrictEqual(new Uint8Array(expected));
  expect((await hashAsync('SHA-256', 'é')).bytes).toStrictEqual(new Uint8Array(expected));
});
