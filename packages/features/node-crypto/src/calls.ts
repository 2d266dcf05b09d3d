// Implements createHash, createHmac, hash and getHashes on one registry. When the registry would select
// OpenSSL anyway, the call is delegated to Node and returns Node's own object.
import { checkOutputLength } from '@digestry/base';
import { hashToBytes, hashToHex, fitsInOneChunk, openDigest, openMac } from '@digestry/facade/internal';
import type { LookupOptions, Registry } from '@digestry/registry';
import { assertOffered, checkCallOptions, type LookupRequest, type Route } from '@digestry/registry/internal';
import type * as Node from 'node:crypto';
import type { TransformOptions } from 'node:stream';
import { encodeResult, keyBytes, encodeSecretIfUtf8IsBroken } from './buffers';
import { Hash, Hmac, type SizedEngine } from './hash';
import { nodeCrypto } from './host/modules';
import type { Handler, HostFunction } from './host/patcher';
import { handleForKey } from './key-handles';
import { normalizeEncoding } from './lenient-encodings';
import { NameResolver, type Resolution } from './name-resolver';
import { nodeSpelling, SHAKE_LENGTHS } from './names';
import { checkInteger, checkString, nodeError, wrongTypeError } from './node-errors';
import { probeHash, probeHmac, succeeds } from './probes';

/** The options that `createHash` and `createHmac` accept in addition to Node's own. */
export interface CryptoCallOptions {
  /**
   * Pass `false` to exempt this call from the policy's `denyStatus`, for example to use MD5 as a cache key.
   */
  usedForSecurity?: boolean;
  /** Lets another provider compute an algorithm that OpenSSL refuses in FIPS mode. */
  outsideFips?: boolean;
  /** The algorithm's own parameters, such as the `seed` of an xxHash. */
  parameters?: Readonly<Record<string, unknown>>;
}

/** The third argument of `hash`. Node takes an object from version 24.4 on. */
type HashOutputArgument = string | ({ outputEncoding?: string; outputLength?: number } & CryptoCallOptions);

const [MAJOR = Infinity, MINOR] = globalThis.process?.versions?.node?.split('.').map(Number) ?? [];
const HASH_ACCEPTS_OPTIONS_OBJECT = MAJOR > 24 || (MAJOR === 24 && MINOR >= 4);

const NOT_FOR_SECURITY = { usedForSecurity: false };
const VIA_NODE = { via: 'node:crypto' };

function lookupOptions(options: CryptoCallOptions | undefined): LookupOptions | undefined {
  const security = options?.usedForSecurity === false ? NOT_FOR_SECURITY : undefined;
  if (options?.parameters === undefined) return security;
  const lookup = { ...security, parameters: options.parameters };
  checkCallOptions(lookup);
  return lookup;
}

/**
 * The result for an algorithm name that is not a string. The call is passed to Node, so that the caller gets Node's
 * own error, which shows the value's type.
 */
const DELEGATE_TO_NODE: Resolution = { name: '', route: undefined, delegatesToNode: true };

function resolveAlgorithmArgument(
  resolver: NameResolver,
  argumentName: string,
  name: unknown,
  lookup: LookupRequest | undefined,
): Resolution {
  if (typeof name !== 'string' && nodeCrypto) return DELEGATE_TO_NODE;
  checkString(argumentName, name);
  const resolution = resolver.resolve(name, lookup);
  resolution.route?.onUse?.();
  return resolution;
}

class HashCallHandlers {
  readonly #registry: Registry;
  readonly #outsideFips: boolean;
  readonly #digestResolver: NameResolver;
  readonly #hmacResolver: NameResolver;

  constructor(registry: Registry, outsideFips: boolean) {
    this.#registry = registry;
    this.#outsideFips = outsideFips;
    this.#digestResolver = new NameResolver(registry, '', probeHash);
    this.#hmacResolver = new NameResolver(registry, 'HMAC-', probeHmac);
  }

  createHash(replaced: HostFunction, self: unknown, args: unknown[]): unknown {
    const algorithm = args[0] as string;
    const options = args[1] as (Node.HashOptions & CryptoCallOptions) | undefined;
    const resolution = resolveAlgorithmArgument(
      this.#digestResolver,
      'algorithm',
      algorithm,
      lookupOptions(options),
    );
    if (resolution.delegatesToNode) return Reflect.apply(replaced, self, args);
    const route = this.#requireRoute(this.#digestResolver, resolution, algorithm, options);
    return new Hash((hashOptions) => this.#openEngine(route, hashOptions?.outputLength, options), options);
  }

  createHmac(replaced: HostFunction, self: unknown, args: unknown[]): unknown {
    const algorithm = args[0] as string;
    const key = args[1];
    const options = args[2] as (TransformOptions & CryptoCallOptions) | undefined;
    const lookup = options ? { ...lookupOptions(options), ...VIA_NODE } : VIA_NODE;
    const resolution = resolveAlgorithmArgument(this.#hmacResolver, 'hmac', algorithm, lookup);
    const handle = handleForKey(resolution.route, key, options?.encoding);
    if (resolution.delegatesToNode && !handle) {
      if (typeof key === 'string') args[1] = encodeSecretIfUtf8IsBroken(key, options?.encoding);
      return Reflect.apply(replaced, self, args);
    }
    const secret = handle ?? keyBytes(key, options?.encoding);
    if (!resolution.route || /^HMAC-SHAKE/.test(resolution.route.facts.name)) {
      if (nodeCrypto) probeHmac(algorithm);
      throw nodeError('ERR_CRYPTO_INVALID_DIGEST', 'Invalid digest', TypeError);
    }
    const engine = openMac(this.#requireRoute(this.#hmacResolver, resolution, algorithm, options), secret);
    return new Hmac({ engine, length: engine.route.outputLength }, options);
  }

  hash(replaced: HostFunction, self: unknown, args: unknown[]): unknown {
    const algorithm = args[0] as string;
    const input = args[1];
    const output = args[2] as HashOutputArgument | undefined;
    const options = typeof output === 'object' ? output : undefined;
    const resolution = resolveAlgorithmArgument(
      this.#digestResolver,
      'algorithm',
      algorithm,
      lookupOptions(options),
    );
    if (resolution.delegatesToNode) return Reflect.apply(replaced, self, args);
    if (typeof input !== 'string' && !ArrayBuffer.isView(input))
      throw wrongTypeError('input', 'a string, a Buffer, a TypedArray or a DataView');
    const isOptions =
      HASH_ACCEPTS_OPTIONS_OBJECT && typeof output === 'object' && output !== null && !Array.isArray(output);
    const outputLength = isOptions ? output.outputLength : undefined;
    const outputEncoding = isOptions || output === undefined ? (options?.outputEncoding ?? 'hex') : output;
    checkString('outputEncoding', outputEncoding);
    const encoding = normalizeEncoding(outputEncoding || 'utf8');
    if (!encoding && outputEncoding.toLowerCase() !== 'buffer')
      throw nodeError('ERR_INVALID_ARG_VALUE', "The argument 'outputEncoding' is invalid.", TypeError);
    const route = this.#requireRoute(this.#digestResolver, resolution, algorithm, options);
    if (outputLength === undefined && !route.facts.variableLength && fitsInOneChunk(input))
      return encoding === 'hex' ? hashToHex(route, input) : encodeResult(hashToBytes(route, input), encoding);
    // This error deliberately has no `code`, to match what Node's hash() throws for a wrong `outputLength`.
    if (
      Number.isInteger(outputLength) &&
      outputLength! >= 0 &&
      outputLength !== route.facts.digestLength &&
      !route.facts.variableLength
    )
      throw new Error(
        `Output length ${outputLength} is invalid for ${route.facts.name}, which does not support XOF`,
      );
    return new Hash(() => this.#openEngine(route, outputLength, options)).update(input).digest(encoding);
  }

  getHashes(replaced: HostFunction, self: unknown, args: unknown[]): string[] {
    const nodeNames = nodeCrypto ? (Reflect.apply(replaced, self, args) as string[]) : [];
    const registered = this.#registry.algorithms().map(({ name }) => nodeSpelling(name));
    // List a name only if a hash can be created with it. This test does not call `createHash`, because for a denied
    // name `createHash` would warn that the program uses the algorithm, although the program only asked for the list.
    const create = (name: string): unknown => {
      const resolution = this.#digestResolver.resolve(name, undefined, true);
      if (resolution.delegatesToNode) return probeHash(name);
      return this.#openEngine(
        this.#requireRoute(this.#digestResolver, resolution, name, undefined),
        undefined,
        undefined,
      ).engine.dispose();
    };
    return [...new Set([...nodeNames, ...registered])].filter((name) => succeeds(create, name)).sort();
  }

  #requireRoute(
    resolver: NameResolver,
    { route }: Resolution,
    algorithm: string,
    options: CryptoCallOptions | undefined,
  ): Route {
    if (!route) throw new Error('Digest method not supported');
    resolver.checkFips(algorithm, route, this.#outsideFips || options?.outsideFips === true);
    return assertOffered(route);
  }

  #openEngine(route: Route, requestedLength: unknown, options: CryptoCallOptions | undefined): SizedEngine {
    const { name, digestLength, variableLength } = route.facts;
    if (requestedLength !== undefined) checkInteger('options.outputLength', requestedLength, 0, 2 ** 32 - 1);
    const length = requestedLength ?? SHAKE_LENGTHS[name] ?? digestLength;
    if (length === digestLength) return { engine: openDigest(route), length };
    if (!variableLength)
      throw nodeError(
        'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH',
        `${name} always gives ${digestLength} bytes.`,
      );
    checkOutputLength(length);
    return {
      engine: openDigest(
        this.#registry.route(name, { ...lookupOptions(options), outputLength: length || 1 }),
      ),
      length,
    };
  }
}

export function hashHandlers(registry: Registry, outsideFips: boolean): Record<string, Handler> {
  const calls = new HashCallHandlers(registry, outsideFips);
  return {
    createHash: calls.createHash.bind(calls),
    createHmac: calls.createHmac.bind(calls),
    getHashes: calls.getHashes.bind(calls),
    hash: calls.hash.bind(calls),
  };
}
