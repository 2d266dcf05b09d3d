import { adaptHasher, BlockDigestSpi, defineProvider, digestService, type Provider } from '@digestry/spi';
import { ripemd160 } from '@noble/hashes/legacy.js';
import { Md2 } from './md2';
import { MD4 } from './md4';
import { MD5 } from './md5';
import { RIPEMD_128, RIPEMD_256, RIPEMD_320 } from './ripemd';

export const mdProvider: Provider = defineProvider({
  name: 'md',
  priority: -300,
  services: [
    digestService({ name: 'MD2', create: () => new Md2() }),
    digestService({ name: 'MD4', create: () => new BlockDigestSpi(MD4) }),
    digestService({ name: 'MD5', create: () => new BlockDigestSpi(MD5) }),
    digestService({ name: 'RIPEMD-128', create: () => new BlockDigestSpi(RIPEMD_128) }),
    digestService({ name: 'RIPEMD-160', create: () => adaptHasher(() => ripemd160.create()) }),
    digestService({ name: 'RIPEMD-256', create: () => new BlockDigestSpi(RIPEMD_256) }),
    digestService({ name: 'RIPEMD-320', create: () => new BlockDigestSpi(RIPEMD_320) }),
  ],
});
