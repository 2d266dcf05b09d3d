// Measures what the framework itself costs: calls through the facade, lookups, import time and memory.
import {
  defineProvider,
  digestService,
  adaptHasher,
  hash,
  Mac,
  MessageDigest,
  Registry,
  registry,
  type DigestSpi,
} from 'digestry';
import crypto from 'node:crypto';
import { measureAlternately, coldStartMs, retainedMegabytes } from './processes';
import { compareSpeed, sampleBytes } from './timing';
import { median, type Measurement, type Row } from './row';

const SHORT = sampleBytes(32);
const TEXT = 'a short string, such as a cache key';
const MIB = 2 ** 20;
const NOBLE = ['legacy', 'sha2', 'sha3', 'blake2', 'blake3'].map(
  (name) => `import('@noble/hashes/${name}.js')`,
);

const viaCreateHash = (data: Uint8Array) => (): unknown => crypto.createHash('sha256').update(data).digest();

function compareHmac(length: number, atLeast: number): Measurement[] {
  const data = sampleBytes(length);
  const peer = {
    peer: '`createHmac`',
    run: () => crypto.createHmac('sha256', SHORT).update(data).digest(),
    atLeast,
  };
  return compareSpeed(
    () => Mac.getInstance('HMAC-SHA-256', SHORT).update(data).digest(),
    [peer],
    length === MIB ? MIB : undefined,
  );
}

function compareLargeRegistry(): Measurement[] {
  const few = new Registry(registry.providers());
  const many = new Registry(registry.providers());
  const create = (): ReturnType<typeof adaptHasher> => adaptHasher(() => crypto.createHash('sha256'));
  for (let i = 0; i < 1000; i++) {
    const services = [
      digestService({ name: `Custom-${i}`, digestLength: 32, create }),
      digestService({ name: 'SHA-256', create }),
    ];
    many.add(defineProvider({ name: `provider-${i}`, priority: -1000, services }));
  }
  const lookUpIn = (registry: Registry) => (): unknown => MessageDigest.getInstance('SHA-256', { registry });
  return compareSpeed(lookUpIn(many), [{ peer: 'the built-ins alone', run: lookUpIn(few), atLeast: 0.9 }]);
}

function compareDisposal(): Measurement[] {
  const registryWith = (extra: object): Registry => {
    const create = (): DigestSpi =>
      Object.assign(
        adaptHasher(() => crypto.createHash('sha256')),
        extra,
      );
    return new Registry([
      defineProvider({ name: 'own', services: [digestService({ name: 'SHA-256', create })] }),
    ]);
  };
  const hashIn = (registry: Registry) => (): unknown => hash('SHA-256', SHORT, { registry });
  const peer = { peer: 'the same engine without it', run: hashIn(registryWith({})), atLeast: 0.67 };
  return compareSpeed(hashIn(registryWith({ engineDispose() {} })), [peer]);
}

function importCost(): Measurement[] {
  const [noble, ours, value] = measureAlternately(
    31,
    () => coldStartMs(`await Promise.all([${NOBLE.join()}])`),
    () => coldStartMs(`(await import('digestry')).hash('SHA-256', 'abc')`),
  );
  const detail = `${ours.toFixed(1)} ms against ${noble.toFixed(1)} ms`;
  return [{ peer: 'importing its five noble modules', value, unit: '× the time', atMost: 2.1, detail }];
}

function conformanceKitTime(): Measurement[] {
  const imports = `const { checkProvider } = await import('digestry/testing');
    const { nativeProvider } = await import('digestry/providers/native')`;
  const check = `if (!(await checkProvider(nativeProvider, { algorithms: ['SHA-256'] })).ok) process.exit(1)`;
  const value = median(Array.from({ length: 5 }, () => coldStartMs(check, imports)));
  return [{ peer: '', value, unit: ' ms', atMost: 500 }];
}

export const FRAMEWORK_ROWS: Row[] = [
  {
    title: 'SHA-256 `hash().hex`, 32 bytes',
    measure: () =>
      compareSpeed(
        () => hash('SHA-256', SHORT).hex,
        [{ peer: '`crypto.hash`', run: () => crypto.hash('sha256', SHORT), atLeast: 0.7 }],
      ),
  },
  {
    title: 'SHA-256 `hash().hex`, short string',
    measure: () =>
      compareSpeed(
        () => hash('SHA-256', TEXT).hex,
        [{ peer: '`crypto.hash`', run: () => crypto.hash('sha256', TEXT), atLeast: 0.7 }],
      ),
  },
  {
    title: 'SHA-256 `hash().bytes`, 32 bytes',
    measure: () =>
      compareSpeed(
        () => hash('SHA-256', SHORT).bytes,
        [{ peer: '`createHash`', run: viaCreateHash(SHORT), atLeast: 2 }],
      ),
  },
  {
    title: 'SHA-256 `getInstance().update().digest()`, 32 bytes',
    measure: () =>
      compareSpeed(
        () => MessageDigest.getInstance('SHA-256').update(SHORT).digest(),
        [{ peer: '`createHash`', run: viaCreateHash(SHORT), atLeast: 1.3 }],
      ),
  },
  {
    title: 'SHA-256 `getInstance().update().digest()`, 1 MiB',
    measure() {
      const data = sampleBytes(MIB);
      const peer = { peer: '`createHash`', run: viaCreateHash(data), atLeast: 0.97 };
      return compareSpeed(() => MessageDigest.getInstance('SHA-256').update(data).digest(), [peer], MIB);
    },
  },
  { title: 'HMAC-SHA-256, 32 bytes', measure: () => compareHmac(32, 1) },
  { title: 'HMAC-SHA-256, 1 MiB', measure: () => compareHmac(MIB, 0.97) },
  { title: 'A short `hash` on an engine that has `engineDispose`', measure: compareDisposal },
  {
    title: 'A short `hash` by an XML Signature URI',
    measure: () =>
      compareSpeed(
        () => hash('http://www.w3.org/2001/04/xmlenc#sha256', SHORT),
        [{ peer: 'the same by `sha256`', run: () => hash('sha256', SHORT), atLeast: 0.95 }],
      ),
  },
  { title: 'Lookup among 1,000 providers', measure: compareLargeRegistry },
  { title: 'Import and first digest', measure: importCost },
  { title: 'The conformance kit on SHA-256, in a fresh process', measure: conformanceKitTime },
  {
    title: 'Memory kept after a million unknown names',
    measure: () => [
      { peer: '', value: retainedMegabytes(`digestry.registry.has('unknown-' + i)`), unit: ' MB', atMost: 2 },
    ],
  },
];
