import {
  standardAlgorithm,
  STATUSES,
  type AlgorithmFacts,
  type AlgorithmName,
  type Status,
} from './algorithms';
import { brand, hasBrand, seal } from './brand';
import type { DigestSpi } from './digest-spi';
import { DigestryError } from './errors';
import {
  BOOLEAN,
  checkFields,
  FUNCTION,
  isListOf,
  isText,
  NAME,
  NUMBER,
  POSITIVE,
  type FieldRules,
} from './fields';
import { checkName, checkOutputLength } from './limits';
import { namesOf } from './names';
import { quote } from './quoting';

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

/** @inline */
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

const SERVICE = brand('service');

const FIELDS: FieldRules = {
  name: NAME,
  digestLength: POSITIVE,
  blockLength: POSITIVE,
  aliases: [isListOf(NAME[0]), 'a list of names'],
  oid: [
    (value) => isText(value) && /^[0-2](\.(0|[1-9]\d*))+$/.test(value),
    'dotted numbers, such as "1.2.3"',
  ],
  status: [(value) => STATUSES.some((status) => status === value), `one of ${STATUSES.join(', ')}`],
  priority: NUMBER,
  variableLength: BOOLEAN,
  givesWay: BOOLEAN,
  parameters: [isListOf(NAME[0]), 'a list of names'],
  create: FUNCTION,
};

/** The fields that only one kind has. */
const OWN_FIELDS: Record<Service['kind'], FieldRules> = {
  digest: {
    hash: FUNCTION,
    hashHex: FUNCTION,
    hashMany: FUNCTION,
    hashAsync: FUNCTION,
    takesAnyText: BOOLEAN,
    batchPriority: NUMBER,
  },
  mac: { acceptsKey: FUNCTION, macAsync: FUNCTION },
  kdf: { deriveKey: FUNCTION, deriveKeyAsync: FUNCTION, replacesParts: BOOLEAN },
};

/** A spread copy of a service has its kind, and may have another kind's fields with no value. */
const FIELDS_OF: Record<string, FieldRules> = {};
for (const [kind, own] of Object.entries(OWN_FIELDS)) {
  const others = Object.values(OWN_FIELDS)
    .flatMap(Object.keys)
    .map((field) => [field, [() => false, `left out of a ${kind}`]]);
  FIELDS_OF[kind] = {
    ...FIELDS,
    kind: [(value) => value === kind, kind],
    ...Object.fromEntries(others),
    ...own,
  };
}

/** A definition of any kind, before it is checked. */
type Definition = Omit<DigestServiceDefinition, 'create'> & {
  kind?: string;
  create?: unknown;
  macAsync?: unknown;
};

function invalid(name: unknown, problem: string): DigestryError {
  return new DigestryError('ERR_INVALID_PROVIDER', `${subject(name)}: ${problem}.`);
}

function subject(name: unknown): string {
  return isText(name) ? `Service ${quote(name)}` : 'A service';
}

/** Joins a definition with what the standard says, and refuses one that contradicts it. */
function factsOf(kind: Service['kind'], definition: Definition): AlgorithmFacts {
  const { name, aliases = [], oid, variableLength = false } = definition;
  if (name === undefined) throw invalid(name, 'name is required');
  const names = namesOf({ name, aliases, oid });
  names.forEach(checkName);
  const standard = standardAlgorithm(name);

  for (const alias of oid === undefined ? aliases : [...aliases, oid]) {
    const owner = standardAlgorithm(alias);
    if (owner && owner !== standard) {
      throw invalid(name, `${quote(alias)} in ${alias === oid ? 'oid' : 'aliases'} belongs to ${owner.name}`);
    }
  }
  if (!standard) {
    const { digestLength, blockLength, status = 'unrated' } = definition;
    if (digestLength === undefined) throw invalid(name, 'digestLength is required, in bytes');
    checkOutputLength(digestLength);
    return { kind, name, aliases: [...aliases], oid, digestLength, blockLength, variableLength, status };
  }

  if (kind !== 'digest') throw invalid(name, `name belongs to the digest ${standard.name}`);

  for (const field of ['digestLength', 'blockLength'] as const) {
    if ((definition[field] ?? standard[field]) !== standard[field]) {
      throw invalid(name, `${field} must be ${standard[field]} bytes for ${standard.name}, or be left out`);
    }
  }
  if (variableLength && !standard.variableLength) {
    throw invalid(name, `variableLength cannot be true, since ${standard.name} has a fixed length`);
  }
  const added = names.filter((alias) => !standardAlgorithm(alias));
  return Object.assign({}, standard, { aliases: standard.aliases.concat(added), variableLength });
}

function serviceOf(kind: Service['kind'], definition: Definition): Service {
  const own = OWN_FIELDS[kind];
  checkFields(
    definition,
    FIELDS_OF[kind] ?? FIELDS_OF.digest,
    subject(definition?.name),
    'ERR_INVALID_PROVIDER',
  );
  const facts = factsOf(kind, definition);
  const { create, hash, hashHex, hashMany, hashAsync, macAsync, parameters } = definition;
  if (
    kind !== 'kdf' &&
    !create &&
    (!(hashAsync ?? macAsync) || hash || hashHex || hashMany || parameters?.length)
  )
    throw invalid(facts.name, 'create is required, unless the service has hashAsync or macAsync alone');
  Object.freeze(facts.aliases);
  const { priority } = definition;
  const givesWay = definition.givesWay && !standardAlgorithm(facts.name);
  // Importing the package defines some 130 services, and spreading each one's facts took a tenth of its time.
  const service = Object.assign(facts, {
    priority,
    create: create as Service['create'],
    givesWay,
    parameters: parameters && Object.freeze([...parameters]),
  });
  for (const field in own) Reflect.set(service, field, Reflect.get(definition, field));
  return seal(service, SERVICE);
}

/**
 * Describes one implementation of a digest algorithm.
 *
 * @throws `ERR_INVALID_PROVIDER`, with the name of the field at fault.
 * @example
 * ```ts
 * import { adaptHasher, digestService } from 'digestry/spi';
 * import { createHash } from 'node:crypto';
 *
 * digestService({ name: 'sha1', create: () => adaptHasher(() => createHash('sha1')) }).digestLength; // => 20
 * ```
 */
export function digestService(definition: DigestServiceDefinition): Service {
  return serviceOf('digest', definition);
}

/**
 * Describes one implementation of a MAC.
 *
 * @throws `ERR_INVALID_PROVIDER`, with the name of the field at fault.
 * @example
 * ```ts
 * import { adaptHasher, macService } from 'digestry/spi';
 * import { createHmac } from 'node:crypto';
 *
 * macService({ name: 'HMAC-SHA-1', digestLength: 20, create: ({ key }) => adaptHasher(() => createHmac('sha1', key)) });
 * ```
 */
export function macService<Key extends object>(definition: KeyHandleServiceDefinition<Key>): Service;
/** Describes a MAC whose key is bytes. One that has `macAsync` can do without `create`. */
export function macService(
  definition: Omit<MacServiceDefinition, 'create'> & Partial<Pick<MacServiceDefinition, 'create'>>,
): Service;
export function macService(definition: Definition): Service {
  return serviceOf('mac', definition);
}

/**
 * Describes one implementation of a key derivation function. One that has the name of a built-in KDF is another
 * implementation of that function, and gets parameters that have been checked, with text turned into bytes.
 *
 * @throws `ERR_INVALID_PROVIDER`, with the name of the field at fault.
 * @example
 * ```ts
 * import { kdfService } from 'digestry/spi';
 * import { hkdfSync } from 'node:crypto';
 *
 * kdfService({
 *   name: 'Acme-KDF',
 *   deriveKey: (secret, { length }) => new Uint8Array(hkdfSync('sha256', secret, '', 'acme', length)),
 * });
 * ```
 */
export function kdfService(definition: KdfServiceDefinition): Service {
  if (!definition?.deriveKey && !definition?.deriveKeyAsync)
    throw invalid(definition?.name, 'deriveKey or deriveKeyAsync is required');
  return serviceOf('kdf', {
    ...definition,
    digestLength: 32,
    variableLength: true,
    givesWay: true,
  });
}

/** Checks a service that came from none of these, such as a spread copy of one. */
export function asService(service: Service): Service {
  return hasBrand(service, SERVICE) ? service : serviceOf(service?.kind ?? 'digest', service);
}
