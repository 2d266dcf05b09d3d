// What a provider's author writes for each kind of service, and what it becomes.
import type { AlgorithmFacts, AlgorithmName, Status } from './algorithms';
import type { DigestSpi } from './digest-spi';

/**
 * What {@link digestService} takes. A standard algorithm needs only `name` and `create`: the other facts
 * are known. The shortcuts are optional, must agree with the engine, and serve only calls that have the default
 * length and no parameters.
 */
export interface DigestServiceDefinition {
  name: AlgorithmName;
  /** In bytes. Required unless the algorithm is a standard one. */
  digestLength?: number;
  /** In bytes. HMAC needs it. */
  blockLength?: number;
  aliases?: readonly string[];
  oid?: string;
  /** The default is `'unrated'`. A standard algorithm keeps its own. */
  status?: Status;
  /** Overrides the provider's priority. */
  priority?: number;
  /** Takes the place of the priority in `hashMany`, for a service that is the quickest only on batches. */
  batchPriority?: number;
  /**
   * Says that this is the same function as the built-in of its name, for an algorithm such as `CRC-32`, whose name
   * is not reserved. Without it, the service defines the name anew, and lookups never go on from it to a built-in.
   */
  givesWay?: boolean;
  /** The names of the `parameters` that `create` honours. Calls that have any other pass the service over. */
  parameters?: readonly string[];
  /** Whether `create` honours any `outputLength`. */
  variableLength?: boolean;
  /** Makes a new engine. Only a service with `hashAsync` alone can do without it. */
  create?: (parameters: {
    readonly outputLength: number;
    readonly parameters: Readonly<Record<string, unknown>>;
  }) => DigestSpi;
  /** A shortcut for a whole message. */
  hash?: (message: Uint8Array) => Uint8Array;
  /** A shortcut that returns lower-case hex. Text has no lone surrogates and is to be hashed as UTF-8. */
  hashHex?: (message: Uint8Array | string) => string;
  /** Says that `hashHex` itself takes a lone surrogate as U+FFFD, which spares a scan of each text. */
  takesAnyText?: boolean;
  /** A shortcut for a batch: one digest for each message, in order. */
  hashMany?: (messages: readonly Uint8Array[]) => Uint8Array[];
  /** Serves `hashAsync`. */
  hashAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call: { readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
}

/** What {@link macService} takes, for a MAC whose key is bytes. */
export interface MacServiceDefinition extends Omit<DigestServiceDefinition, 'create' | Shortcut> {
  /** Makes a new engine, or throws for a key that does not suit. `key` is a copy, which the engine may keep. */
  create: (parameters: {
    readonly key: Uint8Array;
    readonly outputLength: number;
    readonly parameters: Readonly<Record<string, unknown>>;
  }) => DigestSpi;
  /** A shortcut that serves `macAsync`. */
  macAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call: { readonly key: Uint8Array; readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
}

/** What {@link macService} takes, for a MAC whose key is a handle. It needs `create` or `macAsync`. */
export interface KeyHandleServiceDefinition<Key extends object> extends Omit<
  MacServiceDefinition,
  'create' | 'macAsync'
> {
  /** Says which handles the service takes. It gets no other key. */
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

/** What {@link kdfService} takes. It needs `deriveKey`, `deriveKeyAsync` or both. Either may throw `UnavailableError` to decline one call. */
export interface KdfServiceDefinition extends Pick<
  DigestServiceDefinition,
  'name' | 'aliases' | 'oid' | 'status' | 'priority'
> {
  /** The names of the parameters that it honours, apart from `length`. Calls that have any other pass it over. */
  parameters?: readonly string[];
  /** Says that a derived service computes its digest by itself. It is passed over unless a built-in serves that digest. */
  replacesParts?: boolean;
  /** Gives `parameters.length` bytes. */
  deriveKey?(secret: Uint8Array<ArrayBuffer>, parameters: KdfServiceParameters): Uint8Array;
  /** Serves async calls. It should stop when the signal is aborted. */
  deriveKeyAsync?(
    secret: Uint8Array<ArrayBuffer>,
    parameters: KdfServiceParameters,
    call: { readonly signal?: AbortSignal },
  ): Promise<Uint8Array>;
}

/** What a KDF's service is called with. Bytes are copies, and for a built-in function, text has become bytes. */
export interface KdfServiceParameters {
  /** Of the key, in bytes. */
  readonly length: number;
  readonly [name: string]: unknown;
}

/** @inline */
type Shortcut = 'hash' | 'hashHex' | 'hashMany' | 'hashAsync' | 'takesAnyText' | 'batchPriority';

/** One provider's implementation of one algorithm: a checked definition, with its facts filled in. */
export interface Service
  extends
    AlgorithmFacts,
    Readonly<
      Pick<DigestServiceDefinition, 'priority' | 'givesWay' | 'parameters' | Exclude<Shortcut, 'hashAsync'>>
    >,
    Readonly<Pick<KdfServiceDefinition, 'replacesParts' | 'deriveKey' | 'deriveKeyAsync'>> {
  readonly hashAsync?: (
    message: Uint8Array<ArrayBuffer>,
    call?: { readonly signal?: AbortSignal },
  ) => Promise<Uint8Array>;
  /** Only a MAC's needs the key, which is a handle if the service has `acceptsKey`. */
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
