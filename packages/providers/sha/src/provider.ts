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

import { resumable } from './resumable';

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
    digestService({ name: 'SHA-1', create: resumable(sha1, 'sha\x01') }),
    digestService({ name: 'SHA-224', create: resumable(sha224, 'sha\x02') }),
    digestService({ name: 'SHA-256', create: resumable(sha256, 'sha\x03') }),
    digestService({ name: 'SHA-384', create: resumable(sha384, 'sha\x04') }),
    digestService({ name: 'SHA-512', create: resumable(sha512, 'sha\x07') }),
    digestService({ name: 'SHA-512/224', create: resumable(sha512_224, 'sha\x05') }),
    digestService({ name: 'SHA-512/256', create: resumable(sha512_256, 'sha\x06') }),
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
