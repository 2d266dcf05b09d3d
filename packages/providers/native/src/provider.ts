import {
  adaptHasher,
  defineProvider,
  digestService,
  type Hasher,
  type Provider,
  type Service,
} from '@digestry/spi';
import type { Hash } from 'node:crypto';
import { NativeDigestEngine } from './engine';
import { OpenSslDigest } from './openssl-digest';
import { fromBinaryText } from './text';

function fixedLengthService(name: string, openSslName: string): Service {
  const digest = new OpenSslDigest(openSslName);
  const service = digestService({
    name,
    create: () => new NativeDigestEngine(digest),
    prepare: ({ output }) =>
      output === 'number' || output === 'bigint'
        ? undefined
        : output === 'bytes'
          ? (message) => fromBinaryText(digest.hashToText(message, 'binary'))
          : (message) => digest.hashToText(message, output),
  });
  digest.blockLength = service.blockLength!;
  return service;
}

/** Wraps a SHAKE `Hash` so that clones keep `outputLength`. A plain `hash.copy()` reverts to the default length. */
function toFixedLengthHasher(hash: Hash, outputLength: number): Hasher {
  return {
    update: (input) => hash.update(input),
    digest: () => hash.digest(),
    clone: () => toFixedLengthHasher(hash.copy({ outputLength }), outputLength),
  };
}

/** Creates a SHAKE service. It has no one-shot fast path, because `crypto.hash` in Node 20 accepts no output length. */
function variableLengthService(name: string, openSslName: string): Service {
  const digest = new OpenSslDigest(openSslName, { outputLength: 7 });
  return digestService({
    name,
    variableLength: true,
    create: ({ outputLength }) =>
      adaptHasher(() => toFixedLengthHasher(digest.start({ outputLength }), outputLength)),
  });
}

export const nativeProvider: Provider = defineProvider({
  name: 'native',
  priority: -100,
  services: [
    fixedLengthService('MD4', 'md4'),
    fixedLengthService('MD5', 'md5'),
    fixedLengthService('RIPEMD-160', 'ripemd160'),
    fixedLengthService('SHA-1', 'sha1'),
    ...[224, 256, 384, 512].flatMap((bits) => [
      fixedLengthService(`SHA-${bits}`, `sha${bits}`),
      fixedLengthService(`SHA3-${bits}`, `sha3-${bits}`),
    ]),
    fixedLengthService('SHA-512/224', 'sha512-224'),
    fixedLengthService('SHA-512/256', 'sha512-256'),
    variableLengthService('SHAKE128', 'shake128'),
    variableLengthService('SHAKE256', 'shake256'),
    fixedLengthService('BLAKE2b-512', 'blake2b512'),
    fixedLengthService('BLAKE2s-256', 'blake2s256'),
    fixedLengthService('Whirlpool', 'whirlpool'),
    fixedLengthService('SM3', 'sm3'),
  ],
});
