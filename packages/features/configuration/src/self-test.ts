// Compares a configured provider with the built-in providers on a few messages, so that a faulty provider stops the
// process at start-up.
import { isError } from '@digestry/base';
import { encode } from '@digestry/codec';
import {
  hash,
  hashAsync,
  hashFunction,
  hashMany,
  mac,
  macAsync,
  MessageDigest,
  type Input,
} from '@digestry/facade';
import { deriveKey, deriveKeyAsync } from '@digestry/key-derivation';
import { sampleCalls } from '@digestry/key-derivation/internal';
import { Registry, registry as defaultRegistry, type LookupOptions } from '@digestry/registry';
import { asProviderCall, isBuiltIn, isDefinedByName, type Route } from '@digestry/registry/internal';
import { DigestryError, type Provider } from '@digestry/spi';

const sampleBytes = (length: number): Uint8Array => Uint8Array.from({ length }, (_, i) => 151 * i + 7);

/** The test messages: an empty one, text with non-ASCII characters, and one longer than any algorithm's block. */
const MESSAGES = [sampleBytes(0), 'abc é€', sampleBytes(1100)];
const SALT = sampleBytes(16);

/**
 * The algorithms to test on a provider that has a `derive` function. That function builds an algorithm on demand from
 * its name, so the provider has no complete list of algorithms. Only these common ones are tested.
 */
const ON_DEMAND_ALGORITHMS = ['HMAC-SHA-256', 'PBKDF2-SHA-256', 'HKDF-SHA-256'];

/** One test case: a function that computes a result as a string, and optionally an asynchronous version of it. */
type Case = readonly [(options: LookupOptions) => string, ((options: LookupOptions) => Promise<string>)?];

/**
 * The output formats of `hashFunction`. Each is tested, because a service's `prepare` method can return a separate
 * implementation for each format.
 */
const OUTPUTS = ['hex', 'base64', 'base64url', 'bytes', 'bigint', 'number'] as const;

function digestInPieces(name: string, message: Input, options: LookupOptions): string {
  const digest = MessageDigest.getInstance(name, options);
  try {
    return digest.update(message).update(SALT).digest('hex');
  } finally {
    digest.dispose();
  }
}

/** Returns the test cases for the first provider of a route. */
function casesFor(route: Route): Case[] {
  const { kind, name, digestLength } = route.facts;
  if (kind === 'kdf') {
    return sampleCalls(route, route.candidates[0].service).map((parameters) => [
      (options) => encode(deriveKey(name, 'secret', parameters, options), 'hex'),
      async (options) => encode(await deriveKeyAsync(name, 'secret', parameters, options), 'hex'),
    ]);
  }
  return MESSAGES.flatMap((message): Case[] =>
    kind === 'mac'
      ? [
          [
            (options) => mac(name, sampleBytes(32), message, options).hex,
            async (options) => (await macAsync(name, sampleBytes(32), message, options)).hex,
          ],
        ]
      : [
          [
            (options) => hash(name, message, options).hex,
            async (options) => (await hashAsync(name, message, options)).hex,
          ],
          [(options) => digestInPieces(name, message, options)],
          [
            (options) =>
              hashMany(name, [message, SALT], options)
                .map(({ hex }) => hex)
                .join(),
          ],
          ...OUTPUTS.filter((output) => output !== 'number' || digestLength <= 6).map((output): Case => [
            (options) => String(hashFunction(name, { ...options, output })(message)),
          ]),
        ],
  );
}

/**
 * Rethrows the error, unless it only means that the provider cannot run this test case, which is then skipped. That
 * happens if the provider is unavailable, needs another kind of key, or works only asynchronously.
 */
function ignoreRefusal(error: unknown): undefined {
  if (
    !isError(error, 'ERR_UNAVAILABLE') &&
    !isError(error, 'ERR_UNSUPPORTED') &&
    !isError(error, 'ERR_NO_SUCH_ALGORITHM')
  )
    throw error;
}

function tryComputeSync([compute]: Case, options: LookupOptions): string | undefined {
  try {
    // `asProviderCall` keeps this test from being intercepted, and from being counted by `digestry audit`.
    return asProviderCall(() => compute(options));
  } catch (error) {
    return ignoreRefusal(error);
  }
}

/**
 * Tests `provider` by comparing its results with those of the built-in providers. A wrong synchronous result throws.
 * Asynchronous results arrive only after the application has started, so a wrong one rejects the returned promise.
 */
export function testProvider(provider: Provider, registry: Registry): Promise<unknown> {
  const builtIns = new Registry(registry.providers().filter(isBuiltIn));
  const withProvider = builtIns.child();
  withProvider.add(provider);
  const names = [
    ...provider.services.map(({ name }) => name),
    ...(provider.derive ? ON_DEMAND_ALGORITHMS : []),
  ];
  const pending: Promise<void>[] = [];
  for (const name of names.filter((one) => builtIns.has(one))) {
    const route = withProvider.route(name, { provider: provider.name });
    const { facts, candidates } = route;
    const builtIn = builtIns.route(name);
    // A provider is allowed to redefine a checksum's name, such as CRC-32, as a different algorithm. No built-in
    // provider then offers that algorithm, so there is no result to compare with.
    const joinsBuiltIn = withProvider
      .route(name)
      .candidates.some((candidate) => isBuiltIn(candidate.provider));
    if (candidates.length === 0 || builtIn.isProtocolName || !(joinsBuiltIn || isDefinedByName(builtIn)))
      continue;
    const hasAsyncForm = candidates.some(
      ({ service }) => service.hashAsync || service.macAsync || service.deriveKeyAsync,
    );
    const length = builtIn.facts.variableLength &&
      facts.kind !== 'kdf' && { outputLength: facts.digestLength };
    for (const one of casesFor(route)) {
      const expected = tryComputeSync(one, { registry: builtIns, ...length });
      const compare = (actual: string | undefined): void => {
        if (actual === undefined || expected === undefined || actual === expected) return;
        throw new DigestryError(
          'ERR_PROVIDER_FAULT',
          `Provider ${provider.name} computes ${facts.name} differently from the built-in.`,
        );
      };
      const options = { registry: withProvider, provider: provider.name };
      const actual = tryComputeSync(one, options);
      compare(actual);
      if (hasAsyncForm && one[1])
        pending.push(asProviderCall(() => one[1]!(options)).then(compare, ignoreRefusal));
    }
  }
  return Promise.all(pending);
}

/**
 * Calls `onUnavailable` with the provider's reason if it is down. That happens at once, unless only an asynchronous call
 * can show it. The returned promise settles after that call.
 */
export function checkAvailability(
  algorithm: string,
  provider: string,
  onUnavailable: (reason: string) => void,
): Promise<unknown> | undefined {
  const { skipped, reason } = defaultRegistry.explain(algorithm, { provider }).candidates[0];
  if (skipped === 'unavailable') onUnavailable(reason!);
  if (skipped !== 'async-only') return undefined;
  const computeAsync = casesFor(defaultRegistry.route(algorithm, { provider })).at(0)?.[1];
  return asProviderCall(() => computeAsync?.({ provider }))?.catch((error: unknown) => {
    if (isError(error, 'ERR_UNAVAILABLE')) onUnavailable((Object(error.cause ?? error) as Error).message);
  });
}
