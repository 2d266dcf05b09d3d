import {
  adaptHasher,
  defineProvider,
  digestService,
  type Hasher,
  type Provider,
  type Service,
} from '@digestry/spi';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import * as sha3 from '@noble/hashes/sha3.js';

function fixed(name: string, hash: { create(): Hasher }): Service {
  return digestService({ name, create: () => adaptHasher(() => hash.create()) });
}

function extendable(name: string, hash: { create(options: { dkLen: number }): Hasher }): Service {
  return digestService({
    name,
    variableLength: true,
    create: ({ outputLength }) => adaptHasher(() => hash.create({ dkLen: outputLength })),
  });
}

export const shaProvider: Provider = defineProvider({
  name: 'sha',
  priority: -300,
  services: [
    fixed('SHA-1', sha1),
    fixed('SHA-224', sha224),
    fixed('SHA-256', sha256),
    fixed('SHA-384', sha384),
    fixed('SHA-512', sha512),
    fixed('SHA-512/224', sha512_224),
    fixed('SHA-512/256', sha512_256),
    fixed('SHA3-224', sha3.sha3_224),
    fixed('SHA3-256', sha3.sha3_256),
    fixed('SHA3-384', sha3.sha3_384),
    fixed('SHA3-512', sha3.sha3_512),
    extendable('SHAKE128', sha3.shake128),
    extendable('SHAKE256', sha3.shake256),
    fixed('Keccak-224', sha3.keccak_224),
    fixed('Keccak-256', sha3.keccak_256),
    fixed('Keccak-384', sha3.keccak_384),
    fixed('Keccak-512', sha3.keccak_512),
  ],
});
