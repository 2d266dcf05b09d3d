// Measures the optional providers against the libraries that they wrap, and what they cost the calls that they leave alone.
import { blake3 } from '@napi-rs/blake-hash';
import { hashRaw } from '@node-rs/argon2';
import { hash, mac, MessageDigest, registry, type LookupOptions } from 'digestry';
import { hashPassword } from 'digestry/passwords';
import { addonsProvider } from 'digestry/providers/addons';
import crypto from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { createTokens, LIBRARY, openByHand, PIN } from '../../../test-support/softhsm.js';
import { compareCommand, inTempFolder, writeGibibyteFile } from './file-rows';
import type { Measurement, Row } from './row';
import { compareSlowCalls, compareSpeed, sampleBytes } from './timing';

const TEXT = 'a short string, such as the claims of a token';
const KEY = sampleBytes(32);
const CKM_SHA256_HMAC = 0x251;

const [withAddons, withoutAddons] = [{ registry: registry.child() }, { registry: registry.child() }];
withAddons.registry.add(addonsProvider);

function compareShortMessages(): Measurement[] {
  const calls: Record<string, (message: Uint8Array | string, options: LookupOptions) => unknown> = {
    hash: (message, options) => hash('BLAKE3', message, options).hex,
    getInstance: (message, options) => MessageDigest.getInstance('BLAKE3', options).update(message).digest(),
    mac: (message, options) => mac('Keyed-BLAKE3', KEY, message, options).hex,
  };
  const messages = [TEXT, sampleBytes(32), sampleBytes(500), sampleBytes(1100), sampleBytes(5000)];
  return Object.entries(calls).map(([name, call]) => {
    const results = messages.flatMap((message) =>
      compareSpeed(
        () => call(message, withAddons),
        [{ peer: 'the built-ins', run: () => call(message, withoutAddons), atLeast: 0.95 }],
      ).map((result) => ({ ...result, work: `\`${name}\`, at its worst length of ${message.length}` })),
    );
    return results.reduce((worst, one) => (one.value < worst.value ? one : worst));
  });
}

async function compareLogins(): Promise<Measurement[]> {
  const ours = (): Promise<unknown> => hashPassword('password', withAddons);
  const speeds = await compareSlowCalls(ours, {
    'the addon by hand': [
      () => hashRaw('password', { memoryCost: 19456, timeCost: 2, parallelism: 1 }),
      0.85,
    ],
  });
  const gain = await compareSlowCalls(ours, { 'the built-ins': [() => hashPassword('password')] });
  const start = performance.eventLoopUtilization();
  for (let i = 0; i < 20; i++) await ours();
  const busy = 100 * performance.eventLoopUtilization(start).utilization;
  return [
    ...speeds,
    ...gain.map((one) => ({ ...one, work: 'the gain' })),
    { peer: '', value: busy, unit: '%', atMost: 15, detail: 'how busy the event loop is' },
  ];
}

/** Creates a token, and applies a configuration file that has its key as a secret. Returns the same HMAC made by hand. */
async function useToken(): Promise<() => unknown> {
  const folder = mkdtempSync(join(tmpdir(), 'digestry-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  process.env.SOFTHSM2_CONF = createTokens(folder, ['app']);
  const { api, session, importKey } = openByHand('app');
  const key = importKey('jwt', KEY);
  const options = { library: LIBRARY, token: 'app', pin: PIN, secrets: { JWT_SECRET: 'jwt' } };
  // The module is resolved from the file's folder, which is outside the workspace.
  const module = new URL(import.meta.resolve('digestry/providers/pkcs11')).pathname;
  process.env.DIGESTRY_CONFIG = join(folder, 'digestry.json');
  writeFileSync(process.env.DIGESTRY_CONFIG, JSON.stringify({ providers: [{ module, options }] }));
  await import('digestry/register');
  return () => {
    api.C_SignInit(session, { mechanism: CKM_SHA256_HMAC }, key);
    return Buffer.from(api.C_Sign(session, Buffer.from(TEXT), Buffer.alloc(32))).toString('hex');
  };
}

async function compareTokenCalls(): Promise<Measurement[]> {
  const peers = [{ peer: '`pkcs11js` by hand', run: await useToken(), atLeast: 0.8 }];
  const placeholder = process.env.JWT_SECRET!;
  const key: object = Reflect.get(registry.providers()[0], 'key')('jwt');
  return Object.entries({
    '`mac` with a handle': () => mac('HMAC-SHA-256', key, TEXT).hex,
    '`createHmac` with a placeholder': () =>
      crypto.createHmac('sha256', placeholder).update(TEXT).digest('hex'),
  }).flatMap(([work, run]) => compareSpeed(run, peers).map((result) => ({ ...result, work })));
}

async function compareOtherKeys(): Promise<Measurement[]> {
  const plain = { ...crypto };
  await useToken();
  const keyObject = crypto.createSecretKey(KEY);
  const calls: Record<string, [(module: typeof crypto) => unknown, number]> = {
    '`createHmac` with text': [
      (one) => one.createHmac('sha256', 'another secret').update(TEXT).digest('hex'),
      0.67,
    ],
    '`createHmac` with a `KeyObject`': [
      (one) => one.createHmac('sha256', keyObject).update(TEXT).digest('hex'),
      0.67,
    ],
    'PBKDF2, 10,000 iterations': [(one) => one.pbkdf2Sync('password', 'salt', 10_000, 32, 'sha256'), 0.97],
  };
  // The provider is in the default registry, so the two cases run in turn, and each is timed against plain Node.
  const speedsAgainstNode = (): number[] =>
    Object.values(calls).map(
      ([call]) => compareSpeed(() => call(crypto), [{ peer: '', run: () => call(plain) }])[0].value,
    );
  const withProvider = speedsAgainstNode();
  registry.remove('pkcs11');
  const without = speedsAgainstNode();
  return Object.entries(calls).map(([work, [, atLeast]], i) => ({
    work,
    peer: 'the same without the provider',
    value: withProvider[i] / without[i],
    atLeast,
  }));
}

export const PROVIDER_ROWS: Row[] = [
  {
    title: '`addons`: BLAKE3, 1 MiB',
    measure() {
      const data = sampleBytes(2 ** 20);
      const peers = [
        { peer: 'the addon by hand', run: () => blake3(data).toString('hex'), atLeast: 0.9 },
        { peer: 'the built-ins', run: () => hash('BLAKE3', data).hex },
      ];
      const [byHand, builtIn] = compareSpeed(() => hash('BLAKE3', data, withAddons).hex, peers, data.length);
      return [byHand, { ...builtIn, work: 'the gain' }];
    },
  },
  { title: '`addons`: BLAKE3 of up to 5,000 bytes', measure: compareShortMessages },
  { title: '`addons`: `hashPassword`', measure: compareLogins },
  {
    title: '`addons`: `digestry sum`, 1 GiB',
    measure: inTempFolder((folder) => {
      const args = `sum -a blake3 --plugin '${import.meta.resolve('digestry/providers/addons')}' big`;
      return compareCommand('b3sum', 0.35, args, 'b3sum big', writeGibibyteFile(folder));
    }),
  },
  { title: '`pkcs11`: a short HMAC in SoftHSM', measure: compareTokenCalls },
  { title: '`pkcs11`: other keys, under a configuration file', measure: compareOtherKeys },
];
