import { hash, MessageDigest, registry } from 'digestry';
import { pattern } from './samples';
import { describeWithVectors, messageOf, readRecords, readVectors } from './vectors';

const nist = (name, kind) =>
  readRecords(`nist/${name.replace('SHA-', 'SHA').replace(/[-/]/, '_')}${kind}.rsp`);

/** Tests each digest of the named provider for which NIST, an RFC or the digest's authors publish vectors. */
export function describePublicVectors(provider) {
  const offered = registry.algorithms().filter(({ providers }) => providers.includes(provider));
  function forEachOffered(names, behaviour, check) {
    for (const { name } of offered)
      if (names.test(name)) it(`${name} of ${provider} ${behaviour}`, () => check(name));
  }

  describeWithVectors('the public vectors', () => {
    forEachOffered(/^SHA/, 'gives the short and long messages', (name) => {
      for (const record of [...nist(name, 'ShortMsg'), ...nist(name, 'LongMsg')]) {
        const expected = record.MD ?? record.Output;
        expect(hash(name, messageOf(record), { provider, outputLength: expected.length / 2 }).hex).toBe(
          expected,
        );
      }
    });

    forEachOffered(/^SHAKE/, 'gives the variable outputs', (name) => {
      for (const record of nist(name, 'VariableOut')) {
        expect(hash(name, messageOf(record), { provider, outputLength: record.Outputlen / 8 }).hex).toBe(
          record.Output,
        );
      }
    });

    forEachOffered(/^SHA-/, 'passes Monte Carlo', (name) => {
      const [{ Seed }, ...checkpoints] = nist(name, 'Monte');
      const md = MessageDigest.getInstance(name, provider);
      let c = Buffer.from(Seed, 'hex');
      for (const { MD } of checkpoints) {
        for (let i = 0, a = c, b = c; i < 1000; i++) [a, b, c] = [b, c, md.update(a).update(b).digest(c)];
        expect(Buffer.from(c).toString('hex')).toBe(MD);
      }
    });

    forEachOffered(/^SHA3/, 'passes Monte Carlo', (name) => {
      const [{ Seed }, ...checkpoints] = nist(name, 'Monte');
      let seed = Seed;
      for (const { MD } of checkpoints) {
        seed = hash(name, Buffer.from(seed, 'hex'), { provider, redigest: 999 }).hex;
        expect(seed).toBe(MD);
      }
    });

    forEachOffered(/^SHAKE/, 'passes Monte Carlo', (name) => {
      const [start, ...checkpoints] = nist(name, 'Monte');
      const [least, most] = ['Minimum', 'Maximum'].map((end) => start[`${end} Output Length (bits)`] / 8);
      let output = Buffer.from(start.Msg, 'hex');
      let outputLength = most;
      for (const { Output } of checkpoints) {
        for (let i = 0; i < 1000; i++) {
          output = Buffer.from(hash(name, Buffer.concat([output], 16), { provider, outputLength }).bytes);
          outputLength = least + (output.readUInt16BE(output.length - 2) % (most - least + 1));
        }
        expect(output.toString('hex')).toBe(Output);
      }
    });

    const files = { MD5: 'rfc-1321', 'RIPEMD-160': 'ripevectors', SM3: 'oscca' };

    forEachOffered(/^(MD5|RIPEMD-160|SM3)$/, 'gives the published values', (name) => {
      for (const record of readRecords(`rfc/${files[name]}.txt`)) {
        expect(hash(name, messageOf(record), { provider }).hex).toBe(record.MD.toLowerCase());
      }
    });

    forEachOffered(/^BLAKE2(b-512|s-256)/, 'gives the unkeyed known answers', (name) => {
      const cases = JSON.parse(readVectors('blake/blake2-kat.json'));
      const unkeyed = cases.filter((kat) => kat.hash === name.slice(0, 7).toLowerCase() && kat.key === '');
      expect(unkeyed).toHaveLength(256);
      for (const kat of unkeyed)
        expect(hash(name, Buffer.from(kat.in, 'hex'), { provider }).hex).toBe(kat.out);
    });

    forEachOffered(/^BLAKE3/, 'gives the extended and default outputs', (name) => {
      for (const { input_len: length, hash: expected } of JSON.parse(readVectors('blake/test_vectors.json'))
        .cases) {
        expect(hash(name, pattern(length), { provider, outputLength: expected.length / 2 }).hex).toBe(
          expected,
        );
        expect(hash(name, pattern(length), { provider }).hex).toBe(expected.slice(0, 64));
      }
    });
  });
}
