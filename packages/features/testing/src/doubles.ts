// Test doubles: providers that fake, spy on or fail one algorithm. Each has a unique provider name.
import { brand, invalidArgument, isByteArray, isError } from '@digestry/base';
import { decode } from '@digestry/codec';
import { toBytes } from '@digestry/codec/internal';
import type { Input } from '@digestry/facade';
import {
  copyBytes,
  hashChunksAsync,
  hashToBytes,
  macChunksAsync,
  openMac,
  TAKES_BYTES_TOO,
} from '@digestry/facade/internal';
import { registry as defaultRegistry, type LookupOptions } from '@digestry/registry';
import { assertOffered, checkCallOptions, isNewerBuiltIn, type Route } from '@digestry/registry/internal';
import {
  defineProvider,
  digestService,
  macService,
  type AlgorithmName,
  type KeyHandleServiceDefinition,
  type Provider,
  type Service,
} from '@digestry/spi';
import { BufferingEngine } from './recorder';

/** A provider that records the messages that it hashes. */
export interface RecordingProvider extends Provider {
  /** A copy of each message that was hashed, in the order in which the digests were requested. */
  readonly messages: Uint8Array<ArrayBuffer>[];
}

/** One call that a double of a digest or a MAC has served. */
export interface DigestCall {
  readonly message: Uint8Array<ArrayBuffer>;
  /** A MAC's key: a copy of its bytes, or its handle. */
  readonly key: object | undefined;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** A provider for tests, which records its calls in order. */
export interface TestDouble<Call = DigestCall> extends Provider {
  readonly calls: Call[];
}

type AlgorithmDescription = Pick<Service, 'name' | 'digestLength'> &
  Partial<Pick<Service, 'kind' | 'blockLength' | 'variableLength' | 'givesWay' | 'parameters'>>;

const PROVIDER_COUNTER_KEY = brand('doubles');
const globalStore: typeof globalThis & Partial<Record<symbol, number>> = globalThis;

/**
 * Returns a unique provider name, such as `fake-3`. The counter is stored on `globalThis`, so names stay unique when
 * several copies of this package are loaded.
 */
export function uniqueProviderName(namePrefix: string): string {
  globalStore[PROVIDER_COUNTER_KEY] = (globalStore[PROVIDER_COUNTER_KEY] ?? 0) + 1;
  return `${namePrefix}-${globalStore[PROVIDER_COUNTER_KEY]}`;
}

/** Looks up an algorithm, ignoring test overrides that `withProvider` or `swapProvider` has installed. */
export function lookUpWithoutOverrides(algorithm: string, options: LookupOptions | undefined): Route {
  checkCallOptions(options);
  return (options?.registry ?? defaultRegistry).routeWithoutSwaps(algorithm, {
    ...options,
    // Skip the security policy's ban on broken algorithms (`denyStatus`), so that a test can still create a fake MD5,
    // for example. The ban still applies when the code under test looks the algorithm up.
    usedForSecurity: false,
  });
}

/**
 * Returns the name, lengths and parameters that a test double must declare. If the registry does not know the
 * algorithm, the digest length comes from `options.outputLength` or `knownLength`.
 */
function describeAlgorithm(
  algorithm: string,
  options: LookupOptions | undefined,
  knownLength?: number,
): AlgorithmDescription {
  const requestedLength = options?.outputLength ?? knownLength;
  const requestedParameters = Object.keys(options?.parameters ?? {});
  try {
    const route = lookUpWithoutOverrides(algorithm, {
      ...options,
      outputLength: undefined,
      provider: undefined,
    });
    const { facts, givesWay, candidates } = route;
    const { kind, name, digestLength, blockLength, variableLength } = facts;
    if (kind === 'kdf') throw invalidArgument(`${name} is a KDF. Use fakeKdf(), spyKdf() or failingKdf().`);
    // Users are allowed to define their own algorithm under some built-in names, such as CRC-32. If the requested
    // digest length differs from the built-in algorithm's, assume that the test is faking the user's algorithm, and
    // use the requested length.
    if (
      (isNewerBuiltIn(route) || route.isProtocolName) &&
      !variableLength &&
      (requestedLength ?? digestLength) !== digestLength
    )
      return { name: algorithm, digestLength: requestedLength!, parameters: requestedParameters };
    // Look the algorithm up again, only to throw if `options.outputLength` or `options.provider` is invalid. The lookup
    // above ignored those two options.
    lookUpWithoutOverrides(algorithm, options);
    const parameters = [
      ...new Set([...requestedParameters, ...candidates.flatMap(({ service }) => service.parameters ?? [])]),
    ];
    return { kind, name, digestLength, blockLength, variableLength, givesWay, parameters };
  } catch (error) {
    if (!isError(error, 'ERR_NO_SUCH_ALGORITHM')) throw error;
    if (requestedLength)
      return { name: algorithm, digestLength: requestedLength, parameters: requestedParameters };
    error.message += ' To stand in for an algorithm of your own, pass { registry } or { outputLength }.';
    throw error;
  }
}

/**
 * The `acceptsKey` function of a MAC test double. It accepts raw key bytes and any key handle, such as a CryptoKey.
 */
const acceptAnyKey = Object.assign(() => true, { [TAKES_BYTES_TOO]: true });

function createTestDouble(
  namePrefix: string,
  {
    prepare,
    hashAsync,
    macAsync,
    ...definition
  }: AlgorithmDescription & Pick<Service, 'create' | 'prepare' | 'hashAsync' | 'macAsync'>,
): Provider {
  const service =
    definition.kind === 'mac'
      ? macService({
          ...definition,
          macAsync,
          acceptsKey: acceptAnyKey,
        } as KeyHandleServiceDefinition<object>)
      : digestService({ ...definition, prepare, hashAsync });
  return defineProvider({ name: uniqueProviderName(namePrefix), services: [service] });
}

/** Returns a copy of a provider that also has the fields of `records`. */
export function withRecords<Records extends object>(
  provider: Provider,
  records: Records,
): Provider & Records {
  const fields = Object.getOwnPropertyDescriptors(provider);
  return Object.freeze(Object.defineProperties({ ...provider, ...records }, fields));
}

class CallLog {
  readonly records = { messages: [] as Uint8Array<ArrayBuffer>[], calls: [] as DigestCall[] };

  /** Returns a function that records a message. The key is copied now, because a real engine may wipe it. */
  recorderFor(call: {
    key?: object;
    parameters?: DigestCall['parameters'];
  }): (message: Uint8Array<ArrayBuffer>) => void {
    const key = isByteArray(call.key) ? new Uint8Array(call.key) : call.key;
    const parameters = { ...call.parameters };
    return (message) => {
      this.records.messages.push(message);
      this.records.calls.push({ message, key, parameters });
    };
  }
}

function parseDigest(digest: Input): Uint8Array {
  return typeof digest === 'string' ? decode(digest, 'hex') : new Uint8Array(toBytes(digest));
}

/**
 * Creates a fake provider that returns a digest of your choice. Pass the digest as hex or bytes, or pass a function
 * that receives the message and returns hex or bytes.
 *
 * @example
 * ```ts
 * import { hash } from 'digestry';
 * import { fakeDigest, withProvider } from 'digestry/testing';
 *
 * const fake = fakeDigest('MD5', (message) => new Uint8Array(16).fill(message.length));
 * withProvider(fake, () => hash('MD5', 'abc').hex); // => '03'.repeat(16)
 * fake.messages; // => [Uint8Array.of(97, 98, 99)]
 * ```
 */
export function fakeDigest(
  algorithm: AlgorithmName,
  digest: Input | ((message: Uint8Array<ArrayBuffer>) => Input),
  options?: LookupOptions,
): RecordingProvider & TestDouble {
  const fixedDigest = typeof digest === 'function' ? undefined : parseDigest(digest);
  const description = describeAlgorithm(algorithm, options, fixedDigest?.length);
  if (fixedDigest && fixedDigest.length !== description.digestLength && !description.variableLength) {
    throw invalidArgument(
      `A fake ${description.name} needs ${description.digestLength} bytes, not ${fixedDigest.length}. Try '00'.repeat(${description.digestLength}).`,
    );
  }
  const log = new CallLog();
  const create: Service['create'] = (call) => {
    const record = log.recorderFor(call);
    return new BufferingEngine((message) => {
      record(message);
      return typeof digest === 'function' ? parseDigest(digest(message.slice())) : fixedDigest!;
    });
  };
  return withRecords(createTestDouble('fake', { ...description, create }), log.records);
}

/**
 * Creates a provider that records each message and returns its real digest. The digest is computed by the provider
 * that the registry would choose at the time when `spyDigest` is called.
 *
 * @example
 * ```ts
 * import { hash } from 'digestry';
 * import { spyDigest, withProvider } from 'digestry/testing';
 *
 * const spy = spyDigest('MD5');
 * withProvider(spy, () => hash('MD5', 'a'));
 * spy.messages; // => [Uint8Array.of(97)]
 * ```
 */
export function spyDigest(algorithm: AlgorithmName, options?: LookupOptions): RecordingProvider & TestDouble {
  // The real provider is looked up now, so that the spy does not call itself once it is registered.
  const originalRoute = assertOffered(lookUpWithoutOverrides(algorithm, options));
  const findRealRoute = (lookup: LookupOptions): Route => {
    const hasNoParameters = !originalRoute.parameters && Object.keys(lookup.parameters!).length === 0;
    if (hasNoParameters && lookup.outputLength === originalRoute.outputLength) return originalRoute;
    const route = lookUpWithoutOverrides(algorithm, { ...options, ...lookup });
    return {
      ...route,
      candidates: route.candidates.filter(({ name }) =>
        originalRoute.candidates.some((one) => one.name === name),
      ),
    };
  };
  const description = describeAlgorithm(algorithm, options);
  const log = new CallLog();
  const spy = createTestDouble('spy', {
    ...description,
    create({ outputLength, parameters, key }) {
      const route = findRealRoute({ outputLength, parameters });
      const record = log.recorderFor({ key, parameters });
      const macEngine = key && openMac(route, key);
      const engine = new BufferingEngine((message) => {
        record(message);
        macEngine?.engineUpdate(message);
        return macEngine?.engineDigest() ?? hashToBytes(route, message);
      });
      return Object.assign(engine, { engineDispose: macEngine?.engineDispose?.bind(macEngine) });
    },
    hashAsync(message, call) {
      log.recorderFor({})(message.slice());
      return hashChunksAsync(
        findRealRoute({ outputLength: description.digestLength, parameters: {} }),
        [message],
        call?.signal,
      );
    },
    macAsync(message, { key, signal }) {
      log.recorderFor({ key })(message.slice());
      return macChunksAsync(
        findRealRoute({ outputLength: description.digestLength, parameters: {} }),
        key,
        [message],
        signal,
      );
    },
  });
  return withRecords(spy, log.records);
}

/**
 * Creates a provider that throws `error` whenever it is asked to hash. If `error` is an `UnavailableError`,
 * Digestry falls back to the next provider of the algorithm. A call that needs an engine, as `mac` does, fails before
 * its message is known, and is recorded with an empty one.
 *
 * @example
 * ```ts
 * import { hashAsync } from 'digestry';
 * import { failingDigest, withProvider } from 'digestry/testing';
 *
 * const offline = failingDigest('MD5', new Error('offline'));
 * await withProvider(offline, () => hashAsync('MD5', 'a')).catch((error) => error.message); // => 'offline'
 * ```
 */
export function failingDigest(
  algorithm: AlgorithmName,
  error: unknown = new Error('This digest was made to fail.'),
  options?: LookupOptions,
): TestDouble {
  const log = new CallLog();
  const fail = (call: Parameters<CallLog['recorderFor']>[0], message: Input = ''): never => {
    log.recorderFor(call)(copyBytes(message));
    throw error;
  };
  const provider = createTestDouble('failing', {
    ...describeAlgorithm(algorithm, options),
    create: (call) => fail(call),
    prepare: (call) => (message) => fail(call, message),
    hashAsync: async (message) => fail({}, message),
    macAsync: async (message, call) => fail(call, message),
  });
  return withRecords(provider, { calls: log.records.calls });
}
