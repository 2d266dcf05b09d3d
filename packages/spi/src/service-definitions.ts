// The definitions that a provider's author writes for each kind of service, and the `Service` that is made
// from them.
import type { AlgorithmFacts, AlgorithmName, Status } from './algorithms';
import type { DigestSpi } from './digest-spi';

/**
 * The description of a digest, as passed to {@link digestService}. A standard algorithm needs only `name` and `create`.
 * The shortcuts `prepare`, `hashMany` and `hashAsync` are optional, and must give the same digests as the engine from
 * `create`. The last two serve only calls that have the default length and no parameters.
 */
export interface DigestServiceDefinition {
  name: AlgorithmName;
  /** The digest's length in bytes. Required unless the algorithm is a standard one. */
  digestLength?: number;
  /** The algorithm's block length in bytes. Without it, the algorithm cannot be used in HMAC. */
  blockLength?: number;
  aliases?: readonly string[];
  oid?: string;
  /** The security rating, `'unrated'` by default. It is ignored for a standard algorithm, whose rating is fixed. */
  status?: Status;
  /** Overrides the provider's priority. */
  priority?: number;
  /** Replaces `priority` in `hashMany`, for a service that is fastest only on batches. */
  batchPriority?: number;
  /**
   * Some built-in algorithms, such as `CRC-32`, have names that users are allowed to redefine. Set this to true if your
   * service has such a name and computes the same digests as the built-in, so that calls can fail over to the built-in.
   * Otherwise your service counts as a different algorithm, and takes over the name.
   */
  givesWay?: boolean;
  /**
   * The names of the `parameters` that `create` supports. A call with any other parameter skips this service.
   */
  parameters?: readonly string[];
  /** True if `create` supports any `outputLength`, as SHAKE128 does, and not only `digestLength`. */
  variableLength?: boolean;
  /** Creates an engine. This method is required unless `hashAsync` is the service's only method. */
  create?: (parameters: {
    readonly outputLength: number;
    readonly parameters: Readonly<Record<string, unknown>>;
  }) => DigestSpi;
  /**
   * Returns a function that hashes a whole message into the format given by `output`, or `undefined` if the service has
   * no fast way to produce that format. After `undefined`, Digestry calls `prepare` again with `'hex'` and with
   * `'bytes'` and converts the result, or else uses an engine. The returned function must hash text as UTF-8, with
   * U+FFFD for a lone surrogate. The `'number'` and `'bigint'` formats are the digest read as an unsigned big-endian
   * integer.
   */
  prepare?: (request: {
    readonly output: 'hex' | 'base64' | 'base64url' | 'bytes' | 'number' | 'bigint';
    readonly outputLength: number;
    readonly parameters: Readonly<Record<string, unknown>>;
  }) => ((message: Uint8Array | string) => string | Uint8Array | number | bigint) | undefined;
  /** @deprecated Use `prepare`, and offer `'bytes'`. This method hashes a whole message without an engine. */
  hash?: (message: Uint8Array) => Uint8Array;
  /** @deprecated Use `prepare`, and offer `'hex'`. This method hashes bytes or well-formed text to lower-case hex. */
  hashHex?: (message: Uint8Array | string) => string;
  /** @deprecated Use `prepare`. This field declares that `hashHex` encodes a lone surrogate as U+FFFD itself. */
  takesAnyText?: boolean;
  /** An optional fast path that hashes a batch of messages, and returns their digests in the same order. */
  hashMany?: (messages: readonly Uint8Array[]) => Uint8Array[];
  /** Hashes a whole message asynchronously, for `hashAsync`. */
  hashAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call: { readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
}

/** The description of a MAC whose key is bytes, as passed to {@link macService}. */
export interface MacServiceDefinition extends Omit<DigestServiceDefinition, 'create' | Shortcut> {
  /** Creates an engine, or throws if the key is invalid for this MAC. `key` is a copy, which the engine may keep. */
  create: (parameters: {
    readonly key: Uint8Array;
    readonly outputLength: number;
    readonly parameters: Readonly<Record<string, unknown>>;
  }) => DigestSpi;
  /** Computes the MAC of a whole message asynchronously. Digestry's `macAsync()` uses it instead of an engine. */
  macAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call: { readonly key: Uint8Array; readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
}

/** The description of a MAC whose key is a handle, such as a `CryptoKey`. It needs `create` or `macAsync`. */
export interface KeyHandleServiceDefinition<Key extends object> extends Omit<
  MacServiceDefinition,
  'create' | 'macAsync'
> {
  /** Returns true for the key handles that the service accepts. `create` and `macAsync` are called only with those. */
  acceptsKey: ((key: object) => key is Key) | ((key: object) => boolean);
  create?: (parameters: {
    readonly key: Key;
    readonly outputLength: number;
    readonly parameters: Readonly<Record<string, unknown>>;
  }) => DigestSpi;
  macAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call: { readonly key: Key; readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
}

/**
 * The description of a KDF, as passed to {@link kdfService}. It needs `deriveKey`, `deriveKeyAsync` or both.
 * Either may throw `UnavailableError` to decline a call.
 */
export interface KdfServiceDefinition extends Pick<
  DigestServiceDefinition,
  'name' | 'aliases' | 'oid' | 'status' | 'priority'
> {
  /**
   * The names of the supported parameters, apart from `length`. A call with any other parameter skips this
   * service.
   */
  parameters?: readonly string[];
  /**
   * Set this if the KDF service has its own implementation of the underlying digest, as OpenSSL's PBKDF2-SHA-256 has
   * its own SHA-256. If a user registers another SHA-256, the KDF service is then skipped, so that the user's SHA-256
   * is not bypassed.
   */
  replacesParts?: boolean;
  /**
   * Set this if `deriveKeyAsync` computes on the calling thread. A costly asynchronous call then runs `deriveKey` on a
   * worker thread instead, if the provider has a `module`. A service without `deriveKeyAsync` is always blocking.
   */
  blocking?: boolean;
  /** Derives a key of `parameters.length` bytes. */
  deriveKey?(secret: Uint8Array<ArrayBuffer>, parameters: KdfServiceParameters): Uint8Array;
  /** Derives a key asynchronously. It should stop when the signal is aborted. */
  deriveKeyAsync?(
    secret: Uint8Array<ArrayBuffer>,
    parameters: KdfServiceParameters,
    call: { readonly signal?: AbortSignal },
  ): Promise<Uint8Array>;
}

/**
 * The parameters that a KDF service receives. Byte arrays are copies of the caller's. If the service implements one
 * of the built-in KDFs, such as HKDF, a parameter such as `salt` arrives as bytes even if the caller passed text.
 */
export interface KdfServiceParameters {
  /** The length of the key to derive, in bytes. */
  readonly length: number;
  readonly [name: string]: unknown;
}

/** @inline */
type Shortcut = 'prepare' | 'hash' | 'hashHex' | 'hashMany' | 'hashAsync' | 'takesAnyText' | 'batchPriority';

/**
 * One provider's implementation of one algorithm. It is a validated service definition, with omitted properties such
 * as `digestLength` filled in.
 */
export interface Service
  extends
    AlgorithmFacts,
    Readonly<
      Pick<DigestServiceDefinition, 'priority' | 'givesWay' | 'parameters' | Exclude<Shortcut, 'hashAsync'>>
    >,
    Readonly<Pick<KdfServiceDefinition, 'replacesParts' | 'blocking' | 'deriveKey' | 'deriveKeyAsync'>> {
  readonly hashAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call?: { readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
  /** Creates an engine. Only a MAC needs `key`, which is a key handle if the service has `acceptsKey`. */
  create?(parameters: {
    readonly outputLength: number;
    readonly key?: Uint8Array;
    readonly parameters?: Readonly<Record<string, unknown>>;
  }): DigestSpi;
  acceptsKey?(key: object): boolean;
  macAsync?(
    message: Uint8Array<ArrayBuffer>,
    call: { readonly key: object; readonly signal?: AbortSignal },
  ): Promise<Uint8Array>;
}
