import { BlockDigestSpi, defineProvider, digestService, type Provider } from '@digestry/spi';
import { Gost3411 } from './gost3411';
import { SM3 } from './sm3';
import { TIGER } from './tiger';
import { WHIRLPOOL } from './whirlpool';

export const classicProvider: Provider = defineProvider({
  name: 'classic',
  priority: -300,
  services: [
    digestService({ name: 'Tiger', create: () => new BlockDigestSpi(TIGER) }),
    digestService({ name: 'Whirlpool', create: () => new BlockDigestSpi(WHIRLPOOL) }),
    digestService({ name: 'GOST3411', create: () => new Gost3411() }),
    digestService({ name: 'SM3', create: () => new BlockDigestSpi(SM3) }),
  ],
});
