// Covers writing a provider, testing it, injecting it, and the built-in providers.
import { Registry } from 'digestry/core';
import { configureContainer, digestEngine, injectDigest, REGISTRY, type DigestFactory } from 'digestry/di';
import { blakeProvider } from 'digestry/providers/blake';
import { checksumsProvider } from 'digestry/providers/checksums';
import { classicProvider } from 'digestry/providers/classic';
import { compoundProvider, createCompoundProvider } from 'digestry/providers/compound';
import { hmacProvider } from 'digestry/providers/hmac';
import { keccakProvider } from 'digestry/providers/keccak';
import { mdProvider } from 'digestry/providers/md';
import { nativeProvider } from 'digestry/providers/native';
import { shaProvider } from 'digestry/providers/sha';
import { wasmProvider } from 'digestry/providers/wasm';
import { webcryptoProvider } from 'digestry/providers/webcrypto';
import {
  adaptHasher,
  BlockDigestSpi,
  defineProvider,
  digestService,
  DigestSpi,
  kdfService,
  macService,
  UnavailableError,
} from 'digestry/spi';
import {
  checkProvider,
  describeProvider,
  failingDigest,
  fakeDigest,
  fakeKdf,
  spyDigest,
  swapProvider,
  withProvider,
} from 'digestry/testing';
import { createHash, createHmac } from 'node:crypto';
import { describe, it } from 'node:test';
import { container } from 'tsyringe';

new Registry([
  blakeProvider,
  checksumsProvider,
  classicProvider,
  compoundProvider,
  hmacProvider,
  keccakProvider,
  mdProvider,
  nativeProvider,
  shaProvider,
  wasmProvider,
  webcryptoProvider,
  createCompoundProvider({ name: 'MINE', components: ['MD5', 'SHA-1'] }),
]);

@digestEngine({ name: 'Sum8', digestLength: 1 })
class Sum8 extends DigestSpi {
  private sum = 0;
  engineUpdate(input: Uint8Array) {
    for (const byte of input) this.sum += byte;
  }
  engineDigest() {
    const digest = Uint8Array.of(this.sum);
    this.engineReset();
    return digest;
  }
  engineReset() {
    this.sum = 0;
  }
}

// @ts-expect-error An engine must have all three methods.
export class Incomplete extends DigestSpi {
  engineReset() {}
}

class KeyHandle {
  constructor(readonly sign: (message: Uint8Array) => Promise<Uint8Array>) {}
}

const provider = defineProvider({
  name: 'acme',
  priority: 1,
  services: [
    digestService({ name: 'Sum8', digestLength: 1, status: 'non-cryptographic', create: () => new Sum8() }),
    digestService({
      name: 'SHA-256',
      create: () => adaptHasher(() => createHash('sha256')),
      prepare: ({ output }) =>
        output === 'hex' ? (message) => createHash('sha256').update(message).digest('hex') : undefined,
      hashMany: (messages) => messages.map((message) => createHash('sha256').update(message).digest()),
      hashAsync: async (message) => new Uint8Array(await crypto.subtle.digest('SHA-256', message)),
    }),
    digestService({
      name: 'Xor32',
      digestLength: 4,
      create: () =>
        new BlockDigestSpi({
          blockLength: 64,
          digestLength: 4,
          byteOrder: 'big-endian',
          initialState: [0],
          compress(state, input, start, end) {
            for (let i = start; i < end; i++) state[0] ^= input[i];
          },
        }),
    }),
    macService({ name: 'HMAC-MD5', create: ({ key }) => adaptHasher(() => createHmac('md5', key)) }),
    macService({
      name: 'HMAC-SHA-256',
      acceptsKey: (key): key is KeyHandle => key instanceof KeyHandle,
      macAsync: (message, { key }) => key.sign(message),
    }),
    kdfService({
      name: 'scrypt',
      parameters: ['salt', 'N', 'r', 'p'],
      deriveKey(secret, { length }) {
        if (length > 32) throw new UnavailableError('The key is too long.', { permanent: false });
        return secret.slice(0, length);
      },
    }),
  ],
  derive: (name, lookUp) =>
    name === 'Alias'
      ? digestService({ name, digestLength: 16, create: () => lookUp('MD5').create() })
      : undefined,
});

// @ts-expect-error A provider needs a name.
defineProvider({ services: [] });
// @ts-expect-error A definition must go through `digestService`.
defineProvider({ name: 'acme', services: [{ name: 'Sum8', create: () => new Sum8() }] });
// @ts-expect-error A hasher must go through `adaptHasher`.
digestService({ name: 'MD5', create: () => createHash('md5') });
// @ts-expect-error A digest's engine gets no key.
digestService({ name: 'MD5', create: ({ key }) => adaptHasher(() => createHmac('md5', key)) });

export async function tests() {
  describeProvider(provider, { describe, it, vectors: [{ message: 'a', digest: '61' }] });
  (await checkProvider(provider, { algorithms: ['Sum8'] })).failures[0].check satisfies string;
  swapProvider(fakeDigest('MD5', (message) => message)).remove();
  swapProvider(fakeKdf('scrypt')) satisfies Disposable;
  spyDigest('MD5').messages satisfies Uint8Array[];
  withProvider(failingDigest('MD5', new Error()), async () => 1) satisfies Promise<number>;
  // @ts-expect-error `withProvider` returns what its callback returns.
  withProvider(provider, () => 1) satisfies string;
  // @ts-expect-error The kit needs the runner's functions.
  describeProvider(provider, {});
  // @ts-expect-error A fake needs its answer.
  fakeDigest('MD5');
}

export class Uploads {
  constructor(@injectDigest('SHA-256', { provider: 'native' }) private readonly digests: DigestFactory) {}
  nameOf(content: Uint8Array): string {
    return this.digests.hash(content).hex;
  }
}

configureContainer(container, {
  engines: [Sum8],
  providers: [provider],
  policy: { deny: ['MD5'] },
}) satisfies Registry;
container.resolve(REGISTRY) satisfies Registry;
// @ts-expect-error The registry comes from the container.
injectDigest('MD5', { registry: new Registry() });
// @ts-expect-error Only a `DigestSpi` can be an engine.
configureContainer(container, { engines: [Uploads] });

export function resources(registry: Registry): void {
  using closable = defineProvider({ name: 'closable', derive: () => undefined, close() {} });
  closable.close();
  using pin = registry.prefer('SHA-256', 'native', { only: true });
  pin.remove();
  // @ts-expect-error `only` is a boolean.
  registry.prefer('SHA-256', 'native', { only: 'yes' });
  const reason: string | undefined = registry.explain('HMAC-SHA-256', { key: 'key' }).parts?.[0].candidates[0]
    .reason;
  void reason;
}
