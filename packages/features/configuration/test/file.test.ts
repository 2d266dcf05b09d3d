import Ajv from 'ajv';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readConfigurationFile } from '../src/file';

const folder = mkdtempSync(join(tmpdir(), 'digestry-file-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content) {
  writeFileSync(join(folder, 'digestry.json'), content);
  return readConfigurationFile(join(folder, 'digestry.json'));
}

it.each(['utf8', 'utf16le'] as const)('accepts a byte order mark in %s', (encoding) => {
  expect(read(Buffer.from('\ufeff{"mode":"warn"}', encoding)).mode).toBe('warn');
});

it('accepts a file of exactly 1 MiB', () => {
  expect(read('{"mode":"warn"}'.padEnd(2 ** 20)).mode).toBe('warn');
});

it.each([
  ['more than 1 MiB', '{}'.padEnd(2 ** 20 + 1), /larger than 1 MiB/],
  ['no content', '', /digestry\.json: .*JSON/],
  ['invalid UTF-8', Buffer.from('{"$schema":"\xff"}', 'latin1'), /not valid/],
  ['null', 'null', /must be an object/],
  ['a misspelt field', '{"policy":{\n"denny":[]}}', /json:2, policy\.denny: There is no field/],
  ['an inherited name', '{"__proto__":{}}', /There is no field/],
  ['a repeated field', '{"policy":{},\n"policy":{}}', /json:2, policy: The field stands twice/],
  ['an incomplete exception', '{"exceptions":[{}]}', /exceptions\[0\]: It needs the field "allow"/],
  ['very deep nesting', '['.repeat(400_000) + ']'.repeat(400_000), /nested too deeply/],
])('refuses a file with %s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

it('quotes none of the text around a syntax error', () =>
  expect(() => read('{"providers":[{"options":\n{"pin": s3cret}}]}')).toThrow(
    /not valid JSON: \w+ at line 2, column 9\.$/,
  ));

it('accepts exactly the files that the JSON Schema accepts', () => {
  const fitsSchema = new Ajv().compile(JSON.parse(readFileSync('digestry.schema.json', 'utf8')));
  const valid = {
    $schema: 'schema.json',
    providers: ['a', { module: 'b', priority: 1, options: { slot: 2 } }],
    aliases: { old: 'MD5' },
    prefer: { MD5: 'a', SHA: { provider: 'a', only: true } },
    policy: { allow: ['a'], deny: ['b'], denyStatus: ['broken'], providers: ['a'] },
    mode: 'warn',
    exceptions: [{ package: 'a', allow: ['b'], reason: 'c', outsideFips: true }],
  };
  const replacements = [
    undefined,
    null,
    true,
    0,
    -1.5,
    '',
    'x',
    'enforce',
    'legacy',
    'unrated',
    'recommended',
    'non-cryptographic',
    [],
    [''],
    ['x'],
    {},
    { x: 'x' },
  ];
  /** Returns every copy of a value in which one member is replaced or removed, or an unknown field is added. */
  const variantsOf = (value) => [
    ...replacements,
    ...(typeof value !== 'object' ? [] : Object.keys(value)).flatMap((name) =>
      variantsOf(value[name]).map((member) =>
        Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [name]: member }),
      ),
    ),
    ...(value.constructor === Object ? [{ ...value, extra: 'x' }] : []),
  ];
  const passesChecks = (text) => {
    try {
      return Boolean(read(text));
    } catch {
      return false;
    }
  };
  const texts = variantsOf(valid).map((variant) => JSON.stringify(variant ?? null));
  expect(passesChecks(JSON.stringify(valid))).toBe(true);
  expect(texts.filter((text) => passesChecks(text) !== fitsSchema(JSON.parse(text)))).toEqual([]);
});
