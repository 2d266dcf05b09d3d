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
 * are known. The shortcuts are optional, must agree with the engine, and serve the default length only.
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
  /** Whether `create` honours any `outputLength`. */
  variableLength?: boolean;
  /** Makes a new engine. Only a service with `hashAsync` alone can do without it. */
  create?: (parameters: { readonly outputLength: number }) => DigestSpi;
  /** A shortcut for a whole message. */
  hash?: (message: Uint8Array) => Uint8Array;
  /** A shortcut that returns lower-case hex. Text has no lone surrogates and is to be hashed as UTF-8. */
  hashHex?: (message: Uint8Array | string) => string;
  /** A shortcut for a batch: one digest for each message, in order. */
  hashMany?: (messages: readonly Uint8Array[]) => Uint8Array[];
  /** Serves `hashAsync`. */
  hashAsync?: (message: Uint8Array<ArrayBuffer>) => Promise<Uint8Array>;
}

/** What {@link macService} takes. A MAC has no shortcuts. */
export interface MacServiceDefinition extends Omit<DigestServiceDefinition, 'create' | Shortcut> {
  /** Makes a new engine, or throws for a key that does not suit. `key` is a copy, which the engine may keep. */
  create: (parameters: { readonly key: Uint8Array; readonly outputLength: number }) => DigestSpi;
}

/** @inline */
type Shortcut = 'hash' | 'hashHex' | 'hashMany' | 'hashAsync';

/** One provider's implementation of one algorithm: a checked definition, with its facts filled in. */
export interface Service
  extends AlgorithmFacts, Readonly<Pick<DigestServiceDefinition, 'priority' | Shortcut>> {
  /** Only a MAC's needs the key. */
  create?(parameters: { readonly outputLength: number; readonly key?: Uint8Array }): DigestSpi;
}

const SERVICE = brand('service');

const FIELDS: FieldRules = {
  // A spread copy of a service has this.
  kind: [(value) => value === 'digest' || value === 'mac', '"digest" or "mac"'],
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
  create: FUNCTION,
  hash: FUNCTION,
  hashHex: FUNCTION,
  hashMany: FUNCTION,
  hashAsync: FUNCTION,
};

type Definition = Omit<DigestServiceDefinition, 'create'> &
  Pick<Service, 'create'> & { kind?: Service['kind'] };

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
  namesOf({ name, aliases, oid }).forEach(checkName);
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

  if (kind === 'mac') throw invalid(name, `name belongs to the digest ${standard.name}`);

  for (const field of ['digestLength', 'blockLength'] as const) {
    if ((definition[field] ?? standard[field]) !== standard[field]) {
      throw invalid(name, `${field} must be ${standard[field]} bytes for ${standard.name}, or be left out`);
    }
  }
  if (variableLength && !standard.variableLength) {
    throw invalid(name, `variableLength cannot be true, since ${standard.name} has a fixed length`);
  }
  const added = namesOf({ name, aliases, oid }).filter((alias) => !standardAlgorithm(alias));
  return { ...standard, aliases: [...standard.aliases, ...added], variableLength };
}

function serviceOf(kind: Service['kind'], definition: Definition): Service {
  checkFields(definition, FIELDS, subject(definition?.name), 'ERR_INVALID_PROVIDER');
  const facts = factsOf(kind, definition);
  const { priority, create, hash, hashHex, hashMany, hashAsync } = definition;
  if ((definition.kind ?? kind) !== kind) throw invalid(facts.name, `kind must be ${kind}`);
  if (kind === 'mac' && (hash ?? hashHex ?? hashMany ?? hashAsync)) {
    throw invalid(facts.name, 'a MAC has create alone, since no shortcut takes a key');
  }
  if (!create && (!hashAsync || hash || hashHex || hashMany)) {
    throw invalid(facts.name, 'create is required, unless the service has hashAsync alone');
  }
  Object.freeze(facts.aliases);
  return seal({ ...facts, priority, create, hash, hashHex, hashMany, hashAsync }, SERVICE);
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
export function macService(definition: MacServiceDefinition): Service {
  return serviceOf('mac', definition);
}

/** Checks a service that came from neither of these, such as a spread copy of one. */
export function asService(service: Service): Service {
  return hasBrand(service, SERVICE) ? service : serviceOf(service?.kind ?? 'digest', service);
}
