// Reads a configuration file and validates its fields. The provider modules that it lists are not loaded here.
import { hostModule, isListOf, isRecord, isText, quote } from '@digestry/base';
import type { Policy } from '@digestry/registry';
import { DigestryError } from '@digestry/spi';
import { STATUSES } from '@digestry/spi/internal';
import { withFieldLocation, type Source } from './errors';
import { describeSyntaxError, linesOfValues } from './field-lines';

const MAX_FILE_BYTES = 1024 * 1024;

export interface Exception {
  /** The package that is allowed to use the algorithms in `allow`. If it is omitted, every caller is allowed to. */
  readonly package?: string;
  readonly allow: readonly string[];
  readonly reason?: string;
  readonly outsideFips?: boolean;
}

export interface ProviderEntry {
  readonly module: string;
  readonly priority?: number;
  readonly options?: object;
}

export interface Preference {
  readonly provider: string;
  readonly only?: boolean;
}

export interface ConfigurationFile extends Source {
  readonly providers?: readonly (string | ProviderEntry)[];
  readonly aliases?: Readonly<Record<string, string>>;
  readonly prefer?: Readonly<Record<string, string | Preference>>;
  readonly policy?: Policy;
  readonly mode?: 'enforce' | 'warn';
  readonly exceptions?: readonly Exception[];
}

/** How to validate one field. `expected` describes a valid value, and completes the error message "It must be …". */
type Rule = readonly [test: (value: unknown) => boolean, expected: string, isRequired?: boolean];

const isName = (value: unknown): boolean => isText(value) && value !== '';
const NAME_LIST: Rule = [isListOf(isName), 'a list of names'];
const LIST: Rule = [Array.isArray, 'a list'];
const OBJECT: Rule = [isRecord, 'an object'];
const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];

// Keep these rules in sync with digestry.schema.json, which editors use to validate the file.
const FILE_RULES: Record<string, Rule> = {
  $schema: [isText, 'a string'],
  providers: LIST,
  aliases: [
    (value) => isRecord(value) && Object.values(value as object).every(isName),
    'an object of algorithm names',
  ],
  prefer: [
    (value) => isRecord(value) && Object.values(value as object).every((one) => isName(one) || isRecord(one)),
    'an object of provider names, or of { "provider", "only" }',
  ],
  policy: OBJECT,
  mode: [(value) => value === 'enforce' || value === 'warn', '"enforce" or "warn"'],
  exceptions: LIST,
};
const PROVIDER_RULES: Record<string, Rule> = {
  module: [isName, "a package's name or a path", true],
  priority: [Number.isFinite, 'a number'],
  options: OBJECT,
};
const PREFERENCE_RULES: Record<string, Rule> = {
  provider: [isName, "a provider's name", true],
  only: BOOLEAN,
};
const POLICY_RULES: Record<string, Rule> = {
  allow: NAME_LIST,
  deny: NAME_LIST,
  denyStatus: [
    isListOf((value) => STATUSES.some((status) => status === value)),
    `a list of ${STATUSES.join(', ')}`,
  ],
  providers: NAME_LIST,
};
const EXCEPTION_RULES: Record<string, Rule> = {
  package: [isName, "a package's name"],
  allow: [isListOf(isName), 'a list of names', true],
  reason: [isText, 'a string'],
  outsideFips: BOOLEAN,
};

function checkObject(source: Source, path: string, value: unknown, rules: Record<string, Rule>): void {
  const fail = (field: string, problem: string): never =>
    withFieldLocation(source, field, () => {
      throw new Error(problem);
    });
  if (!isRecord(value)) fail(path, 'It must be an object.');
  const object = value as Record<string, unknown>;
  for (const [name, given] of Object.entries(object)) {
    const field = path ? `${path}.${name}` : name;
    if (!Object.hasOwn(rules, name))
      fail(field, `There is no field ${quote(name)}. Use ${Object.keys(rules).join(', ')}.`);
    if (!rules[name][0](given)) fail(field, `It must be ${rules[name][1]}.`);
  }
  const missing = Object.keys(rules).find((name) => rules[name][2] && !(name in object));
  if (missing) fail(path, `It needs the field "${missing}".`);
}

/**
 * Reads the file as text, and throws if it is larger than `MAX_FILE_BYTES`. The size is found by reading up to one
 * byte past the limit, because `stat` reports no size for a pipe or a device.
 */
function readText(path: string): string {
  const fs = hostModule('node:fs')!;
  const bytes = new Uint8Array(MAX_FILE_BYTES + 1);
  const descriptor = fs.openSync(path, 'r');
  let length = 0;
  try {
    for (let count = 1; count > 0 && length < bytes.length; length += count)
      count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
  } finally {
    fs.closeSync(descriptor);
  }
  if (length > MAX_FILE_BYTES)
    throw new DigestryError('ERR_LIMIT_EXCEEDED', 'The file is larger than 1 MiB.');
  // Windows PowerShell writes UTF-16 with a byte order mark. The decoder drops the mark in either encoding.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  return new (hostModule('node:util')!.TextDecoder)(encoding, { fatal: true }).decode(
    bytes.subarray(0, length),
  );
}

/** Parses JSON. V8's error would quote the text around the fault, which may be a PIN, so this one names the line. */
function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new Error(`The file is not valid JSON${describeSyntaxError(json)}.`);
  }
}

export function readConfigurationFile(givenPath: string): ConfigurationFile {
  const path = hostModule('node:path')!.resolve(givenPath);
  const [content, { lines, repeatedPath }] = withFieldLocation({ path, lines: new Map() }, '', () => {
    const json = readText(path);
    return [parseJson(json) as Omit<ConfigurationFile, keyof Source>, linesOfValues(json)] as const;
  });
  const source = { path, lines };
  withFieldLocation(source, repeatedPath ?? '', () => {
    if (repeatedPath !== undefined) throw new Error('The field stands twice, and only the last would count.');
  });
  checkObject(source, '', content, FILE_RULES);
  checkObject(source, 'policy', content.policy ?? {}, POLICY_RULES);
  content.providers?.forEach(
    (one, i) => isName(one) || checkObject(source, `providers[${i}]`, one, PROVIDER_RULES),
  );
  for (const [algorithm, one] of Object.entries(content.prefer ?? {}))
    if (!isText(one)) checkObject(source, `prefer.${algorithm}`, one, PREFERENCE_RULES);
  content.exceptions?.forEach((one, i) => checkObject(source, `exceptions[${i}]`, one, EXCEPTION_RULES));
  return { ...content, ...source };
}
