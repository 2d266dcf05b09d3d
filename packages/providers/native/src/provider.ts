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

function fixed(name: string, openSslName: string): Service {
  const digest = new OpenSslDigest(openSslName);
  const service = digestService({
    name,
    create: () => new NativeDigestEngine(digest),
    hash: (message) => fromBinaryText(digest.hashToText(message, 'binary')),
    hashHex: (message) => digest.hashToText(message, 'hex'),
    takesAnyText: true,
  });
  digest.blockLength = service.blockLength!;
  return service;
}

/** A copy of an extendable `Hash` goes back to the default length unless it is told again. */
function keepingLength(hash: Hash, outputLength: number): Hasher {
  return {
    update: (input) => hash.update(input),
    digest: () => hash.digest(),
    clone: () => keepingLength(hash.copy({ outputLength }), outputLength),
  };
}

/** The one-shot call of Node 20 takes no length, so these have no shortcuts. */
function extendable(name: string, openSslName: string): Service {
  const digest = new OpenSslDigest(openSslName, { outputLength: 7 });
  return digestService({
    name,
    variableLength: true,
    create: ({ outputLength }) =>
      adaptHasher(() => keepingLength(digest.start({ outputLength }), outputLength)),
  });
}

export const nativeProvider: Provider = defineProvider({
  name: 'native',
  priority: -100,
  services: [
    fixed('MD4', 'md4'),
    fixed('MD5', 'md5'),
    fixed('RIPEMD-160', 'ripemd160'),
    fixed('SHA-1', 'sha1'),
    ...[224, 256, 384, 512].flatMap((bits) => [
      fixed(`SHA-${bits}`, `sha${bits}`),
      fixed(`SHA3-${bits}`, `sha3-${bits}`),
    ]),
    fixed('SHA-512/224', 'sha512-224'),
    fixed('SHA-512/256', 'sha512-256'),
    extendable('SHAKE128', 'shake128'),
    extendable('SHAKE256', 'shake256'),
    fixed('BLAKE2b-512', 'blake2b512'),
    fixed('BLAKE2s-256', 'blake2s256'),
    fixed('Whirlpool', 'whirlpool'),
    fixed('SM3', 'sm3'),
  ],
});
