// Selects the services that the conformance kit tests, and finds test vectors and a reference implementation for
// each.
import {
  checkFields,
  COUNT,
  FUNCTION,
  invalidArgument,
  isListOf,
  isRecord,
  isText,
  nameKey,
  namesOf,
  POSITIVE,
  quote,
  type FieldRules,
} from '@digestry/base';
import { decode } from '@digestry/codec';
import { toBytes } from '@digestry/codec/internal';
import type { Input } from '@digestry/facade';
import { copyBytes, toPart } from '@digestry/facade/internal';
import { Registry, registry } from '@digestry/registry';
import { isBuiltIn, isNewerBuiltIn } from '@digestry/registry/internal';
import { DigestryError, type AlgorithmName, type Provider, type Service } from '@digestry/spi';
import { asService, standardAlgorithm } from '@digestry/spi/internal';
import { kdfAnswers } from './kdf-answers';
import { knownAnswers, type Answer } from './known-answers';

/** A test vector: a message and its expected digest. */
export interface KnownAnswer {
  /** The algorithm that the vector is for. It can be omitted if only one algorithm is checked. */
  algorithm?: AlgorithmName;
  /** The message. A string is encoded as UTF-8. */
  message: Input;
  /** The key, for a MAC. A string is encoded as UTF-8. */
  key?: Input;
  /** The algorithm parameters, such as a seed, with which the digest was computed. The default is none. */
  parameters?: Readonly<Record<string, unknown>>;
  /** The expected digest, as hex or bytes. */
  digest: Input;
}

/** The options of {@link checkProvider} and {@link describeProvider}. */
export interface ConformanceOptions {
  /** Extra test vectors to check. The built-in vectors for standard algorithms are checked as well. */
  vectors?: readonly KnownAnswer[];
  /**
   * The algorithms to check. The default is all of the provider's `services`. Some providers also build algorithms on
   * demand from a name, such as HMAC-SHA-256. List those here, or they are not checked.
   */
  algorithms?: readonly AlgorithmName[];
  /** The seed for the random inputs. The default is 1. */
  seed?: number;
  /**
   * The maximum message length in bytes. The default is just over 2 MiB. Use more than 512 MiB to catch an engine that
   * counts the message's bits in a 32-bit integer.
   */
  longestMessage?: number;
  /** The length of the random keys for a MAC, in bytes. The default is 32. */
  keyLength?: number;
  /**
   * Turns key bytes into a key handle, such as a `CryptoKey`. This option is required to test a MAC service that has an
   * `acceptsKey` method. If the service also has a `create` method, return the handle synchronously. Otherwise you can
   * return a promise.
   */
  makeKey?: (bytes: Uint8Array<ArrayBuffer>) => object;
  /**
   * The algorithm parameters to create engines with, such as `{ seed: 7 }`. Use non-default values: a check removes
   * each parameter in turn, and fails if the digests stay the same.
   */
  parameters?: Readonly<Record<string, unknown>>;
}

/** A service under test (one provider's implementation of one algorithm), with the settings for its checks. */
export interface Subject {
  readonly service: Service;
  /** Returns the test vectors, shortest message first. */
  answers(): Answer[];
  /** A built-in implementation of the same algorithm to compare digests with, if there is one. */
  readonly reference: Service | undefined;
  readonly seed: number;
  readonly longestMessage: number;
  readonly keyLength: number;
  readonly makeKey: ConformanceOptions['makeKey'];
  readonly parameters: Readonly<Record<string, unknown>>;
}

const CONFORMANCE_OPTION_RULES: FieldRules = {
  vectors: [
    isListOf((one) => typeof one === 'object' && one !== null && 'message' in one && 'digest' in one),
    'a list of { algorithm, message, digest }',
  ],
  algorithms: [isListOf(isText), 'a list of names'],
  seed: COUNT,
  longestMessage: POSITIVE,
  keyLength: POSITIVE,
  makeKey: FUNCTION,
  parameters: [isRecord, 'a plain object'],
};

function parseVector({ message, digest, key, parameters }: KnownAnswer): Answer {
  return {
    parameters,
    message: copyBytes(message),
    key: key === undefined ? undefined : copyBytes(key),
    digest: isText(digest) ? decode(digest, 'hex') : toBytes(digest),
  };
}

function hasName(service: Service, name: string): boolean {
  return namesOf(service).some((own) => nameKey(own) === nameKey(name));
}

function findOrDeriveService(provider: Provider, name: string): Service {
  const service =
    provider.services.find((one) => hasName(one, name)) ??
    provider.derive?.(name, (part) => toPart(registry.route(part)));
  if (!service) throw invalidArgument(`Provider ${provider.name} neither offers nor derives ${quote(name)}.`);
  return asService(service);
}

function findSameNamedService(provider: Provider, { name }: Service): Service[] {
  try {
    return [findOrDeriveService(provider, name)];
  } catch {
    return [];
  }
}

/**
 * True if a user's provider is allowed to give this name to an algorithm of its own. There are two such cases: a name
 * that no built-in provider has, and one of the built-in names that users can redefine, such as CRC-32. A standard name
 * such as SHA-256 can never be redefined.
 */
function isUserDefinableName(name: string): boolean {
  if (standardAlgorithm(name)) return false;
  try {
    return isNewerBuiltIn(new Registry(registry.providers().filter(isBuiltIn)).route(name));
  } catch (error) {
    if (error instanceof DigestryError) return true;
    throw error;
  }
}

/** True if the service claims to compute a built-in algorithm, and so is checked against that algorithm's results. */
function mustMatchBuiltIn(provider: Provider, service: Service): boolean {
  return service.givesWay || isBuiltIn(provider) || !isUserDefinableName(service.name);
}

/**
 * Finds another implementation of `service`'s algorithm to compare results with. Returns the first available built-in
 * service that has the same name, kind and digest length.
 */
function findReferenceService(provider: Provider, service: Service, parameters: object): Service | undefined {
  const isCompatible = (other: Service): boolean =>
    other.kind === service.kind &&
    other.digestLength === service.digestLength &&
    other.create !== service.create &&
    // Compare only algorithms with a fixed definition: built-ins such as CRC-32 (marked `givesWay`), MACs, and standard
    // digests such as SHA-256. A name such as MD5+SHA-1 has none, so two correct providers could disagree.
    (other.givesWay || other.kind === 'mac' || standardAlgorithm(other.name) !== undefined) &&
    Object.keys(parameters).every((name) => other.parameters?.includes(name));
  return registry
    .providers()
    .filter(
      (other) =>
        isBuiltIn(other) && !(service.givesWay && isBuiltIn(provider) && other.name === provider.name),
    )
    .flatMap((other) => findSameNamedService(other, service))
    .find((other) => {
      try {
        return (
          isCompatible(other) &&
          other.create?.({ outputLength: other.digestLength, parameters: {}, key: new Uint8Array(32) })
        );
      } catch {
        return false;
      }
    });
}

export function selectSubjects(provider: Provider, options: ConformanceOptions): Subject[] {
  checkFields(options, CONFORMANCE_OPTION_RULES, 'Options', 'ERR_INVALID_ARGUMENT');
  const { vectors = [], algorithms, seed = 1, longestMessage = 2 ** 21 + 3, keyLength = 32 } = options;
  const services = algorithms?.map((name) => findOrDeriveService(provider, name)) ?? provider.services;
  // Find the service that each test vector is for, and throw if there is none. Otherwise that vector would be
  // skipped silently, and the provider would pass without being tested against it.
  const vectorServiceNames = vectors.map(({ algorithm }) => {
    if (algorithm !== undefined) return findOrDeriveService(provider, algorithm).name;
    if (services.length === 1) return services[0].name;
    throw invalidArgument('Several algorithms are checked, so each vector must name its algorithm.');
  });
  if (
    !algorithms &&
    vectorServiceNames.some((serviceName) => !services.some(({ name }) => name === serviceName))
  ) {
    throw invalidArgument('A vector is for a derived algorithm. List it in { algorithms }.');
  }
  const { makeKey } = options;
  const unknownParameter = Object.keys(options.parameters ?? {}).find(
    (name) => !services.some(({ parameters }) => parameters?.includes(name)),
  );
  if (unknownParameter !== undefined)
    throw invalidArgument(`No service that is checked lists the parameter ${quote(unknownParameter)}.`);
  return services.map((service) => {
    if (service.acceptsKey && !makeKey)
      throw invalidArgument(
        `${service.name} takes handles for keys. Pass { makeKey }, which makes one of bytes.`,
      );
    const parameters = Object.fromEntries(
      Object.entries(options.parameters ?? {}).filter(([name]) => service.parameters?.includes(name)),
    );
    const userVectors = vectors
      .filter((_, index) => vectorServiceNames[index] === service.name)
      .map(parseVector);
    const matchesBuiltInAlgorithm = mustMatchBuiltIn(provider, service);
    const builtInVectors = (): Answer[] =>
      (service.kind === 'kdf'
        ? kdfAnswers(service)
        : matchesBuiltInAlgorithm
          ? knownAnswers(service)
          : []
      ).filter(({ message }) => message.length <= longestMessage);
    const answers = (): Answer[] =>
      [...builtInVectors(), ...userVectors].sort((a, b) => a.message.length - b.message.length);
    return {
      service,
      answers,
      reference: matchesBuiltInAlgorithm ? findReferenceService(provider, service, parameters) : undefined,
      seed,
      longestMessage,
      keyLength,
      makeKey,
      parameters,
    };
  });
}

export function hasTestVectors({ answers }: Subject): boolean {
  return answers().length > 0;
}

export const lacksVectorsAndReference = (subject: Subject): boolean =>
  !subject.reference && !hasTestVectors(subject);
