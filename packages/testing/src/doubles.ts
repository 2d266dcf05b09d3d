// Providers for tests. Each stands in for one algorithm, under a name that no other provider has.
import { decode } from '@digestry/codec';
import { toBytes } from '@digestry/codec/internal';
import type { Input } from '@digestry/core';
import { registry as defaultRegistry, type LookupOptions } from '@digestry/registry';
import { checkOptions, type Route } from '@digestry/registry/internal';
import {
  defineProvider,
  digestService,
  macService,
  type AlgorithmName,
  type Provider,
  type Service,
} from '@digestry/spi';
import { brand, invalidArgument, isError } from '@digestry/spi/internal';
import { Recorder } from './recorder';

/** A provider that keeps what it was asked to digest. */
export interface RecordingProvider extends Provider {
  /** A copy of each message, in the order in which they were finished. */
  readonly messages: Uint8Array<ArrayBuffer>[];
}

type Shape = Pick<Service, 'name' | 'digestLength'> &
  Partial<Pick<Service, 'kind' | 'blockLength' | 'variableLength'>>;

const COUNT = brand('doubles');
const host: typeof globalThis & Partial<Record<symbol, number>> = globalThis;

function realRoute(algorithm: string, options: LookupOptions | undefined): Route {
  checkOptions(options);
  return (options?.registry ?? defaultRegistry).routeWithoutSwaps(algorithm, {
    ...options,
    // Policy judges the lookups that reach the double.
    usedForSecurity: false,
  });
}

/** What the registry knows of an algorithm. One that it does not know needs a length from the caller. */
function shapeOf(algorithm: string, options: LookupOptions | undefined, knownLength?: number): Shape {
  try {
    const { kind, name, digestLength, blockLength, variableLength } = realRoute(algorithm, options).facts;
    return { kind, name, digestLength, blockLength, variableLength };
  } catch (error) {
    const digestLength = options?.outputLength ?? knownLength;
    if (!isError(error, 'ERR_NO_SUCH_ALGORITHM')) throw error;
    if (digestLength) return { name: algorithm, digestLength };
    error.message += ' To stand in for an algorithm of your own, pass { registry } or { outputLength }.';
    throw error;
  }
}

function double(
  kind: string,
  { hashAsync, ...definition }: Shape & Required<Pick<Service, 'create'>> & Pick<Service, 'hashAsync'>,
): Provider {
  const service =
    definition.kind === 'mac' ? macService(definition) : digestService({ ...definition, hashAsync });
  host[COUNT] = (host[COUNT] ?? 0) + 1;
  return defineProvider({ name: `${kind}-${host[COUNT]}`, services: [service] });
}

function recording(provider: Provider, messages: Uint8Array<ArrayBuffer>[]): RecordingProvider {
  const fields = Object.getOwnPropertyDescriptors(provider);
  return Object.freeze(Object.defineProperties({ ...provider, messages }, fields));
}

function digestBytes(digest: Input): Uint8Array {
  return typeof digest === 'string' ? decode(digest, 'hex') : new Uint8Array(toBytes(digest));
}

/**
 * A provider that gives a digest of your choice: hex or bytes, or a function from the message to either.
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
): RecordingProvider {
  const fixed = typeof digest === 'function' ? undefined : digestBytes(digest);
  const shape = shapeOf(algorithm, options, fixed?.length);
  if (fixed && fixed.length !== shape.digestLength && !shape.variableLength) {
    throw invalidArgument(
      `A fake ${shape.name} needs ${shape.digestLength} bytes, not ${fixed.length}. Try '00'.repeat(${shape.digestLength}).`,
    );
  }
  const messages: Uint8Array<ArrayBuffer>[] = [];
  const finish = (message: Uint8Array<ArrayBuffer>): Uint8Array => {
    messages.push(message);
    return typeof digest === 'function' ? digestBytes(digest(message.slice())) : fixed!;
  };
  return recording(double('fake', { ...shape, create: () => new Recorder(finish) }), messages);
}

/**
 * A provider that records messages, and gives the results of the provider that a lookup would choose now.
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
export function spyDigest(algorithm: AlgorithmName, options?: LookupOptions): RecordingProvider {
  // Found now, so that the spy does not find itself once it is registered.
  const real = realRoute(algorithm, options).checkOffered();
  const provider = real.explain().chosen;
  const routeFor = (outputLength: number): Route =>
    outputLength === real.outputLength ? real : realRoute(algorithm, { ...options, provider, outputLength });
  const shape = shapeOf(algorithm, options);
  const messages: Uint8Array<ArrayBuffer>[] = [];
  const spy = double('spy', {
    ...shape,
    create({ outputLength, key }) {
      const keyed = key && routeFor(outputLength).open(key);
      return new Recorder((message) => {
        messages.push(message);
        keyed?.engineUpdate(message);
        return keyed?.engineDigest() ?? routeFor(outputLength).hash(message);
      });
    },
    hashAsync(message) {
      messages.push(message.slice());
      const route = routeFor(shape.digestLength);
      return route.hashAsync(message, async (engine) => {
        engine.engineUpdate(message);
        return engine.engineDigest();
      });
    },
  });
  return recording(spy, messages);
}

/**
 * A provider that throws whenever it is chosen. An `UnavailableError` makes lookups fail over.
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
): Provider {
  return double('failing', {
    ...shapeOf(algorithm, options),
    create() {
      throw error;
    },
  });
}
