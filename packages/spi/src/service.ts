// Validates service definitions, and turns them into frozen `Service` objects.
import {
  BOOLEAN,
  brand,
  checkFields,
  checkName,
  checkOutputLength,
  DigestryError,
  FUNCTION,
  hasBrand,
  isListOf,
  isText,
  NAME,
  namesOf,
  NUMBER,
  POSITIVE,
  quote,
  seal,
  type FieldRules,
} from '@digestry/base';
import { standardAlgorithm, STATUSES, type AlgorithmFacts } from './algorithms';
import type {
  DigestServiceDefinition,
  KdfServiceDefinition,
  KeyHandleServiceDefinition,
  MacServiceDefinition,
  Service,
} from './service-definitions';

const SERVICE_BRAND = brand('service');

const COMMON_FIELD_RULES: FieldRules = {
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

/** The validation rules for fields that belong to only one kind of service: digest, MAC or KDF. */
const KIND_SPECIFIC_FIELDS: Record<Service['kind'], FieldRules> = {
  digest: {
    prepare: FUNCTION,
    hash: FUNCTION,
    hashHex: FUNCTION,
    hashMany: FUNCTION,
    hashAsync: FUNCTION,
    takesAnyText: BOOLEAN,
    batchPriority: NUMBER,
  },
  mac: { acceptsKey: FUNCTION, macAsync: FUNCTION },
  kdf: { deriveKey: FUNCTION, deriveKeyAsync: FUNCTION, replacesParts: BOOLEAN, blocking: BOOLEAN },
};

/**
 * The full validation rules for each kind of service (digest, MAC or KDF). A copy such as `{ ...service }` must be
 * valid too, so the rules accept a `kind` field, and accept another kind's fields if their value is `undefined`.
 */
const FIELDS_BY_KIND: Record<string, FieldRules> = {};
for (const [kind, own] of Object.entries(KIND_SPECIFIC_FIELDS)) {
  const others = Object.values(KIND_SPECIFIC_FIELDS)
    .flatMap(Object.keys)
    .map((field) => [field, [() => false, `left out of a ${kind}`]]);
  FIELDS_BY_KIND[kind] = {
    ...COMMON_FIELD_RULES,
    kind: [(value) => value === kind, kind],
    ...Object.fromEntries(others),
    ...own,
  };
}

/** A definition of a digest, MAC or KDF service that has not been validated yet. */
type Definition = Omit<DigestServiceDefinition, 'create'> & {
  kind?: string;
  create?: unknown;
  macAsync?: unknown;
};

function invalidServiceError(name: unknown, problem: string): DigestryError {
  return new DigestryError('ERR_INVALID_PROVIDER', `${describeService(name)}: ${problem}.`);
}

function describeService(name: unknown): string {
  return isText(name) ? `Service ${quote(name)}` : 'A service';
}

/**
 * Fills in a definition's missing properties, such as `digestLength`, from the standard algorithm of the same
 * name. Throws if the definition contradicts that standard.
 */
function resolveFacts(kind: Service['kind'], definition: Definition): AlgorithmFacts {
  const { name, aliases = [], oid, variableLength = false } = definition;
  if (name === undefined) throw invalidServiceError(name, 'name is required');
  const names = namesOf({ name, aliases, oid });
  names.forEach(checkName);
  const standard = standardAlgorithm(name);

  for (const alias of oid === undefined ? aliases : [...aliases, oid]) {
    const owner = standardAlgorithm(alias);
    if (owner && owner !== standard) {
      throw invalidServiceError(
        name,
        `${quote(alias)} in ${alias === oid ? 'oid' : 'aliases'} belongs to ${owner.name}`,
      );
    }
  }
  if (!standard) {
    const { digestLength, blockLength, status = 'unrated' } = definition;
    if (digestLength === undefined) throw invalidServiceError(name, 'digestLength is required, in bytes');
    checkOutputLength(digestLength);
    return { kind, name, aliases: [...aliases], oid, digestLength, blockLength, variableLength, status };
  }

  if (kind !== 'digest') throw invalidServiceError(name, `name belongs to the digest ${standard.name}`);

  for (const field of ['digestLength', 'blockLength'] as const) {
    if ((definition[field] ?? standard[field]) !== standard[field]) {
      throw invalidServiceError(
        name,
        `${field} must be ${standard[field]} bytes for ${standard.name}, or be left out`,
      );
    }
  }
  if (variableLength && !standard.variableLength) {
    throw invalidServiceError(
      name,
      `variableLength cannot be true, since ${standard.name} has a fixed length`,
    );
  }
  const added = names.filter((alias) => !standardAlgorithm(alias));
  return Object.assign({}, standard, { aliases: standard.aliases.concat(added), variableLength });
}

function createService(kind: Service['kind'], definition: Definition): Service {
  const own = KIND_SPECIFIC_FIELDS[kind];
  checkFields(
    definition,
    FIELDS_BY_KIND[kind] ?? FIELDS_BY_KIND.digest,
    describeService(definition?.name),
    'ERR_INVALID_PROVIDER',
  );
  const facts = resolveFacts(kind, definition);
  const { create, prepare, hash, hashHex, hashMany, hashAsync, macAsync, parameters } = definition;
  if (
    kind !== 'kdf' &&
    !create &&
    (!(hashAsync ?? macAsync) || prepare || hash || hashHex || hashMany || parameters?.length)
  )
    throw invalidServiceError(
      facts.name,
      'create is required, unless the service has hashAsync or macAsync alone',
    );
  const { priority } = definition;
  const givesWay = definition.givesWay && !standardAlgorithm(facts.name);
  // Object.assign is faster than object spread. With some 130 built-in services, spreading would make importing
  // Digestry 10% slower.
  const service = Object.assign(facts, {
    priority,
    create: create as Service['create'],
    givesWay,
    parameters: parameters && [...parameters],
  });
  for (const field in own) Reflect.set(service, field, Reflect.get(definition, field));
  return trustService(service);
}

/** Freezes a service that is known to be valid, and marks it so that it is not checked again. */
export function trustService(service: Service): Service {
  Object.freeze(service.aliases);
  Object.freeze(service.parameters);
  // `prepare` is made non-enumerable, so that a copy such as `{ ...service, hash: myHash }` does not include it.
  // Otherwise calls would use the original service's `prepare`, and bypass `myHash`.
  if ('prepare' in service) Object.defineProperty(service, 'prepare', { enumerable: false });
  return seal(service, SERVICE_BRAND);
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
  return createService('digest', definition);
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
/** Describes a MAC whose key is bytes. `create` is optional if the definition has `macAsync`. */
export function macService(
  definition: Omit<MacServiceDefinition, 'create'> & Partial<Pick<MacServiceDefinition, 'create'>>,
): Service;
export function macService(definition: Definition): Service {
  return createService('mac', definition);
}

/**
 * Describes one implementation of a key derivation function (KDF). A service that has the name of a built-in KDF counts
 * as another implementation of that KDF. Before calling such a service, Digestry validates the parameters and converts
 * text ones, such as a salt, to bytes.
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
    throw invalidServiceError(definition?.name, 'deriveKey or deriveKeyAsync is required');
  return createService('kdf', {
    ...definition,
    digestLength: 32,
    variableLength: true,
    givesWay: true,
  });
}

/** Validates a service that did not come from `digestService`, `macService` or `kdfService`, such as a spread copy. */
export function asService(service: Service): Service {
  return hasBrand(service, SERVICE_BRAND) ? service : createService(service?.kind ?? 'digest', service);
}
