// The parameter rules and cost formulas of the built-in KDFs. Never change a formula for `work`. Users compare its
// result with their own `limits.work`, so a new formula could reject calls that succeed today.
import { isError, nameKey } from '@digestry/base';
import { peekRoute } from '@digestry/facade/internal';
import type { Registry } from '@digestry/registry';
import { isNewerBuiltIn, type Route } from '@digestry/registry/internal';
import type { Cost } from './limits';

export type Numbers = Readonly<Record<string, number>>;
export type Bounds = readonly [min: number, max: number];

/** The parameter rules and cost formula that a group of KDFs share, such as PBKDF2 with any digest. */
export interface Family {
  /**
   * Matches the normalised algorithm name, such as "pbkdf2sha256". If the pattern has a capture group, the captured
   * text must be the name of a digest, here "sha256".
   */
  readonly names: RegExp;
  /**
   * The default key length in bytes. If omitted, the key is as long as the KDF's digest, or 32 bytes if it uses no
   * digest.
   */
  readonly length?: number;
  /** The minimum and maximum length of each parameter that holds bytes, such as `salt`. */
  readonly bytes: Readonly<Record<string, Bounds>>;
  readonly numbers: Readonly<Record<string, Bounds>>;
  readonly optional?: readonly string[];
  /**
   * Cheap calls for testing a provider. The first is the cheapest, and has only the required parameters. Each later one
   * gives the values that it changes in the first.
   */
  readonly samples: readonly object[];
  /** Returns the rule that a combination of parameters breaks, or false if it is valid. */
  readonly findBrokenRule?: (numbers: Numbers, digestLength: number) => string | false;
  readonly cost?: (numbers: Numbers, digestLength: number, saltLength: number) => Cost;
}

const MAX_UINT32 = 2 ** 32 - 1;
const ANY_LENGTH_BOUNDS: Bounds = [0, MAX_UINT32];
const POSITIVE_UINT32_BOUNDS: Bounds = [1, MAX_UINT32];

/**
 * Returns how many bytes of a derived key or a salt count towards a call's estimated cost. The first KiB does not
 * count, so ordinary password hashes are unaffected.
 */
const bytesBeyondFirstKiB = (length: number): number => Math.max(0, length - 1024);

const SALT = 'a sixteen-B salt';

const FAMILIES: readonly Family[] = [
  {
    names: /^hkdf(?:with)?(?:hmac)?(.+)/,
    bytes: { salt: ANY_LENGTH_BOUNDS, info: ANY_LENGTH_BOUNDS },
    numbers: {},
    optional: ['salt', 'info'],
    samples: [{}, { salt: SALT }, { info: 'info', length: 150 }],
    findBrokenRule: ({ length }, digestLength) =>
      length > 255 * digestLength && `length is at most ${255 * digestLength}`,
  },
  {
    names: /^pbkdf2(?:with)?(?:hmac)?(.+)/,
    bytes: { salt: ANY_LENGTH_BOUNDS },
    numbers: { iterations: POSITIVE_UINT32_BOUNDS },
    samples: [
      { salt: SALT, iterations: 2 },
      { iterations: 5, length: 150 },
    ],
    // PBKDF2 hashes the salt again for each block of the key. Every 128 bytes of salt cost about one iteration.
    cost: ({ iterations, length }, digestLength, saltLength) => ({
      memoryBytes: length,
      work:
        ((iterations + bytesBeyondFirstKiB(saltLength) / 128) * Math.ceil(length / digestLength)) / 600_000,
    }),
  },
  {
    names: /^scrypt$/,
    bytes: { salt: ANY_LENGTH_BOUNDS },
    numbers: { N: [2, 2 ** 53], r: POSITIVE_UINT32_BOUNDS, p: POSITIVE_UINT32_BOUNDS },
    samples: [
      { salt: SALT, N: 4, r: 1, p: 1 },
      { N: 16, r: 2, p: 3, length: 150 },
    ],
    findBrokenRule: ({ N }) => 2 ** Math.round(Math.log2(N)) !== N && 'N is a power of two',
    // The work is counted in mixing steps. scrypt has r * p blocks. Each block costs N steps, about 16 more to fill and
    // read it, and about one more for every 32 bytes of a long salt or derived key.
    cost: ({ N, r, p, length }, _, saltLength) => ({
      memoryBytes: 128 * r * (N + p + 2),
      work:
        ((N + 16 + (bytesBeyondFirstKiB(length) + bytesBeyondFirstKiB(saltLength)) / 32) * r * p) /
        ((2 ** 17 + 16) * 8),
    }),
  },
  {
    names: /^argon2(?:id|i|d)$/,
    bytes: { salt: [8, MAX_UINT32], secret: ANY_LENGTH_BOUNDS, associatedData: ANY_LENGTH_BOUNDS },
    numbers: {
      memory: POSITIVE_UINT32_BOUNDS,
      passes: POSITIVE_UINT32_BOUNDS,
      parallelism: [1, 2 ** 24 - 1],
      version: [16, 19],
    },
    optional: ['secret', 'associatedData', 'version'],
    samples: [
      { salt: SALT, memory: 8, passes: 1, parallelism: 1 },
      { memory: 67, passes: 3, parallelism: 2, length: 150 },
      { secret: 'pepper' },
      { associatedData: 'data' },
      { version: 16, passes: 2 },
    ],
    findBrokenRule: ({ memory, parallelism, version = 19, length }) =>
      (memory < 8 * parallelism && 'memory is at least 8 times parallelism') ||
      (version !== 16 && version !== 19 && 'version is 16 or 19') ||
      (length < 4 && 'length is at least 4'),
    // The work is counted in Argon2's 1 KiB blocks. Starting each extra parallel lane costs as much as about 512
    // blocks. Every 4 bytes of a long derived key cost about one block.
    cost: ({ memory, passes, parallelism, length }) => ({
      memoryBytes: 1024 * memory,
      work: (memory * passes + 512 * (parallelism - 1) + bytesBeyondFirstKiB(length) / 4) / (19_456 * 2),
    }),
  },
  {
    names: /^blake3kdf$/,
    bytes: { context: ANY_LENGTH_BOUNDS },
    numbers: {},
    samples: [{ context: 'context' }, { length: 150 }],
  },
  {
    names: /^bcrypt$/,
    length: 23,
    bytes: { salt: [16, 16] },
    numbers: { cost: [4, 31] },
    samples: [{ salt: SALT, cost: 4 }, { cost: 5 }],
    findBrokenRule: ({ length }) => length !== 23 && 'length is 23',
    cost: ({ cost }) => ({ memoryBytes: 4096, work: 2 ** (cost - 10) }),
  },
];

interface FamilyMatch {
  readonly family?: Family;
  /** The default key length. */
  readonly length: number;
}

function digestLengthOf(name: string, registry: Registry | undefined): number | undefined {
  try {
    return peekRoute(name, { registry }).facts.digestLength;
  } catch (error) {
    if (isError(error, 'ERR_NO_SUCH_ALGORITHM')) return undefined;
    throw error;
  }
}

function identifyFamily(route: Route, registry: Registry | undefined): FamilyMatch {
  const { facts, candidates } = route;
  const withoutFamily = { length: facts.digestLength };
  const key = nameKey(facts.name);
  const family = isNewerBuiltIn(route) ? FAMILIES.find(({ names }) => names.test(key)) : undefined;
  if (!family) return withoutFamily;
  const [, digest] = family.names.exec(key)!;
  if (digest === undefined) return { family, length: family.length ?? withoutFamily.length };
  // In a built-in name such as "HKDF-SHA-256", the last part is a digest, so look up its length. If the last part is
  // not a digest, as in "HKDF-Expand-Label", the KDF is user-defined and the built-in parameter rules do not apply.
  const length =
    candidates.flatMap(({ parts = [] }) => parts).at(0)?.facts.digestLength ??
    digestLengthOf(digest, registry);
  return length === undefined ? withoutFamily : { family, length };
}

const familyCache = new WeakMap<Route, FamilyMatch>();

/** Returns a KDF's family, such as PBKDF2, and its default key length. `route` is the result of looking up the KDF. */
export function familyOf(route: Route, registry?: Registry): FamilyMatch {
  if (!familyCache.has(route)) familyCache.set(route, identifyFamily(route, registry));
  return familyCache.get(route)!;
}
