// Decides which calls an audit counts, and under which name.
import type { AlgorithmUse, EntryPoint, Handler, HostFunction } from '@digestry/node-crypto/host';
import { isRefusedByFips } from '@digestry/node-crypto/fips';
import type { ConnectToAudit } from '@digestry/registry/internal';
import { types } from 'node:util';
import type { Site } from './log';

/**
 * Matches well-known algorithm names, which are safe to log even if the call fails. If a call fails with any other
 * name, that name is not logged. It might be a secret key in the wrong position, as in `createHmac(key, 'sha256')`.
 */
const WELL_KNOWN_NAME = new RegExp(
  `^(rsa-)?(${[
    'md-?[245]|sha-?1|sha3?-?(224|256|384|512)|sha-?512[-/](224|256)|c?shake-?(128|256)|kmac(128|256)',
    'keccak-?(224|256|384|512)|blake2[bs]-?(256|512)|blake3|(ripemd|rmd)-?160|whirlpool|sm3|tiger',
    'xxh(3|32|64|128)|crc-?32c?|scrypt|argon2(d|i|id)',
  ].join('|')})$`,
  'i',
);

/** Matches the functions of `node:crypto` that an asynchronous provider cannot serve. */
const NEEDS_SYNCHRONOUS_PROVIDER = /^(createHash|createHmac|hash|(hkdf|pbkdf2|scrypt)Sync)$/;

/** Logged in place of an algorithm name that is not a string, or that might be a secret. */
export const UNKNOWN = '(unknown)';

/**
 * Starts recording one call. It reads the caller's file and line from the stack at once, and returns a second function
 * that writes the log entry. The second function can be called later, such as after an `await`. Neither function
 * throws.
 */
export type BeginRecord = () => (use: Site) => void;

function readAlgorithmUse(entry: EntryPoint, args: unknown[]): AlgorithmUse | undefined {
  try {
    return entry.useOf(args);
  } catch {
    // An argument's getter or `toString` threw. Ignore the error here: the real crypto function will read the same
    // argument, and throw the error to its caller.
    return { via: entry.owner, prefix: '', name: undefined };
  }
}

/**
 * The `node:crypto` functions that accept a `usedForSecurity` option when Digestry intercepts them. Each value is the
 * position of the options argument.
 */
const OPTIONS_INDEX: Partial<Record<string, number>> = { createHash: 1, createHmac: 2, hash: 2 };

/**
 * Returns false if the call's options have `usedForSecurity: false`, and otherwise `undefined`. It avoids triggering
 * getters and proxies, so that auditing does not change what the program does.
 */
function readUsedForSecurity({ name }: EntryPoint, args: unknown[]): false | undefined {
  const options = args[OPTIONS_INDEX[name] ?? args.length];
  if (typeof options !== 'object' || options === null || types.isProxy(options)) return undefined;
  return Object.getOwnPropertyDescriptor(options, 'usedForSecurity')?.value === false ? false : undefined;
}

/**
 * Counts the hashing calls of an audited program. Nested calls are not counted: if Digestry's `hash` calls
 * `createHash` internally, only `hash` is recorded.
 */
export class CallCounter {
  readonly #beginRecord: BeginRecord;
  /** The number of intercepted crypto calls that are on the stack. A call that starts inside one is not counted. */
  #depth = 0;
  /**
   * One function for each loaded copy of Digestry, which returns true inside a call to one of that copy's providers.
   * The references are weak, so that the copies that Jest loads for each test file can be garbage-collected.
   */
  readonly #inProviderCallChecks = new Set<WeakRef<() => boolean>>();

  constructor(beginRecord: BeginRecord) {
    this.#beginRecord = beginRecord;
  }

  /** Wraps `handler`, which implements a crypto function such as `createHash`, so that its calls are counted. */
  watch(entry: EntryPoint, handler: Handler): Handler {
    const isAsync = entry.owner === 'crypto.subtle';
    return (replaced, self, args) => {
      // `#depth` marks calls as nested, so that they are not counted. An asynchronous handler might call the runtime's
      // function after an await, when `#depth` is back at 0. Wrap that function to raise `#depth` again, or the same
      // call would be counted twice.
      const original = isAsync ? this.#wrapAsNested(replaced) : replaced;
      const call = (): unknown => this.#runAsNested(() => handler(original, self, args));
      const use = this.#isNested() ? undefined : readAlgorithmUse(entry, args);
      if (!use) return call();

      const record = this.#beginRecord();
      const { via, prefix, name } = use;
      const usedForSecurity = readUsedForSecurity(entry, args);
      const isSync = NEEDS_SYNCHRONOUS_PROVIDER.test(entry.name);
      const refusedByFips = this.#runAsNested(() => isRefusedByFips(use)) === true;
      const count = (isSafeToLog: boolean): void =>
        record({
          via,
          prefix,
          name: isSafeToLog && typeof name === 'string' ? name : UNKNOWN,
          usedForSecurity,
          isSync,
          refusedByFips,
        });
      if (typeof name !== 'string' || WELL_KNOWN_NAME.test(name)) {
        count(true);
        return call();
      }
      // An unfamiliar name might be a secret passed in the wrong position. It is logged only if the call succeeds,
      // which proves that it names an algorithm. A failed call is logged as "(unknown)".
      const onSuccess = (result: unknown): unknown => (count(true), result);
      const onFailure = (error: unknown): never => {
        count(false);
        throw error;
      };
      try {
        return isAsync ? Promise.resolve(call()).then(onSuccess, onFailure) : onSuccess(call());
      } catch (error) {
        return onFailure(error);
      }
    };
  }

  /** Each loaded copy of Digestry calls this once, and gets a callback that counts one call to that copy's API. */
  readonly connect: ConnectToAudit = (isInProviderCall) => {
    this.#inProviderCallChecks.add(new WeakRef(isInProviderCall));
    return ({ name, status }, isForSecurity, isAsync) => {
      const usedForSecurity = isForSecurity === false ? false : undefined;
      // This closure must refer to `isInProviderCall` directly. `#inProviderCallChecks` has only a weak reference to
      // that function, which could otherwise be garbage-collected while its copy of Digestry is still in use.
      if (!isInProviderCall() && !this.#isNested())
        this.#beginRecord()({ via: 'digestry', prefix: '', name, status, usedForSecurity, isSync: !isAsync });
    };
  };

  #isNested(): boolean {
    if (this.#depth > 0) return true;
    for (const reference of this.#inProviderCallChecks) {
      const isInProviderCall = reference.deref();
      if (!isInProviderCall) this.#inProviderCallChecks.delete(reference);
      else if (isInProviderCall()) return true;
    }
    return false;
  }

  #runAsNested(call: () => unknown): unknown {
    this.#depth++;
    try {
      return call();
    } finally {
      this.#depth--;
    }
  }

  #wrapAsNested(replaced: HostFunction): HostFunction {
    return new Proxy(replaced, {
      apply: (target, self, args) => this.#runAsNested(() => Reflect.apply(target, self, args)),
    });
  }
}
