// Implements hkdf, pbkdf2 and scrypt of node:crypto on one registry. When the registry would select the
// built-in implementation anyway, the call is delegated to Node.
import { isError } from '@digestry/base';
import { deriveKey, deriveKeyAsync, type KdfParameters } from '@digestry/key-derivation';
import { showKeys } from '@digestry/key-derivation/internal';
import type { Registry } from '@digestry/registry';
import { isBuiltIn, type Route } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { asBuffer, secretToBytes, keyBytes, encodeSecretIfUtf8IsBroken } from './buffers';
import { isFipsMode, mustStayInFips } from './fips';
import { nodeCrypto } from './host/modules';
import type { Handler } from './host/patcher';
import { NameResolver } from './name-resolver';
import { checkInteger, checkString, nodeError, wrongTypeError } from './node-errors';
import { assertHostIsNotPinnedOut, checkUnknownAllowed, pinExcludingHost } from './policy';
import { nodeFunctions, probeHash, succeeds } from './probes';

type KdfInputs = [secret: Uint8Array, parameters: KdfParameters & { length: number }];

interface KdfFamily {
  readonly prefix: string;
  /** The index of the argument that names the digest. scrypt has none. */
  readonly digestIndex?: number;
  parseArguments(args: readonly unknown[], digestLength: number): KdfInputs;
}

const MAX_INT32 = 2 ** 31 - 1;
/** Digestry's cost limits are disabled here, because Node has none apart from scrypt's `maxmem`. */
const limits = { memoryBytes: Infinity, work: Infinity };

function requireInteger(name: string, value: unknown, min = 0, max = MAX_INT32): number {
  checkInteger(name, value, min, max);
  return value;
}

function scryptCosts(value: unknown): Record<string, number> {
  // Node reads inherited options too.
  const options = Object(typeof value === 'object' ? value : undefined) as Record<string, unknown>;
  const readOption = (fallback: number, ...names: string[]): number => {
    const [name, alias] = names.filter((one) => options[one] !== undefined);
    if (alias) throw conflictingOptionsError(name, alias);
    return (name && requireInteger(name, options[name], 0, Number.MAX_SAFE_INTEGER)) || fallback;
  };
  const N = readOption(16384, 'N', 'cost');
  const r = readOption(8, 'r', 'blockSize');
  const p = readOption(1, 'p', 'parallelization');
  const bits = Math.log2(N);
  if (
    N < 2 ||
    !Number.isInteger(bits) ||
    bits >= 16 * r ||
    128 * r * (N + p + 2) > readOption(2 ** 25, 'maxmem')
  )
    throw nodeError('ERR_CRYPTO_INVALID_SCRYPT_PARAMS', 'Invalid scrypt params', RangeError);
  return { N, r, p };
}

/**
 * Returns the error for an option that was passed under both of its names, such as `N` and `cost`. The error differs
 * between Node versions, so this function makes the same mistake in a call to Node and returns what Node throws.
 */
function conflictingOptionsError(name: string, alias: string): unknown {
  try {
    nodeFunctions.scryptSync!('', '', 0, { [name]: 2, [alias]: 2 });
  } catch (error) {
    if (nodeCrypto) return error;
  }
  return nodeError('ERR_INCOMPATIBLE_OPTION_PAIR', `Give ${name} or ${alias}, and not both.`, TypeError);
}

function hkdfInputs([, key, salt, info, length]: readonly unknown[], digestLength: number): KdfInputs {
  const secret = keyBytes(key, undefined);
  const parameters = {
    salt: secretToBytes('salt', salt),
    info: secretToBytes('info', info),
    length: requireInteger('length', length),
  };
  requireInteger('info', parameters.info.length, 0, 1024);
  if (parameters.length > 255 * digestLength)
    throw nodeError('ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length', RangeError);
  return [secret, parameters];
}

const FAMILIES: Record<string, KdfFamily> = {
  hkdf: {
    prefix: 'HKDF-',
    digestIndex: 0,
    parseArguments: hkdfInputs,
  },
  pbkdf2: {
    prefix: 'PBKDF2-',
    digestIndex: 4,
    parseArguments: ([password, salt, iterations, length]) => [
      secretToBytes('password', password),
      {
        salt: secretToBytes('salt', salt),
        iterations: requireInteger('iterations', iterations, 1),
        length: requireInteger('keylen', length),
      },
    ],
  },
  scrypt: {
    prefix: 'scrypt',
    parseArguments: ([password, salt, length, options]) => [
      secretToBytes('password', password),
      {
        salt: secretToBytes('salt', salt),
        ...scryptCosts(options),
        length: requireInteger('keylen', length),
      },
    ],
  },
};

/** Gives no inputs for invalid arguments, so that whoever computes the call reports them. */
function tryToParse(parse: () => KdfInputs): [secret: Uint8Array | undefined, parameters: object] {
  try {
    return parse();
  } catch {
    return [undefined, {}];
  }
}

export function kdfHandlers(registry: Registry, outsideFips: boolean): Record<string, Handler> {
  const digests = new NameResolver(registry, '', probeHash);

  function findKdf(name: string, isAsync: boolean): Route | undefined {
    try {
      const route = registry.route(name, { via: 'node:crypto', isAsync });
      return route.facts.kind === 'kdf' ? route : undefined;
    } catch (error) {
      if (isError(error, 'ERR_NO_SUCH_ALGORITHM')) return undefined;
      throw error;
    }
  }

  /** True if the first provider is a built-in, or if the policy lists none of the KDF's providers but allows OpenSSL. */
  function resolvesToBuiltIn(route: Route): boolean {
    const { candidates, ban } = route;
    if (pinExcludingHost(route, 'node:crypto')) return false;
    const first = candidates.find(({ skip }) => !skip);
    if (first) return isBuiltIn(first.provider);
    return !ban && registry.policies().every(({ providers }) => providers?.includes('native') ?? true);
  }

  /** Returns the KDF's name and its digest's length, or `undefined` if Node should handle the call. */
  function resolveKdf(
    { prefix, digestIndex, parseArguments }: KdfFamily,
    args: readonly unknown[],
    isAsync: boolean,
  ): [string, number] | undefined {
    const digest = digestIndex === undefined ? '' : args[digestIndex];
    if (typeof digest !== 'string' && nodeCrypto) return undefined;
    checkString('digest', digest);
    const resolution = digestIndex === undefined ? undefined : digests.resolve(digest);
    const digestRoute = resolution?.route;
    const name = prefix + (digestRoute?.facts.name ?? '');
    const route = resolution && !digestRoute ? undefined : findKdf(name, isAsync);
    if (!route) {
      // The registry lacks this KDF, so Node computes it, provided that the policy allows both the KDF and
      // the digest.
      if (digestRoute?.ban) throw new DigestryError('ERR_POLICY_DENIED', digestRoute.ban);
      assertHostIsNotPinnedOut(digestRoute, 'node:crypto');
      if (!nodeCrypto) throw nodeError('ERR_CRYPTO_INVALID_DIGEST', 'Invalid digest', TypeError);
      if (digestRoute || !resolution) checkUnknownAllowed(registry, name);
      return undefined;
    }
    route.onUse?.();
    if (route.keyResolvers) showKeys(route, ...tryToParse(() => parseArguments(args, Infinity)));
    if (nodeCrypto && (resolution?.delegatesToNode ?? true) && resolvesToBuiltIn(route)) {
      // With `outsideFips`, the registry gets the call, so that it can fail over if OpenSSL refuses.
      if (!isFipsMode() || mustStayInFips(route, outsideFips)) return undefined;
    } else if (
      resolution &&
      !route.ban &&
      mustStayInFips(route, outsideFips) &&
      !succeeds(probeHash, digest)
    ) {
      // Node reports its refusal in its own way, which for an asynchronous call is through the callback.
      return undefined;
    }
    return [route.facts.name, digestRoute?.facts.digestLength ?? 0];
  }

  function call(name: string, ...[replaced, self, args]: Parameters<Handler>): unknown {
    const family = FAMILIES[name.replace('Sync', '')];
    const [algorithm, digestLength] = resolveKdf(family, args, !name.endsWith('Sync')) ?? [];
    if (algorithm === undefined) {
      const forNode = args.map((value, i) =>
        i === family.digestIndex ? value : encodeSecretIfUtf8IsBroken(value),
      );
      return Reflect.apply(replaced, self, forNode);
    }
    const [secret, { length, ...rest }] = family.parseArguments(args, digestLength!);
    const parameters = { ...rest, length: length || 1 };
    const toNodeResult = (key: Uint8Array): Buffer | ArrayBuffer =>
      family === FAMILIES.hkdf ? key.slice(0, length).buffer : asBuffer(key.subarray(0, length));
    if (name.endsWith('Sync'))
      return toNodeResult(deriveKey(algorithm, secret, parameters, { registry, limits }));
    const callback = args.at(-1);
    if (typeof callback !== 'function') throw wrongTypeError('callback', 'of type function');
    // Run the callback outside the promise chain, so that an error it throws is an uncaught exception, as in
    // Node.
    deriveKeyAsync(algorithm, secret, parameters, { registry, limits }).then(
      (key) => queueMicrotask(() => callback(null, toNodeResult(key))),
      (error: unknown) => queueMicrotask(() => callback(error)),
    );
    return undefined;
  }

  const names = Object.keys(FAMILIES).flatMap((family) => [family, `${family}Sync`]);
  return Object.fromEntries(names.map((name) => [name, call.bind(undefined, name)]));
}
