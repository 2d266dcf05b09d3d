import { brand, hasBrand, mark } from './brand';
import { isBuildingSnapshot } from './host';

/** The stable `code` of a {@link DigestryError}. */
export type ErrorCode =
  | 'ERR_NO_SUCH_ALGORITHM'
  | 'ERR_NO_SUCH_PROVIDER'
  | 'ERR_DUPLICATE_PROVIDER'
  | 'ERR_INVALID_PROVIDER'
  | 'ERR_PROVIDER_FAULT'
  | 'ERR_UNAVAILABLE'
  | 'ERR_POLICY_DENIED'
  | 'ERR_UNSUPPORTED'
  | 'ERR_INVALID_ARGUMENT'
  | 'ERR_INVALID_STATE'
  | 'ERR_LIMIT_EXCEEDED'
  | 'ERR_DIGEST_MISMATCH'
  | 'ERR_NOTHING_VERIFIED'
  | 'ERR_DECRYPTION_FAILED';

const ERROR_BRAND = brand('error');

/**
 * The class of every error that Digestry throws. Test its `code`, because the message may change between
 * releases.
 *
 * @example
 * ```ts
 * import { DigestryError, hash } from 'digestry';
 *
 * try {
 *   hash('SHA-265', 'abc');
 * } catch (error) {
 *   error instanceof DigestryError && error.code; // => 'ERR_NO_SUCH_ALGORITHM'
 * }
 * ```
 */
export class DigestryError extends Error {
  override name = 'DigestryError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }

  static {
    mark(this.prototype, ERROR_BRAND);
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === DigestryError) return hasBrand(value, ERROR_BRAND);
    if (this.prototype === UnavailableError.prototype) return isError(value, 'ERR_UNAVAILABLE');
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

/**
 * A provider throws this from a service's `create`, or from a shortcut such as `prepare`, to pass the call on to
 * the next provider.
 */
export class UnavailableError extends DigestryError {
  override name = 'UnavailableError';
  /** Whether the service will stay unavailable in this process, so that lookups may stop trying it. */
  readonly permanent: boolean;

  constructor(message = 'It is unavailable.', options?: { cause?: unknown; permanent?: boolean }) {
    super('ERR_UNAVAILABLE', message, options);
    // The error is never permanent while Node builds a start-up snapshot, because a feature that is missing then,
    // such as WebAssembly, might be present when the snapshot runs.
    this.permanent = options?.permanent === true && !isBuildingSnapshot();
  }
}

export function isError(value: unknown, code: ErrorCode): value is DigestryError {
  return value instanceof DigestryError && value.code === code;
}

export function invalidArgument(message: string): DigestryError {
  return new DigestryError('ERR_INVALID_ARGUMENT', message);
}
