import fc from 'fast-check';
import { linesOfValues } from '../src/field-lines';

const key = fc.string({ unit: fc.constantFrom(...'ab"\\{},: \né'), minLength: 1 });
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.string(), key, fc.integer(), fc.constantFrom(null, true, 1.5e300)),
    fc.array(tie('json'), { maxLength: 4 }),
    fc.dictionary(key, tie('json'), { maxKeys: 4 }),
  ),
}));

/** Indented JSON gives each member a line of its own, so a member's line follows from the heights of those before it. */
function expectedLines(value, path = '', firstLine = 1) {
  if (typeof value !== 'object' || value === null) return [];
  let next = firstLine + 1;
  return Object.entries(value).flatMap(([name, member]) => {
    const memberPath = Array.isArray(value) ? `${path}[${name}]` : path ? `${path}.${name}` : name;
    const line = next;
    next += JSON.stringify(member, null, 2).split('\n').length;
    return [[memberPath, line], ...expectedLines(member, memberPath, line)];
  });
}

it('finds the line of every value, with either line ending', () => {
  fc.assert(
    fc.property(json, fc.constantFrom('\n', '\r\n'), (value, ending) => {
      expect(linesOfValues(JSON.stringify(value, null, 2).replaceAll('\n', ending))).toEqual({
        lines: new Map(expectedLines(value)),
        repeatedPath: undefined,
      });
    }),
  );
});

it('finds a repeated key, however it is escaped', () => {
  expect(linesOfValues('{"a":[{"b":1,"\\u0062":2}]}').repeatedPath).toBe('a[0].b');
});
