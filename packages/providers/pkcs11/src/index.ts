export type { Pkcs11Js } from './library';
export type { Pkcs11Options } from './options';
export { createPkcs11Provider, type Pkcs11Provider } from './provider';
