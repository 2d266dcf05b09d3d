/**
 * The hashing calls of `node:crypto` on the registry, in every runtime, and the way to put them into `node:crypto`.
 *
 * @module digestry/crypto
 */
import { createHash, createHmac, getHashes, hash, timingSafeEqual } from '@digestry/crypto';
import './install';

export * from '@digestry/crypto';

/** The same calls, for `import crypto from 'digestry/crypto'`. */
const crypto = { createHash, createHmac, getHashes, hash, timingSafeEqual };
export default crypto;
