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
import { deriveSync, sampleCalls, validateKdfCall } from '@digestry/key-derivation/internal';
import { registry } from '@digestry/registry';
import type { Route } from '@digestry/registry/internal';
import { type AlgorithmName, type Provider, type Service } from '@digestry/spi';
import { asService, standardAlgorithm } from '@digestry/spi/internal';
import { kdfAnswers } from './kdf-answers';
import { knownAnswers, type Answer } from './known-answers';
import { findBuiltInAlgorithm, findReferenceService } from './reference';

const NO_LIMITS = { memoryBytes: Infinity, work: Infinity };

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
  /** Releases a handle that `makeKey` returned, once the kit has finished with it. It may return a promise. */
  disposeKey?(handle: object): unknown;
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
  readonly disposeKey: ConformanceOptions['disposeKey'];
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
  disposeKey: FUNCTION,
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

/** Converts the vectors of a KDF as a real call converts its arguments, and adds the built-in's own results. */
function answersOfKdf(
  service: Service,
  builtIn: Route | undefined,
  userVectors: readonly Answer[],
): Answer[] {
  if (!builtIn) return [...userVectors];
  const convert = (vector: Answer): Answer => ({
    ...vector,
    parameters: validateKdfCall(
      builtIn,
      { ...vector.parameters, length: vector.digest.length },
      { limits: NO_LIMITS },
    )[0],
  });
  const isListed = (name: string): boolean => service.parameters?.includes(name) === true;
  const published = kdfAnswers(service).filter(({ parameters = {} }) =>
    Object.keys(parameters).every(isListed),
  );
  const computed = sampleCalls(builtIn, service).map((parameters) => {
    const message = copyBytes('a secret, café');
    return { message, parameters, digest: deriveSync(builtIn, message, parameters) };
  });
  return [...published, ...computed, ...userVectors.map(convert)];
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
  const { makeKey, disposeKey } = options;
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
    const builtIn = findBuiltInAlgorithm(provider, service);
    const builtInVectors = (): Answer[] =>
      (builtIn || standardAlgorithm(service.name) ? knownAnswers(service) : []).filter(
        ({ message }) => message.length <= longestMessage,
      );
    const answers = (): Answer[] =>
      (service.kind === 'kdf'
        ? answersOfKdf(service, builtIn, userVectors)
        : [...builtInVectors(), ...userVectors]
      ).sort((a, b) => a.message.length - b.message.length);
    return {
      service,
      answers,
      reference: builtIn && findReferenceService(builtIn, provider, service, parameters),
      seed,
      longestMessage,
      keyLength,
      makeKey,
      disposeKey,
      parameters,
    };
  });
}

export function hasTestVectors({ answers }: Subject): boolean {
  return answers().length > 0;
}

export const lacksVectorsAndReference = (subject: Subject): boolean =>
  !subject.reference && !hasTestVectors(subject);
