import { printParseErrorCode, visit, type JSONPath } from 'jsonc-parser/lib/esm/main.js';

/** The whole path is built for every value, so a deeply nested file would take quadratic time without this limit. */
const MAX_PATH_LENGTH = 1000;

function formatPath(path: JSONPath): string {
  const text = path
    .map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step))
    .join('');
  if (text.length > MAX_PATH_LENGTH)
    throw new Error("A value is nested too deeply, or a field's name is too long.");
  return text;
}

/**
 * Maps the path of each value in valid JSON, such as `exceptions[0].allow[1]`, to its line number. `repeatedPath` is
 * the first property that appears twice in one object. `JSON.parse` reports neither.
 */
export function linesOfValues(json: string): {
  lines: Map<string, number>;
  repeatedPath: string | undefined;
} {
  const lines = new Map<string, number>();
  let repeatedPath: string | undefined;
  const onValue = (line: number, path: JSONPath): void => {
    if (typeof path.at(-1) === 'number') lines.set(formatPath(path), line + 1);
  };
  visit(json, {
    onObjectBegin: (_offset, _length, line, _column, getPath) => onValue(line, getPath()),
    onArrayBegin: (_offset, _length, line, _column, getPath) => onValue(line, getPath()),
    onLiteralValue: (_value, _offset, _length, line, _column, getPath) => onValue(line, getPath()),
    onObjectProperty(name, _offset, _length, line, _column, getPath) {
      const path = formatPath([...getPath(), name]);
      if (lines.has(path)) repeatedPath ??= path;
      lines.set(path, line + 1);
    },
  });
  return { lines, repeatedPath };
}

/** Describes the first fault in invalid JSON, as in `: CommaExpected at line 3, column 5`. It quotes none of the text. */
export function describeSyntaxError(json: string): string {
  let description = '';
  visit(
    json,
    {
      onError(code, _offset, _length, line, column) {
        description ||= `: ${printParseErrorCode(code)} at line ${line + 1}, column ${column + 1}`;
      },
    },
    { disallowComments: true },
  );
  return description;
}
