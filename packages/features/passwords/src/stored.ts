// Parses and formats stored password hashes, such as "$argon2id$v=19$...".
// An Argon2 string without `v=` is of version 16, and `data=` may follow its costs. bcrypt's `$2a$` and `$2y$` are
// computed as `$2b$`. PHP's `$2a$` differs from that for a few passwords with the byte 0xff, which no UTF-8 has.
import { BCRYPT_BASE64, HEX, PADDED_BASE64, PASSLIB_BASE64, PHC_BASE64 } from './encodings';
import { damagedError } from './errors';

export type Costs = Readonly<Record<string, number>>;

export interface StoredHash {
  readonly algorithm: string;
  readonly costs: Costs;
  readonly salt: Uint8Array | string;
  readonly hash: Uint8Array;
  readonly associatedData?: Uint8Array;
  /**
   * True if the hash is in a web framework's format, such as Django's. This package verifies such hashes but never
   * writes them, and does not apply the `secret` option (the pepper) to them.
   */
  readonly isFrameworkFormat?: boolean;
  /**
   * True if the password is first hashed with SHA-256, and the hex digest is passed to the KDF (Django's
   * bcrypt_sha256).
   */
  readonly isPrehashed?: boolean;
}

type UncheckedHash = Omit<StoredHash, 'salt' | 'hash'> & {
  readonly salt: StoredHash['salt'] | undefined;
  readonly hash: Uint8Array | undefined;
  /**
   * The minimum and maximum length of `hash` in bytes. The length must be checked, because a truncated PBKDF2 or scrypt
   * hash would otherwise still verify.
   */
  readonly hashLengthRange: readonly [number, number];
};

/** The shortest hash, in bytes, that the PHC (Password Hashing Competition) string format allows. */
const MIN_HASH_LENGTH = 12;

const NUMBER_PATTERN = String.raw`([1-9]\d{0,15})`;
const FIELD_PATTERN = String.raw`\$([^$]*)`;
/** Matches a digest name as Python's hashlib spells it, such as "sha256", "SHA256" or "sha512_256". */
const DIGEST_PATTERN = '(md5|MD5|(?:sha|SHA)(?:1|(?:3_)?(?:224|256|384|512)|512[_-](?:224|256)))';
/** Matches one of the three cost parameters in an Argon2 hash, such as "m=19456". */
const COST_PATTERN = String.raw`[mtp]=[1-9]\d{0,15}`;

/** Matches Spring Security's prefix for an encoder, such as "{argon2}" or "{argon2@SpringSecurity_v5_8}". */
const springPrefix = (encoder: string): string => String.raw`\{${encoder}(?:@[\w.-]+)?\}`;

function parseArgon2([prefix, type, version = '16', list, data, salt, hash]: string[]): UncheckedHash {
  const { m, t, p } = Object.fromEntries(list.split(',').map((pair) => [pair[0], Number(pair.slice(2))]));
  const costs = { memory: m, passes: t, parallelism: p, version: Number(version) };
  const associatedData = data === undefined ? undefined : PHC_BASE64.read(data);
  const hasAllParameters = [m, t, p, data === undefined || associatedData].every(Boolean);
  return {
    algorithm: `Argon2${type}`,
    costs,
    associatedData,
    salt: PHC_BASE64.read(salt),
    hash: hasAllParameters ? PHC_BASE64.read(hash) : undefined,
    hashLengthRange: [MIN_HASH_LENGTH, Infinity],
    isFrameworkFormat: prefix !== undefined,
  };
}

function pbkdf2Settings(
  digest: string,
  iterations: string,
): Pick<UncheckedHash, 'algorithm' | 'costs' | 'hashLengthRange'> {
  const name = digest
    .toUpperCase()
    .replace(/^SHA(?!3_)/, 'SHA-')
    .replace(/512[_-]/, '512/')
    .replace('_', '-');
  const length = name === 'MD5' ? 16 : name === 'SHA-1' ? 20 : Number(name.slice(-3)) / 8;
  return {
    algorithm: `PBKDF2-${name}`,
    costs: { iterations: Number(iterations) },
    hashLengthRange: [length, length],
  };
}

function scryptSettings(
  N: number,
  r: string,
  p: string,
  minLength: number,
  maxLength = minLength,
): Pick<UncheckedHash, 'algorithm' | 'costs' | 'hashLengthRange'> {
  return {
    algorithm: 'scrypt',
    costs: { N, r: Number(r), p: Number(p) },
    hashLengthRange: [minLength, maxLength],
  };
}

interface BuiltInFormat {
  readonly name: string;
  /**
   * Matches the prefix that identifies this format. A stored hash that has the prefix but does not match `wholePattern`
   * is reported as damaged, and is never passed to another format.
   */
  readonly prefixPattern: RegExp;
  readonly wholePattern: RegExp;
  /** Builds the parsed hash from the capture groups of `wholePattern`, which begin with those of `prefixPattern`. */
  readonly parse: (groups: string[]) => UncheckedHash;
}

function defineFormat(
  name: string,
  start: string,
  rest: string,
  parse: BuiltInFormat['parse'],
): BuiltInFormat {
  return {
    name,
    prefixPattern: new RegExp(`^${start}`),
    wholePattern: new RegExp(`^${start}${rest}$`),
    parse,
  };
}

const SALT_AND_HASH = FIELD_PATTERN + FIELD_PATTERN;

const BUILT_IN_FORMATS: readonly BuiltInFormat[] = [
  defineFormat(
    'Argon2',
    String.raw`(argon2|${springPrefix('argon2')})?\$argon2(id|i|d)\$`,
    String.raw`(?:v=(16|19)\$)?(${COST_PATTERN},${COST_PATTERN},${COST_PATTERN})(?:,data=([^$]+))?${SALT_AND_HASH}`,
    parseArgon2,
  ),
  defineFormat(
    'bcrypt',
    String.raw`(bcrypt\$|bcrypt_sha256\$|${springPrefix('bcrypt')})?\$2[aby]\$`,
    String.raw`(0[4-9]|[12]\d|3[01])\$(.{22})(.{31})`,
    ([prefix, cost, salt, hash]) => ({
      algorithm: 'bcrypt',
      costs: { cost: Number(cost) },
      salt: BCRYPT_BASE64.read(salt),
      hash: BCRYPT_BASE64.read(hash),
      hashLengthRange: [23, 23],
      isFrameworkFormat: prefix !== undefined,
      isPrehashed: prefix === 'bcrypt_sha256$',
    }),
  ),
  defineFormat(
    "passlib's scrypt",
    String.raw`\$scrypt\$ln=`,
    String.raw`([1-9]|[1-4]\d),r=${NUMBER_PATTERN},p=${NUMBER_PATTERN}${SALT_AND_HASH}`,
    ([ln, r, p, salt, hash]) => ({
      ...scryptSettings(2 ** Number(ln), r, p, 32),
      salt: PHC_BASE64.read(salt),
      hash: PHC_BASE64.read(hash),
    }),
  ),
  defineFormat(
    "passlib's PBKDF2",
    String.raw`\$pbkdf2(?:-(sha256|sha512))?\$(?=\d)`,
    NUMBER_PATTERN + SALT_AND_HASH,
    ([digest = 'sha1', count, salt, hash]) => ({
      ...pbkdf2Settings(digest, count),
      salt: PASSLIB_BASE64.read(salt),
      hash: PASSLIB_BASE64.read(hash),
    }),
  ),
  defineFormat(
    "AdonisJS's scrypt",
    String.raw`\$scrypt\$n=`,
    `${NUMBER_PATTERN},r=${NUMBER_PATTERN},p=${NUMBER_PATTERN}${SALT_AND_HASH}`,
    ([N, r, p, salt, hash]) => ({
      ...scryptSettings(Number(N), r, p, 64, 128),
      salt: PHC_BASE64.read(salt),
      hash: PHC_BASE64.read(hash),
      isFrameworkFormat: true,
    }),
  ),
  defineFormat(
    "Django's PBKDF2",
    String.raw`pbkdf2_${DIGEST_PATTERN}\$`,
    NUMBER_PATTERN + SALT_AND_HASH,
    ([digest, count, salt, hash]) => ({
      ...pbkdf2Settings(digest, count),
      salt,
      hash: PADDED_BASE64.read(hash),
      isFrameworkFormat: true,
    }),
  ),
  // Many custom formats also start with "scrypt$". So a hash counts as Django's only if the fields N, salt, r and p
  // follow. Otherwise a hash in a custom format would be reported as a damaged Django hash.
  defineFormat(
    "Django's scrypt",
    String.raw`scrypt\$${NUMBER_PATTERN}${FIELD_PATTERN}\$${NUMBER_PATTERN}\$${NUMBER_PATTERN}(?=\$)`,
    FIELD_PATTERN,
    ([N, salt, r, p, hash]) => ({
      ...scryptSettings(Number(N), r, p, 64),
      salt,
      hash: PADDED_BASE64.read(hash),
      isFrameworkFormat: true,
    }),
  ),
  defineFormat(
    "Werkzeug's PBKDF2",
    String.raw`pbkdf2:${DIGEST_PATTERN}:${NUMBER_PATTERN}(?=\$)`,
    SALT_AND_HASH,
    ([digest, count, salt, hash]) => ({
      ...pbkdf2Settings(digest, count),
      salt,
      hash: HEX.read(hash),
      isFrameworkFormat: true,
    }),
  ),
  defineFormat(
    "Werkzeug's scrypt",
    String.raw`scrypt:${NUMBER_PATTERN}:${NUMBER_PATTERN}:${NUMBER_PATTERN}(?=\$)`,
    SALT_AND_HASH,
    ([N, r, p, salt, hash]) => ({
      ...scryptSettings(Number(N), r, p, 64),
      salt,
      hash: HEX.read(hash),
      isFrameworkFormat: true,
    }),
  ),
];

/**
 * Matches the Spring Security and Django prefixes that name a built-in algorithm, such as "{bcrypt}". A hash that has
 * such a prefix but matches no built-in format is reported as damaged rather than unknown.
 */
const FRAMEWORK_PREFIX = new RegExp(String.raw`^(?:${springPrefix('(argon2|bcrypt)')}|(bcrypt)_sha256\$)`);

/**
 * Parses a stored password hash. Returns `undefined` if the text does not start like any built-in format. Throws if it
 * starts like one but the rest is malformed.
 */
export function parseStoredHash(text: string): StoredHash | undefined {
  const format = BUILT_IN_FORMATS.find(({ prefixPattern }) => prefixPattern.test(text));
  if (!format) {
    const [prefix, springName, djangoName] = FRAMEWORK_PREFIX.exec(text) ?? [];
    if (prefix) throw damagedError(springName ?? djangoName);
    return undefined;
  }
  const groups = format.wholePattern.exec(text)?.slice(1);
  if (groups) {
    const { salt, hash, hashLengthRange, ...rest } = format.parse(groups);
    if (salt !== undefined && hash && hash.length >= hashLengthRange[0] && hash.length <= hashLengthRange[1])
      return { ...rest, salt, hash };
  }
  throw damagedError(format.name);
}

export function formatStoredHash(
  algorithm: string,
  costs: Costs,
  salt: Uint8Array,
  hash: Uint8Array,
): string {
  const { memory, passes, parallelism, N, r, p, iterations, cost } = costs;
  if (algorithm === 'bcrypt')
    return `$2b$${String(cost).padStart(2, '0')}$${BCRYPT_BASE64.write(salt)}${BCRYPT_BASE64.write(hash)}`;
  if (algorithm.startsWith('PBKDF2'))
    return `$pbkdf2-sha${algorithm.slice(-3)}$${iterations}$${PASSLIB_BASE64.write(salt)}$${PASSLIB_BASE64.write(hash)}`;
  const head =
    algorithm === 'scrypt'
      ? `scrypt$ln=${Math.round(Math.log2(N))},r=${r},p=${p}`
      : `argon2id$v=19$m=${memory},t=${passes},p=${parallelism}`;
  return `$${head}$${PHC_BASE64.write(salt)}$${PHC_BASE64.write(hash)}`;
}
