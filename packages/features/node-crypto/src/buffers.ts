// Converts between text and bytes in the same way as node:crypto.
import { hostModule } from '@digestry/base';
import { fromUtf8, toBytes } from '@digestry/codec/internal';
import type * as Node from 'node:crypto';
import { decodeLeniently, encodeLeniently, normalizeEncoding, type Encoding } from './lenient-encodings';
import { nodeError, wrongTypeError } from './node-errors';
import { nodeCrypto } from './host/modules';

/** `Buffer` is taken from `node:buffer` where possible, because jsdom hides the global. */
const HostBuffer: BufferConstructor | undefined = hostModule('node:buffer')?.Buffer ?? globalThis.Buffer;

/**
 * In Node 22.7.0, `Buffer.from` writes Latin-1 instead of UTF-8 once V8 has optimised the call. Text that Node itself
 * turns into bytes, as its streams do, is still affected, and only another release of Node fixes that.
 */
const HAS_BROKEN_UTF8 = globalThis.process?.versions?.node === '22.7.0';

function requireKnownEncoding(name: unknown): Encoding {
  const encoding = normalizeEncoding(name);
  if (!encoding) throw nodeError('ERR_UNKNOWN_ENCODING', 'Unknown encoding', TypeError);
  return encoding;
}

/** Replaces `Buffer` in runtimes that lack it. It supports only `toString(encoding)`. */
class BufferFallback extends Uint8Array {
  override toString(encoding = 'utf8', start = 0, end = this.length): string {
    return encodeLeniently(
      this.subarray(Math.max(0, start), Math.max(0, end)),
      requireKnownEncoding(encoding),
    );
  }
}

export function asBuffer(bytes: Uint8Array): Buffer {
  if (!HostBuffer) return new BufferFallback(bytes) as Uint8Array as Buffer;
  // Buffer.from() could copy a secret into the memory pool that all Buffers share. Buffer.alloc() does not.
  const buffer = HostBuffer.alloc(bytes.length);
  buffer.set(bytes);
  return buffer;
}

/** Returns the bytes as a string if an encoding is given, and otherwise as a `Buffer`. */
export function encodeResult(bytes: Uint8Array, encoding: Encoding | undefined): Buffer | string {
  return encoding ? asBuffer(bytes).toString(encoding) : asBuffer(bytes);
}

export function textToBytes(text: string, encoding: Encoding): Uint8Array {
  if (HAS_BROKEN_UTF8 && encoding === 'utf8') return fromUtf8(text);
  return HostBuffer ? toBytes(HostBuffer.from(text, encoding)) : decodeLeniently(text, encoding);
}

/**
 * Works around the UTF-8 bug of Node 22.7.0 by encoding a string key, password or salt before Node sees it.
 */
export function encodeSecretIfUtf8IsBroken<Secret>(secret: Secret, encoding?: unknown): Secret | Uint8Array {
  return HAS_BROKEN_UTF8 && typeof secret === 'string' && normalizeEncoding(encoding || 'utf8') === 'utf8'
    ? fromUtf8(secret)
    : secret;
}

export function isAnyBytes(value: unknown): value is ArrayBufferView | ArrayBufferLike {
  return ArrayBuffer.isView(value) || Object.prototype.toString.call(value).endsWith('ArrayBuffer]');
}

/** A typed array over a detached buffer is empty, but a `DataView` throws when it is asked for its length. */
export function isDetachedDataView(view: ArrayBufferView | ArrayBufferLike): boolean {
  try {
    void view.byteLength;
    return false;
  } catch {
    return true;
  }
}

/** Returns the bytes of a view or buffer. Like Node, it treats a detached buffer as empty. */
export function viewToBytes(view: ArrayBufferView | ArrayBufferLike): Uint8Array {
  return isDetachedDataView(view) || view.byteLength === 0 ? new Uint8Array(0) : toBytes(view);
}

/**
 * Converts a key, password or salt argument to bytes. `name` is the argument's name, for the error message.
 */
export function secretToBytes(name: string, value: unknown, encoding?: unknown): Uint8Array {
  if (typeof value === 'string') return textToBytes(value, requireKnownEncoding(encoding || 'utf8'));
  if (isAnyBytes(value)) return viewToBytes(value);
  throw wrongTypeError(name, 'a string, an ArrayBuffer, a Buffer, a TypedArray or a DataView');
}

/** Returns a copy of a key's bytes. The key may be a string, bytes, a `KeyObject` or a `CryptoKey`. */
export function keyBytes(key: unknown, encoding: unknown): Uint8Array {
  const type = Object.prototype.toString.call(key);
  const object =
    type === '[object CryptoKey]' && nodeCrypto
      ? nodeCrypto.KeyObject.from(key as CryptoKey)
      : type === '[object KeyObject]' && (key as Node.KeyObject);
  if (object && object.type !== 'secret')
    throw nodeError(
      'ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE',
      `Invalid key object type ${object.type}, expected secret.`,
      TypeError,
    );
  return new Uint8Array(secretToBytes('key', object ? object.export() : key, encoding));
}
