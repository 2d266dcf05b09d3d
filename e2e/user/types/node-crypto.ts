// Covers the replacement for node:crypto, and its interception.
import { registry } from 'digestry';
import crypto, {
  createHash,
  createHmac,
  getHashes,
  hash,
  hkdf,
  hkdfSync,
  interceptCrypto,
  pbkdf2,
  pbkdf2Sync,
  scrypt,
  scryptSync,
  timingSafeEqual,
} from 'digestry/crypto';
import 'digestry/register';
import type { Hash, Hmac, KeyObject } from 'node:crypto';

export function digests(key: KeyObject) {
  crypto.createHash('md5').digest().toString('hex') satisfies string;
  createHash('md4', { usedForSecurity: false, outsideFips: true }).update('a').copy() satisfies Hash;
  createHmac('sha256', key) satisfies Hmac;
  hash(getHashes()[0], 'a', 'base64') satisfies string;
  timingSafeEqual(hash('md5', 'a', 'buffer'), new Uint8Array(16)) satisfies boolean;
  // @ts-expect-error The default output is text.
  hash('md5', 'a') satisfies Buffer;
  // @ts-expect-error Only bytes can be compared.
  timingSafeEqual('a', 'b');
  // @ts-expect-error The module has only the hashing part of node:crypto.
  crypto.randomBytes(1);
}

export function keys() {
  hkdfSync('sha256', 'secret', 'salt', 'info', 32) satisfies ArrayBuffer;
  pbkdf2Sync('password', 'salt', 1, 32, 'sha256') satisfies Buffer;
  scryptSync('password', 'salt', 32, { N: 16 }) satisfies Buffer;
  hkdf('sha256', 'secret', 'salt', 'info', 32, (error, key) => error ?? key.byteLength);
  pbkdf2('password', 'salt', 1, 32, 'sha256', (error, key) => error ?? key.toString('hex'));
  scrypt('password', 'salt', 32, (error, key) => error ?? key.toString('hex'));
  // @ts-expect-error PBKDF2 needs a digest.
  pbkdf2Sync('password', 'salt', 1, 32);
}

interceptCrypto({ registry: registry.child(), subtle: true, signatures: true }).remove();
// @ts-expect-error A policy is set on the registry.
interceptCrypto({ policy: { deny: ['MD5'] } });
