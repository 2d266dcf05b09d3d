// Converts arguments as Web IDL does for WebCrypto. Each function returns `undefined` for a value that the
// specification refuses. The caller then passes the call to the runtime's WebCrypto, which reports its usual error.
import { isDetachedDataView } from '../buffers';
import { nodeCrypto } from '../host/modules';

/**
 * Returns a value's `Symbol.toStringTag`, such as `'ArrayBuffer'`. Unlike `instanceof`, this also identifies an
 * object from another realm, such as Jest's sandbox.
 */
const tagOf = (value: unknown): unknown =>
  (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag];

/**
 * Returns a `Uint8Array` over an `ArrayBuffer` or a view of one, without copying. Returns `undefined` for anything
 * else, including a `SharedArrayBuffer`. A detached buffer gives an empty array, except behind a `DataView`.
 */
export function toBufferSource(value: unknown): Uint8Array<ArrayBuffer> | undefined {
  const buffer = (ArrayBuffer.isView(value) ? value.buffer : value) as ArrayBuffer & { resizable?: boolean };
  // Browsers refuse a resizable buffer, as Web IDL requires, but server runtimes accept one. To match both, refuse a
  // resizable buffer only if `node:crypto` is missing, as in a browser.
  if (tagOf(buffer) !== 'ArrayBuffer' || (buffer.resizable && !nodeCrypto)) return undefined;
  if (ArrayBuffer.isView(value) && isDetachedDataView(value)) return undefined;
  if (buffer.byteLength === 0) return new Uint8Array(0);
  return ArrayBuffer.isView(value)
    ? new Uint8Array(buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(buffer);
}

/**
 * Converts a value to Web IDL's `[EnforceRange] unsigned long`: both `'256'` and `256.5` become 256. Returns
 * `undefined` if the result is not from 0 to 2 ** 32 - 1.
 */
export function toUnsignedLong(value: unknown): number | undefined {
  const number = typeof value === 'bigint' || typeof value === 'symbol' ? NaN : Math.trunc(Number(value));
  return number >= 0 && number < 2 ** 32 ? Math.abs(number) : undefined;
}

/** Returns the key if it belongs to the algorithm and allows the operation. */
export function toUsableKey(value: unknown, algorithm: string, usage: KeyUsage): CryptoKey | undefined {
  const key = value as CryptoKey;
  return tagOf(key) === 'CryptoKey' && key.algorithm.name === algorithm && key.usages.includes(usage)
    ? key
    : undefined;
}
