import { hash } from 'digestry';
import { parseChecksums } from 'digestry/checksums';
import fc from 'fast-check';
import { MD5_ABC, SHA1_ABC, SHA256_ABC } from 'test-support/samples';

async function itemsOf(list, options) {
  const items = [];
  for await (const item of parseChecksums(list, options)) items.push(item);
  return items;
}

const brief = (item) =>
  item.kind === 'checksum' ? `${item.digest.algorithm} ${item.name}` : `${item.kind} ${item.line}`;
const read = async (list, options) => (await itemsOf(list, options)).map(brief);
const groups = (hex, size) => hex.toUpperCase().match(new RegExp(`.{${size}}`, 'g'));
const folded = (hex) =>
  groups(hex, 8)
    .map((group, i) => (i % 6 === 5 ? `\n    ${group}` : ` ${group}`))
    .join('');

const WRITERS = {
  gpg: (tag, hex, name) => `${name}:${folded(hex)}`,
  'gpg, after a long name': (tag, hex, name) => `${name}: \n${groups(hex, 8).join(' ')}`,
  'gpg --print-mds': (tag, hex, name) => `${name}: ${tag} =${folded(hex)}`,
  'gpg --print-mds, after a long name': (tag, hex, name) => `${name}: \n  ${tag} =${folded(hex)}`,
  certutil: (tag, hex, name) =>
    `${tag} hash of ${name}:\n${hex}\nCertUtil: -hashfile command completed successfully.`,
  'older certutil': (tag, hex, name) => `${tag} hash of file ${name}:\n${hex.match(/../g).join(' ')}`,
  'German certutil': (tag, hex, name) => `${tag}-Hash von ${name}:\n${hex}`,
  'French certutil': (tag, hex, name) => `Hachage ${tag} de ${name}\u00a0:\n${hex}`,
  'Format-Table': (tag, hex, name) => `${tag}     ${hex.toUpperCase()}    ${name}   `,
  'Format-List, in lower case': (tag, hex, name) =>
    `Algorithm : ${tag}\nHash      : ${hex}\nPath      : ${name}\n`,
  'Format-List': (tag, hex, name) =>
    `Algorithm : ${tag}\nHash      : ${hex.toUpperCase()}\nPath      : ${name}\n`,
  'Export-Csv': (tag, hex, name) => `"${tag}";"${hex.toUpperCase()}";"${name}"`,
  prefix: (tag, hex, name) => `${tag.toLowerCase()}:${hex}  ${name}`,
  'name first': (tag, hex, name) => `${name}\t${hex}`,
  'name and colon': (tag, hex, name) => `${name}: ${hex}`,
  Debian: (tag, hex, name) => `${tag}:\n ${hex}   123 ${name}`,
};

it.each(Object.keys(WRITERS))('the form of %s is read, with any line end and in any chunks', (form) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.stringMatching(form === 'Debian' ? /^[a-z][\w/.-]{0,9}\.gz$/ : /^[g-z][\w/. ()é-]{0,9}\.gz$/),
        { minLength: 1, maxLength: 3 },
      ),
      fc.constantFrom('MD5', 'SHA1', 'SHA256', 'SHA384', 'SHA512'),
      fc.constantFrom('\n', '\r\n'),
      fc.integer({ min: 1, max: 200 }),
      async (names, tag, end, length) => {
        const text = names.map((name) => `${WRITERS[form](tag, hash(tag, name).hex, name)}\n`).join('');
        const bytes = Buffer.from(text.replaceAll('\n', end));
        const chunks = Array.from({ length: Math.ceil(bytes.length / length) }, (_, i) =>
          bytes.subarray(i * length, (i + 1) * length),
        );
        expect((await itemsOf(chunks)).map(({ name, digest }) => [name, digest])).toEqual(
          names.map((name) => [name, hash(tag, name)]),
        );
      },
    ),
  ),
);

it.each([
  [`Built from ${SHA1_ABC}\n${MD5_ABC}  a\ncommit ${SHA1_ABC}`, {}, ['malformed 1', 'MD5 a', 'malformed 3']],
  [`Files:\n${MD5_ABC}  01 a.mp3`, {}, ['MD5 01 a.mp3']],
  [`Downloads:\n${MD5_ABC}  a`, {}, ['malformed 1', 'MD5 a']],
  ['deadbeef 352441C2\n01 a b.mp3 352441c2', { listName: 'x.sfv' }, ['CRC-32 deadbeef', 'CRC-32 01 a b.mp3']],
  [
    `Key ID: 1234 5678 9ABC DEF0\nFingerprint: ${groups(SHA1_ABC, 4).join(' ')}\nSHA1: ${SHA1_ABC} (commit)\n${MD5_ABC}  a`,
    {},
    ['malformed 1', 'malformed 2', 'malformed 3', 'MD5 a'],
  ],
  [`kubectl-convert-linux-amd64 ${SHA256_ABC}`, {}, ['SHA-256 kubectl-convert-linux-amd64']],
  [`kAFQmDzST7DWlj99KOF_cg  ${SHA256_ABC}`, {}, [`MD5 ${SHA256_ABC}`]],
  ['Version 20240101', {}, ['malformed 1']],
  [`${MD5_ABC}   `, { listName: 'a.md5' }, ['MD5  ']],
  [`${MD5_ABC} `, { listName: 'a.md5' }, ['MD5 a']],
  [`sha3-256: ${SHA256_ABC}`, { listName: 'a.hash' }, ['SHA3-256 a']],
  [`${SHA256_ABC}  a`, { listName: 'tool-1.0.0-b3-checksums.txt' }, ['SHA-256 a']],
  [`MD5 hash of a:\nCertUtil: -hashfile command FAILED: 0x80070002`, {}, ['malformed 1', 'malformed 2']],
])('%j under %j is %j', async (list, options, expected) =>
  expect(await read(list, options)).toEqual(expected),
);

it('a long list with the names first is given as it arrives', async () => {
  function* endless() {
    for (;;) yield `a.zip ${MD5_ABC}\n`;
  }
  const items = parseChecksums(endless());
  expect(brief((await items.next()).value)).toBe('MD5 a.zip');
  await items.return();
});

it('a line that has a digest is never said to have none', async () => {
  for (const line of [
    `<td>${SHA256_ABC}</td> a`,
    `a ${SHA256_ABC.slice(2)}`,
    `x | ${MD5_ABC} | y`,
    '32d153ff  a',
  ])
    expect((await itemsOf(line))[0].message).not.toMatch(/holds no digest/);
});
