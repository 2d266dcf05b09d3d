// The parameters of the built-in KDFs, and what they cost. They are checked here, whoever serves the call.
import type { Input } from '@digestry/core';
import { copyOf } from '@digestry/core/internal';
import type { Route } from '@digestry/registry/internal';
import { checkOutputLength, invalidArgument, isRecord } from '@digestry/spi/internal';
import { checkCost, type Cost, type KdfLimits } from './limits';

/** What a service is given. */
export type Checked = { readonly length: number; readonly [name: string]: unknown };

type Numbers = Readonly<Record<string, number>>;
type Range = readonly [least: number, most: number];

interface Family {
  readonly names: RegExp;
  /** The range of each one's length. Those that end in `?` may be left out. */
  readonly bytes: Readonly<Record<string, Range>>;
  readonly numbers: Readonly<Record<string, Range>>;
  /** A rule that joins parameters, if it is broken. */
  readonly problem?: (numbers: Numbers, blockLength: number) => string | false;
  readonly cost?: (numbers: Numbers, blockLength: number) => Cost;
}

const MOST = 2 ** 32 - 1;
const ANY: Range = [0, MOST];
const COUNT: Range = [1, MOST];

const FAMILIES: readonly Family[] = [
  {
    names: /^HKDF-/,
    bytes: { 'salt?': ANY, 'info?': ANY },
    numbers: {},
    problem: ({ length }, block) => length > 255 * block && `length is at most ${255 * block}`,
  },
  {
    names: /^PBKDF2-/,
    bytes: { salt: ANY },
    numbers: { iterations: COUNT },
    cost: ({ iterations, length }, block) => ({
      memory: length,
      work: (iterations * Math.ceil(length / block)) / 600_000,
    }),
  },
  {
    names: /^scrypt$/,
    bytes: { salt: ANY },
    numbers: { N: [2, 2 ** 53], r: COUNT, p: COUNT },
    problem: ({ N }) => 2 ** Math.round(Math.log2(N)) !== N && 'N is a power of two',
    // Filling and reading the p blocks takes about as long as 16 of the N steps.
    cost: ({ N, r, p }) => ({
      memory: 128 * r * (N + p + 2),
      work: ((N + 16) * r * p) / ((2 ** 17 + 16) * 8),
    }),
  },
  {
    names: /^Argon2(?:id|i|d)$/,
    bytes: { salt: [8, MOST], 'secret?': ANY, 'associatedData?': ANY },
    numbers: { memory: COUNT, passes: COUNT, parallelism: [1, 2 ** 24 - 1], 'version?': [16, 19] },
    problem: ({ memory, parallelism, version = 19, length }) =>
      (memory < 8 * parallelism && 'memory is at least 8 times parallelism') ||
      (version !== 16 && version !== 19 && 'version is 16 or 19') ||
      (length < 4 && 'length is at least 4'),
    // Starting a lane takes about as long as 512 blocks.
    cost: ({ memory, passes, parallelism }) => ({
      memory: 1024 * memory,
      work: (memory * passes + 512 * (parallelism - 1)) / (19_456 * 2),
    }),
  },
  { names: /^BLAKE3-KDF$/, bytes: { context: ANY }, numbers: {} },
  {
    names: /^bcrypt$/,
    bytes: { salt: [16, 16] },
    numbers: { cost: [4, 31] },
    problem: ({ length }) => length !== 23 && 'length is 23',
    cost: ({ cost }) => ({ memory: 4096, work: 2 ** (cost - 10) }),
  },
];

const isWithin = (value: unknown, [least, most]: Range): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

/** Each family's parameters, by their plain names. */
const RULES = new Map(
  FAMILIES.map((family) => [
    family,
    Object.entries({ ...family.bytes, ...family.numbers }).map(([key, range]) => ({
      key,
      field: key.replace('?', ''),
      range,
    })),
  ]),
);

/** No error quotes a value, since any of them may be a secret. */
function checkFamily(family: Family, name: string, given: Record<string, unknown>): void {
  const rules = RULES.get(family)!;
  if (Object.keys(given).some((key) => key !== 'length' && !rules.some(({ field }) => field === key)))
    throw invalidArgument(
      `The parameters of ${name} are length, ${rules.map(({ field }) => field).join(', ')}, and no others.`,
    );
  for (const { key, field, range } of rules) {
    if (given[field] === undefined) {
      if (key === field) throw invalidArgument(`${name} needs the parameter ${field}.`);
    } else if (key in family.numbers) {
      if (!isWithin(given[field], range))
        throw invalidArgument(`${field} of ${name} is a whole number from ${range[0]} to ${range[1]}.`);
    } else if (!isWithin((given[field] = bytesOf(given[field], field)).length, range)) {
      throw invalidArgument(
        `${field} of ${name} has ${range[0] === range[1] ? '' : 'at least '}${range[0]} bytes.`,
      );
    }
  }
}

export function bytesOf(value: unknown, what: string): Uint8Array<ArrayBuffer> {
  if (typeof value !== 'string' && !ArrayBuffer.isView(value) && !('byteLength' in Object(value)))
    throw invalidArgument(`The ${what} must be text or bytes.`);
  return copyOf(value as Input);
}

/** A copy of the parameters as a service takes them, and their cost, which is within the limits. */
export function checkedCall(
  { facts, givesWay }: Route,
  parameters: unknown,
  limits: KdfLimits | undefined,
): [Checked, Cost?] {
  if (!isRecord(parameters))
    throw invalidArgument('The parameters must be a plain object, such as { salt, length }.');
  const given: Record<string, unknown> = { length: facts.digestLength };
  for (const [key, value] of Object.entries(parameters as object))
    if (value !== undefined) given[key] = value;
  if (!isWithin(given.length, [1, Infinity]))
    throw invalidArgument('length is a whole number of bytes, above 0.');
  checkOutputLength(given.length as number);

  const family = givesWay ? FAMILIES.find(({ names }) => names.test(facts.name)) : undefined;
  if (!family) return [given as Checked];
  checkFamily(family, facts.name, given);
  const problem = family.problem?.(given as Numbers, facts.digestLength);
  if (problem) throw invalidArgument(`For ${facts.name}, ${problem}.`);
  const cost = family.cost?.(given as Numbers, facts.digestLength);
  if (cost) checkCost(facts.name, cost, limits);
  return [given as Checked, cost];
}
