// Computes digests and HMACs on a token. Each operation has a session to itself from its start to its end.
import { nextTask, Semaphore } from '@digestry/provider-shared';
import { UnavailableError } from '@digestry/spi';
import { codeOf } from './library';
import type { Session, Token } from './token';

/** A digest, or an HMAC if there is the label of a key. */
export interface Operation {
  readonly mechanism: number;
  readonly length: number;
  readonly label?: string;
}

/** The most bytes that one call passes to the token. A longer message is sent in parts. */
export const MAX_PART_LENGTH = 64 * 1024;

/** Half of libuv's default threads. The others stay free for the file system and DNS. */
const MAX_ASYNC_CALLS = 2;

/** The return codes which mean that the library's state, the device, the session, the login or a handle is lost. */
const LOST_STATE =
  /^CKR_(CRYPTOKI_NOT_INITIALIZED|SLOT_ID_INVALID|TOKEN_NOT_PRESENT|DEVICE_(REMOVED|ERROR)|SESSION_(CLOSED|HANDLE_INVALID)|OPERATION_(ACTIVE|NOT_INITIALIZED)|USER_NOT_LOGGED_IN|(KEY|OBJECT)_HANDLE_INVALID)$/;

const ADVICE: Partial<Record<string, string>> = {
  CKR_SESSION_COUNT: ' It has no free session. Dispose of unfinished instances, or use fewer threads.',
  CKR_KEY_SIZE_RANGE: ' The key is too short or too long for this HMAC on this token.',
  CKR_KEY_FUNCTION_NOT_PERMITTED: ' The key needs the attribute CKA_SIGN.',
};

/** An empty array has no address, and a token refuses a null pointer even with a length of 0. */
const EMPTY_MESSAGE = new Uint8Array(new ArrayBuffer(1), 0, 0);

function toUnavailable(error: unknown): unknown {
  const code = codeOf(error);
  return code
    ? new UnavailableError(`The token answered ${code}.${ADVICE[code] ?? ''}`, { cause: error })
    : error;
}

export class Operations {
  readonly #token: Token;
  readonly #asyncCalls = new Semaphore(MAX_ASYNC_CALLS);
  /** Taken by an asynchronous call that has to use the last session, so that such calls wait for each other. */
  readonly #lastSession = new Semaphore(1);
  /** The messages that a background thread is reading. `pkcs11js` does not keep them from being collected. */
  readonly #messagesInUse = new Set<Uint8Array>();

  /** Receives each short message's result, which is copied at once. Allocating it anew would cost a twentieth of a call. */
  readonly #output = Buffer.alloc(64);

  constructor(token: Token) {
    this.#token = token;
  }

  /** Runs `work`, and runs it once more on a new connection if it finds that the old one is lost. */
  withRecovery<Result>(work: () => Result): Result {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return work();
      } catch (error) {
        if (!this.#noteLoss(error) || isRetry) throw toUnavailable(error);
      }
    }
  }

  /** Throws unless the token has exactly one secret key with this label. */
  checkKey(label: string): void {
    this.withRecovery(() =>
      this.#use(this.#token.acquire(), (session) => this.#token.keyHandle(session, label)),
    );
  }

  compute(operation: Operation, message: Uint8Array): Uint8Array {
    return this.withRecovery(() =>
      this.#use(this.#token.acquire(), (session) => {
        this.#start(session, operation);
        if (message.length > MAX_PART_LENGTH) {
          this.#update(session, operation, message);
          return this.#final(session, operation);
        }
        const method = operation.label === undefined ? 'C_Digest' : 'C_Sign';
        const input = message.length > 0 ? message : EMPTY_MESSAGE;
        return new Uint8Array(this.#token.api[method](session.handle, input, this.#output));
      }),
    );
  }

  computeAsync(
    operation: Operation,
    message: Uint8Array,
    signal: AbortSignal | undefined,
  ): Promise<Uint8Array> {
    const attempt = async (): Promise<Uint8Array> => {
      const spare = this.#token.acquireSpare();
      if (spare) return this.#computeOn(spare, operation, message, signal);
      return this.#lastSession.run(
        async () => this.#computeOn(this.#token.acquire(), operation, message, signal),
        signal,
      );
    };
    return this.#asyncCalls.run(async () => {
      for (let isRetry = false; ; isRetry = true) {
        try {
          return await attempt();
        } catch (error) {
          if (!this.#noteLoss(error) || isRetry) throw toUnavailable(error);
        }
      }
    }, signal);
  }

  /**
   * Starts a message that arrives in parts, on a session of its own. Returns `undefined` if the token has none to spare.
   * The message ends with `finish`, `cancel`, or an error from any of these methods.
   */
  startParts(operation: Operation): PartialMessage | undefined {
    const session = this.withRecovery(() => {
      const spare = this.#token.acquireSpare();
      if (spare) this.#discardOnError(spare, () => this.#start(spare, operation));
      return spare;
    });
    if (!session) return undefined;
    // Earlier parts are no longer at hand, so a lost connection fails this message, and the next one connects again.
    const withoutRetry = <Result>(work: () => Result): Result => {
      try {
        return work();
      } catch (error) {
        this.#noteLoss(error);
        throw toUnavailable(error);
      }
    };
    return {
      update: (part) =>
        withoutRetry(() => this.#discardOnError(session, () => this.#update(session, operation, part))),
      finish: () => withoutRetry(() => this.#use(session, () => this.#final(session, operation))),
      cancel: () => this.#token.discard(session),
    };
  }

  #noteLoss(error: unknown): boolean {
    const isLost = LOST_STATE.test(codeOf(error) ?? '');
    if (isLost) this.#token.disconnect();
    return isLost;
  }

  #discardOnError<Result>(session: Session, work: (session: Session) => Result): Result {
    try {
      this.#token.assertCurrent(session);
      return work(session);
    } catch (error) {
      this.#token.discard(session);
      throw error;
    }
  }

  /** Runs `work`, which ends the session's operation, and gives the session back. */
  #use<Result>(session: Session, work: (session: Session) => Result): Result {
    const result = this.#discardOnError(session, work);
    this.#token.release(session);
    return result;
  }

  async #computeOn(
    session: Session,
    operation: Operation,
    message: Uint8Array,
    signal: AbortSignal | undefined,
  ): Promise<Uint8Array> {
    this.#discardOnError(session, () => this.#start(session, operation));
    if (message.length > MAX_PART_LENGTH) {
      // `pkcs11js` has no asynchronous update, so the event loop gets a turn after each part.
      for (let at = 0; at < message.length; at += MAX_PART_LENGTH) {
        await nextTask();
        this.#discardOnError(session, () => {
          signal?.throwIfAborted();
          this.#update(session, operation, message.subarray(at, at + MAX_PART_LENGTH));
        });
      }
      return this.#use(session, () => this.#final(session, operation));
    }
    const method = operation.label === undefined ? 'C_DigestAsync' : 'C_SignAsync';
    const input = message.length > 0 ? message.subarray() : EMPTY_MESSAGE;
    this.#messagesInUse.add(input);
    try {
      const result = await this.#token.api[method](session.handle, input, Buffer.alloc(operation.length));
      this.#token.release(session);
      return result;
    } catch (error) {
      this.#token.discard(session);
      throw error;
    } finally {
      this.#messagesInUse.delete(input);
    }
  }

  #start(session: Session, { mechanism, label }: Operation): void {
    const token = this.#token;
    if (label === undefined) token.api.C_DigestInit(session.handle, { mechanism });
    else token.api.C_SignInit(session.handle, { mechanism }, token.keyHandle(session, label));
  }

  #update({ handle }: Session, { label }: Operation, bytes: Uint8Array): void {
    const method = label === undefined ? 'C_DigestUpdate' : 'C_SignUpdate';
    for (let at = 0; at < bytes.length; at += MAX_PART_LENGTH)
      this.#token.api[method](handle, bytes.subarray(at, at + MAX_PART_LENGTH));
  }

  #final({ handle }: Session, { label, length }: Operation): Uint8Array {
    return this.#token.api[label === undefined ? 'C_DigestFinal' : 'C_SignFinal'](
      handle,
      Buffer.alloc(length),
    );
  }
}

export interface PartialMessage {
  update(part: Uint8Array): void;
  finish(): Uint8Array;
  cancel(): void;
}
