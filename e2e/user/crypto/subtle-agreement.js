// A differential test for Node and browsers: random calls of crypto.subtle, with good and bad arguments, must have the
// same result or error name with and without interception, and with a user's provider in the way.
import { adaptHasher, defineProvider, digestService, kdfService, MessageDigest, registry } from 'digestry';
import { interceptCrypto } from 'digestry/crypto';
import { deriveKey } from 'digestry/kdf';
import fc from 'fast-check';

const { subtle } = crypto;
const DIGESTS = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];
const served = { synchronous: 0, asynchronous: 0 };
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function registryWith(name, services) {
  const child = registry.child();
  child.add(defineProvider({ name, services }));
  return child;
}

const SETUPS = {
  'built-in providers': registry,
  'a synchronous provider': registryWith('synchronous', [
    ...DIGESTS.map((name) =>
      digestService({
        name,
        create: () => (served.synchronous++, adaptHasher(() => MessageDigest.getInstance(name, 'sha'))),
      }),
    ),
    kdfService({
      name: 'HKDF-SHA-256',
      parameters: ['salt', 'info'],
      deriveKey: (secret, parameters) => deriveKey('HKDF-SHA-256', secret, parameters, { provider: 'kdf' }),
    }),
  ]),
  'a provider that calls subtle after an await': registryWith(
    'asynchronous',
    DIGESTS.map((name) =>
      digestService({
        name,
        async hashAsync(message) {
          served.asynchronous++;
          await nextTask();
          return new Uint8Array(await subtle.digest(name, message));
        },
      }),
    ),
  ),
};

/** Picks one of the good values most of the time. */
const mostly = (good, bad) =>
  fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...good) },
    { weight: 1, arbitrary: fc.constantFrom(...bad) },
  );

const bytesOf = (length) => Uint8Array.from({ length }, (_, i) => 7 * i + length);

/** Each makes a fresh argument, because a call's buffers are overwritten once it has started. */
const SOURCES = {
  array: bytesOf,
  buffer: (length) => bytesOf(length).buffer,
  view: (length) => new DataView(bytesOf(length + 5).buffer, 3, length),
  words: (length) => new Uint16Array(bytesOf(2 * length).buffer),
  detached(length) {
    const bytes = bytesOf(length);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    return bytes;
  },
  detachedView(length) {
    const view = new DataView(bytesOf(length).buffer);
    structuredClone(view.buffer, { transfer: [view.buffer] });
    return view;
  },
  resizable: (length) => new Uint8Array(new ArrayBuffer(length, { maxByteLength: length + 1 })),
  shared: (length) => globalThis.SharedArrayBuffer && new Uint8Array(new SharedArrayBuffer(length)),
  text: () => 'abc',
  list: () => [1, 2],
  missing: () => undefined,
};
const source = fc.record({
  kind: mostly(
    ['array', 'buffer', 'view', 'words'],
    ['detached', 'detachedView', 'resizable', 'shared', 'text', 'list', 'missing'],
  ),
  length: fc.constantFrom(0, 1, 16, 64, 129, 200, 5000, 40_000),
});

const IDENTIFIERS = {
  name: (name) => name,
  lower: (name) => name.toLowerCase(),
  object: (name) => ({ name }),
  inherited: (name) => Object.create({ name }),
  convertible: (name) => ({ name: { toString: () => name } }),
  nameless: () => ({}),
  null: () => null,
  symbol: () => ({ name: Symbol() }),
  unknown: () => 'SHA-257',
  cipher: () => 'AES-GCM',
  mac: () => 'HMAC-SHA-256',
};
const identifier = mostly(
  ['name', 'lower', 'object', 'inherited', 'convertible'],
  Object.keys(IDENTIFIERS).slice(5),
);

const calls = fc.record({
  method: fc.constantFrom('digest', 'sign', 'verify', 'deriveBits', 'deriveKey'),
  digest: fc.constantFrom(...DIGESTS),
  kdf: fc.constantFrom('PBKDF2', 'HKDF'),
  identifier,
  data: source,
  info: source,
  key: fc.record({
    format: fc.constantFrom('raw', 'raw', 'jwk'),
    length: fc.constantFrom(1, 32, 64, 200),
    extractable: fc.boolean(),
    isEarly: fc.boolean(),
    fault: mostly([undefined], ['usage', 'algorithm', 'no key']),
  }),
  tag: mostly(['right'], ['changed', 'short', 'empty', 'text']),
  iterations: mostly([1, 2, '3', 2.5], [0, -1, NaN, undefined, 2 ** 32]),
  bits: mostly([8, 256, 520, '128', 0], [null, undefined, 7, 255 * 64 * 8 + 8]),
  derived: mostly(
    [
      { name: 'AES-GCM', length: 192 },
      { name: 'HMAC', hash: 'SHA-512' },
      { name: 'hmac', hash: 'SHA-1', length: 72 },
    ],
    [{ name: 'AES-GCM', length: 100 }, 'HKDF', 'none', { name: 'HMAC' }],
  ),
  isDetachedMethod: mostly([false], [true]),
});

function importKey({ method, digest, kdf, key: { format, length, extractable, fault } }) {
  if (fault === 'no key') return {};
  const isHmac = /sign|verify/.test(method) !== (fault === 'algorithm');
  const usages = (isHmac ? ['sign', 'verify'] : ['deriveBits', 'deriveKey']).filter(
    (usage) => fault !== 'usage' || usage !== method,
  );
  const bytes = bytesOf(length);
  if (!isHmac) return subtle.importKey('raw', bytes, kdf, false, usages);
  const k = btoa(String.fromCharCode(...bytes)).replace(
    /[+/=]/g,
    (c) => ({ '+': '-', '/': '_', '=': '' })[c],
  );
  const imported = subtle.importKey(
    format,
    format === 'raw' ? bytes : { kty: 'oct', k },
    { name: 'HMAC', hash: digest },
    extractable,
    usages,
  );
  bytes.fill(0);
  return imported;
}

async function rightTag(call) {
  const key = await importKey({ ...call, key: { ...call.key, fault: undefined } });
  const tag = await subtle
    .sign('HMAC', key, SOURCES[call.data.kind](call.data.length))
    .catch(() => new ArrayBuffer(4));
  return new Uint8Array(tag);
}

async function describe(result) {
  if (typeof result === 'boolean') return result;
  if (result instanceof ArrayBuffer) return new Uint8Array(result).join();
  const { algorithm, usages, extractable } = result;
  return [
    JSON.stringify(algorithm),
    usages,
    extractable,
    await describe(await subtle.exportKey('raw', result)),
  ].join();
}

async function outcomeOf(call, earlyKey, tag) {
  const key = earlyKey ?? (await importKey(call));
  const [data, info] = [call.data, call.info].map(({ kind, length }) => SOURCES[kind](length));
  const named = IDENTIFIERS[call.identifier];
  const signature = {
    right: tag.slice(),
    changed: tag.map((byte) => byte ^ 1),
    short: tag.slice(1),
    empty: new Uint8Array(),
    text: 'abc',
  }[call.tag];
  const kdf = { name: call.kdf, hash: named(call.digest), salt: data, info, iterations: call.iterations };
  const args = {
    digest: [named(call.digest), data],
    sign: [named('HMAC'), key, data],
    verify: [named('HMAC'), key, signature, data],
    deriveBits: [kdf, key, call.bits],
    deriveKey: [kdf, key, call.derived, true, /aes/i.test(call.derived.name) ? ['encrypt'] : ['sign']],
  }[call.method];
  const promise = subtle[call.method].apply(call.isDetachedMethod ? {} : subtle, args);
  // The specification has the call copy its arguments before it returns.
  for (const bytes of [data, info, signature]) if (bytes?.fill && bytes.byteLength) bytes.fill(1);
  return promise.then(describe, (error) => error.name);
}

/** Resolves to a summary if all calls agree, and rejects with the first one that does not. */
export async function checkAgreement(seed, numRuns) {
  const failed = new Set();
  const property = fc.asyncProperty(calls, async (call) => {
    const earlyKey = call.key.isEarly ? await importKey(call) : undefined;
    const tag = call.method === 'verify' ? await rightTag(call) : new Uint8Array();
    const expected = await outcomeOf(call, earlyKey, tag);
    if (/Error$/.test(expected)) failed.add(expected);
    for (const [name, one] of Object.entries(SETUPS)) {
      const interception = interceptCrypto({ registry: one, subtle: true, signatures: true });
      const actual = await outcomeOf(call, earlyKey, tag).finally(interception.remove);
      if (actual !== expected) throw new Error(`With ${name}: ${actual}, but the host gives ${expected}`);
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true, includeErrorInReport: true });
  return {
    errors: [...failed].sort(),
    bothProvidersServed: served.synchronous > 0 && served.asynchronous > 0,
  };
}

/** A provider that passes a copy of its message to `subtle` after an await must still get the host's answer. */
export async function digestThroughCopyingProvider() {
  const hashAsync = async (message) =>
    new Uint8Array(await subtle.digest('SHA-256', (await message).slice()));
  const copying = registryWith('copying', [digestService({ name: 'SHA-256', hashAsync })]);
  const interception = interceptCrypto({ registry: copying, subtle: true });
  const digest = await subtle.digest('SHA-256', new TextEncoder().encode('abc')).finally(interception.remove);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
