export { nativeKdfProvider } from './native';
export { kdfProvider } from './portable';
export { webcryptoKdfProvider } from './webcrypto';
