// The key derivation of node:crypto, on one registry. Node does whatever would reach OpenSSL anyway.
import { deriveKey, deriveKeyAsync, type KdfParameters } from '@digestry/kdf';
import type { Registry } from '@digestry/registry';
import { isBuiltIn } from '@digestry/registry/internal';
import type * as Node from 'node:crypto';
import { asBuffer, bytesOfSecret, keyBytes } from './buffers';
import { Chooser, tryHash } from './chooser';
import { checkInteger, checkString, nodeError, wrongType } from './node-errors';
import { nodeCrypto, real } from './real';

export const KDF_NAMES = ['hkdf', 'hkdfSync', 'pbkdf2', 'pbkdf2Sync', 'scrypt', 'scryptSync'] as const;

export type KdfCalls = Pick<typeof Node, (typeof KDF_NAMES)[number]>;

type Inputs = [secret: Uint8Array, parameters: KdfParameters & { length: number }];

interface Family {
  readonly prefix: string;
  /** Which argument names the digest. */
  readonly digestAt?: number;
  inputsOf(...given: unknown[]): Inputs;
}

const MOST = 2 ** 31 - 1;
/** Node has no limits but scrypt's `maxmem`. */
const limits = { memory: Infinity, work: Infinity };

function integer(name: string, value: unknown, least = 0, most = MOST): number {
  checkInteger(name, value, least, most);
  return value;
}

function scryptCosts(given: unknown): Record<string, number> {
  const options: Record<string, unknown> = typeof given === 'object' ? { ...given } : {};
  const invalid = (): Error =>
    nodeError('ERR_CRYPTO_INVALID_SCRYPT_PARAMS', 'Invalid scrypt params', RangeError);
  const option = (name: string, alias: string, usual: number): number => {
    if (name !== alias && options[name] !== undefined && options[alias] !== undefined) throw invalid();
    return integer(name, options[name] ?? options[alias] ?? 0, 0, Number.MAX_SAFE_INTEGER) || usual;
  };
  const [N, r, p] = [
    option('N', 'cost', 16384),
    option('r', 'blockSize', 8),
    option('p', 'parallelization', 1),
  ];
  if (N < 2 || !Number.isInteger(Math.log2(N)) || 128 * r * (N + p + 2) > option('maxmem', 'maxmem', 2 ** 25))
    throw invalid();
  return { N, r, p };
}

const FAMILIES: Record<string, Family> = {
  hkdf: {
    prefix: 'HKDF-',
    digestAt: 0,
    inputsOf: (_, key, salt, info, length) => [
      keyBytes(key, undefined),
      {
        salt: bytesOfSecret('salt', salt),
        info: bytesOfSecret('info', info),
        length: integer('length', length),
      },
    ],
  },
  pbkdf2: {
    prefix: 'PBKDF2-',
    digestAt: 4,
    inputsOf: (password, salt, iterations, length) => [
      bytesOfSecret('password', password),
      {
        salt: bytesOfSecret('salt', salt),
        iterations: integer('iterations', iterations, 1),
        length: integer('keylen', length),
      },
    ],
  },
  scrypt: {
    prefix: 'scrypt',
    inputsOf: (password, salt, length, options) => [
      bytesOfSecret('password', password),
      { salt: bytesOfSecret('salt', salt), ...scryptCosts(options), length: integer('keylen', length) },
    ],
  },
};

export function kdfCalls(registry: Registry, outsideFips: boolean): KdfCalls {
  const digests = new Chooser(registry, '', tryHash);

  /** Gives `undefined` for a call that is Node's. */
  function algorithmOf({ prefix, digestAt }: Family, given: readonly unknown[]): string | undefined {
    const digest = digestAt === undefined ? '' : given[digestAt];
    checkString('digest', digest);
    const choice = digestAt === undefined ? undefined : digests.choose(digest);
    if (choice && !choice.route) {
      if (choice.isNodes) return undefined;
      throw nodeError('ERR_CRYPTO_INVALID_DIGEST', 'Invalid digest', TypeError);
    }
    const algorithm = prefix + (choice?.route!.facts.name ?? '');
    const first = registry.route(algorithm).candidates.find(({ skip }) => !skip);
    if (nodeCrypto && (choice?.isNodes ?? true) && first && isBuiltIn(first.provider)) return undefined;
    if (choice && !outsideFips) digests.checkFips(digest);
    return algorithm;
  }

  function call(name: keyof KdfCalls, given: unknown[]): unknown {
    const family = FAMILIES[name.replace('Sync', '')];
    const algorithm = algorithmOf(family, given);
    if (algorithm === undefined) return Reflect.apply(real(nodeCrypto![name]), nodeCrypto, given);
    const [secret, { length, ...rest }] = family.inputsOf(...given);
    const parameters = { ...rest, length: length || 1 };
    const shaped = (key: Uint8Array): Buffer | ArrayBuffer =>
      family === FAMILIES.hkdf ? key.slice(0, length).buffer : asBuffer(key.subarray(0, length));
    if (name.endsWith('Sync')) return shaped(deriveKey(algorithm, secret, parameters, { registry, limits }));
    const callback = given.at(-1);
    if (typeof callback !== 'function') throw wrongType('callback', 'of type function');
    // Outside the promise, an error that the callback throws is an uncaught exception, as in Node.
    deriveKeyAsync(algorithm, secret, parameters, { registry, limits }).then(
      (key) => queueMicrotask(() => callback(null, shaped(key))),
      (error: unknown) => queueMicrotask(() => callback(error)),
    );
    return undefined;
  }

  return Object.fromEntries(
    KDF_NAMES.map((name) => [name, (...given: unknown[]) => call(name, given)]),
  ) as object as KdfCalls;
}
