import type { Provider } from '@digestry/spi';
import { blakeProvider } from './providers/blake';
import { compoundProvider } from './providers/compound';
import { mdProvider } from './providers/md';
import { nativeProvider } from './providers/native';
import { shaProvider } from './providers/sha';

export const BUILT_INS: readonly Provider[] = [
  mdProvider,
  shaProvider,
  blakeProvider,
  compoundProvider,
  nativeProvider,
];
