// The files in this folder are type-checked with the oldest and the newest supported TypeScript. They are never run.
// This one covers hashing and the registry.
import {
  decode,
  Digest,
  DigestryError,
  encode,
  hash,
  hashAsync,
  hashFunction,
  hashMany,
  mac,
  Mac,
  macAsync,
  MessageDigest,
  registry,
  Registry,
  type AlgorithmInfo,
  type ErrorCode,
  type Policy,
  type RunningDigest,
} from 'digestry';
import * as everything from 'digestry';
import * as core from 'digestry/core';
import { shaProvider } from 'digestry/providers/sha';
import * as spi from 'digestry/spi';

core satisfies typeof everything;
everything satisfies typeof core;
everything satisfies typeof spi;

export async function wholeMessages(bytes: Buffer, signal: AbortSignal) {
  const digest = hash('SHA-256', 'abc', { provider: 'native', redigest: 2 });
  new Blob([
    digest.bytes,
    digest.hex,
    digest.toString('base64url'),
    encode(bytes, 'base32'),
    decode('61', 'hex'),
  ]);
  digest.matches(Digest.from('SHA-256', digest.hex)) satisfies boolean;
  hash('a name of my own', new DataView(bytes.buffer)).toBigInt() satisfies bigint;
  hash(['MD5', 'SHA-1'], bytes) satisfies Digest[];
  hashMany('XXH64', ['a', bytes], { parameters: { seed: 1n } }) satisfies Digest[];
  (await hashAsync('SHAKE128', bytes, { signal, outputLength: 8 })) satisfies Digest;
  // @ts-expect-error A number is not a message.
  hash('MD5', 1);
  // @ts-expect-error Several algorithms give several digests.
  hash(['MD5', 'SHA-1'], '') satisfies Digest;
  // @ts-expect-error A misspelt option must not be ignored.
  hash('MD5', '', { provder: 'md' });
  // @ts-expect-error A digest cannot be changed.
  digest.hex = '';
  // @ts-expect-error A digest is not text in a character encoding.
  digest.toString('utf8');
  // @ts-expect-error A batch is an array.
  hashMany('MD5', 'abc');
}

export function preparedFunctions() {
  hashFunction('MD5')('a') satisfies string;
  hashFunction('MD5', { output: 'bytes' })('a') satisfies Uint8Array;
  hashFunction('XXH64', { output: 'bigint' })('a') satisfies bigint;
  hashFunction('CRC-32', { output: 'number' })('a') satisfies number;
  // @ts-expect-error The type of the result follows `output`.
  hashFunction('CRC-32', { output: 'number' })('a') satisfies string;
}

export function runningDigests(bytes: Uint8Array) {
  const md = MessageDigest.getInstance('SHA-256', { require: ['state', 'clone'] });
  md.update('61', 'hex').update(bytes, 1, 2).update(0).clone().peek('hex') satisfies string;
  md.reset().importState(md.exportState()).digestInto(bytes, 0) satisfies number;
  MessageDigest.isEqual(md.peek(), md.digest(bytes)) satisfies boolean;
  // @ts-expect-error Bytes must not become `any`.
  md.digest() satisfies string;
  // @ts-expect-error An encoding applies only to text.
  md.update(bytes, 'hex');
  // @ts-expect-error There is no such capability.
  MessageDigest.getInstance('MD5', { require: ['speed'] });
}

export async function macs(key: CryptoKey, header: string | string[] | undefined) {
  mac('HMAC-SHA-256', 'key', 'data').matches(undefined) satisfies boolean;
  (await macAsync('HMAC-SHA-256', key, 'data')) satisfies Digest;
  const running = Mac.getInstance('HMAC-SHA-256', 'key', 'native') satisfies RunningDigest;
  running.update('data').verify(header) satisfies boolean;
  // @ts-expect-error A MAC needs a key.
  mac('HMAC-SHA-256', 'data');
  // @ts-expect-error A MAC's state would reveal its key.
  running.exportState();
}

export function registries(policy: Policy) {
  const own = new Registry([shaProvider]).child();
  own.add(shaProvider, { priority: 1, replace: true }).remove();
  own.prefer('SHA-256', 'sha') satisfies Disposable;
  own.setPolicy({ ...policy, deny: ['MD5'], denyStatus: ['broken', 'legacy'] });
  own.remove(own.providers()[0].name);
  registry.algorithms() satisfies AlgorithmInfo[];
  registry.has('MD5', { usedForSecurity: false }) satisfies boolean;
  registry.explain('MD5').chosen satisfies string | undefined;
  core.hash('SHA-256', '', { registry: own });
  // @ts-expect-error A lookup may choose no provider.
  registry.explain('MD5').chosen satisfies string;
  // @ts-expect-error There is no such status.
  own.setPolicy({ denyStatus: ['weak'] });
  // @ts-expect-error A provider is added as an object, and not by its name.
  own.add('sha');
}

export function errors(error: unknown) {
  if (error instanceof DigestryError) error.code satisfies ErrorCode;
  // @ts-expect-error A misspelt code could never match.
  return error instanceof DigestryError && error.code === 'ERR_NO_SUCH_ALGORITM';
}
