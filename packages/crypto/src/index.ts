export type { CallOptions } from './calls';
export { createHash, createHmac, getHashes, hash, timingSafeEqual } from './functions';
export { interceptCrypto, type InterceptOptions } from './intercept';
