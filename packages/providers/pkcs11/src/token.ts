// One provider's connection to a token: its login, a small pool of sessions, and the handles of its keys.
import { quote } from '@digestry/provider-shared';
import { UnavailableError } from '@digestry/spi';
import {
  CKA_CLASS,
  CKA_LABEL,
  CKF_SERIAL_SESSION,
  CKO_SECRET_KEY,
  CKU_USER,
  codeOf,
  unlessCode,
  type Cryptoki,
  type Handle,
  type Library,
} from './library';
import { invalidOption } from './options';
import { withProcessLock } from './process-lock';

const MAX_IDLE_SESSIONS = 3;
const MAX_LABELS_SHOWN = 50;

/**
 * Another user of the library may finalize it or log out, after which a handle's number can come to mean another key.
 * So a key's label is read again before use, unless the key was in use so recently that no new login fits in between.
 */
const MAX_MS_WITHOUT_LABEL_CHECK = 1;

/** A session that one operation holds. It goes back to the token through `release` or `discard`. */
export interface Session {
  readonly handle: Handle;
  /** The library's generation when the session was opened. */
  readonly generation: number;
}

/** Returns the one item that has this label. Otherwise it throws an error that lists the labels there are. */
function onlyMatch<Item>(what: string, matches: readonly Item[], listLabels: () => string[]): Item {
  if (matches.length === 1) return matches[0];
  const labels = listLabels().slice(0, MAX_LABELS_SHOWN).map(quote).join(', ') || 'none';
  throw invalidOption(
    `${matches.length === 0 ? 'No' : 'More than one'} ${what} has that label. The labels are: ${labels}.`,
  );
}

export class Token {
  readonly api: Cryptoki;
  readonly #library: Library;
  readonly #label: string;
  readonly #pin: string;
  /** The token's slot, or `undefined` until the next message has connected again. */
  #slot: Handle | undefined;
  #generation = 0;
  #idleSessions: Session[] = [];
  readonly #keys = new Map<string, { readonly handle: Handle; usedAt: number }>();
  /** Once this is set, the token is never called again: the provider is closed, or the PIN was refused. */
  #finalError: Error | undefined;

  constructor(library: Library, label: string, pin: string) {
    this.api = library.api;
    this.#library = library;
    this.#label = label;
    this.#pin = pin;
  }

  /** Connects and logs in, unless that has been done, and returns the token's slot. */
  connect(): Handle {
    if (this.#finalError) throw this.#finalError;
    if (this.#slot && this.#generation === this.#library.generation) return this.#slot;
    return (this.#slot = withProcessLock(() => this.#connectAnew()));
  }

  #connectAnew(): Handle {
    this.#library.initialize();
    this.#slot = undefined;
    this.#generation = this.#library.generation;
    this.#closeIdleSessions();
    this.#keys.clear();
    const slots = this.api.C_GetSlotList(true);
    const labels = slots.map((slot) => this.#labelOfToken(slot));
    const slot = onlyMatch(
      'token',
      slots.filter((_, i) => labels[i] === this.#label),
      () => labels.filter(Boolean),
    );
    const session = this.#open(slot);
    try {
      this.#logIn(session);
    } catch (error) {
      this.discard(session);
      throw error;
    }
    this.#idleSessions.push(session);
    return slot;
  }

  /** Makes the next message connect again. */
  disconnect(): void {
    this.#slot = undefined;
  }

  releaseSessions(): void {
    this.disconnect();
    this.#closeIdleSessions();
  }

  close(): void {
    this.#finalError = new UnavailableError('The PKCS#11 provider has been closed.');
    this.#library.acceptedPins.delete(this);
    this.#closeIdleSessions();
  }

  acquire(): Session {
    const slot = this.connect();
    return this.#idleSessions.pop() ?? this.#open(slot);
  }

  /**
   * Returns a session for work that outlasts the current call, or `undefined` if the token has none to spare. One
   * session is left in the pool, so that synchronous calls always have one. It also keeps the login, which ends with a
   * process's last session.
   */
  acquireSpare(): Session | undefined {
    const slot = this.connect();
    while (this.#idleSessions.length < 2)
      if (!unlessCode('CKR_SESSION_COUNT', () => this.#idleSessions.push(this.#open(slot)))) return undefined;
    return this.#idleSessions.pop();
  }

  /** Throws if a session that has been held for a while may no longer be used. */
  assertCurrent({ generation }: Session): void {
    if (this.#finalError) throw this.#finalError;
    if (generation !== this.#library.generation) throw new Error('CKR_SESSION_HANDLE_INVALID');
  }

  /** Takes back a session whose operation has finished. */
  release(session: Session): void {
    const isWanted = !this.#finalError && this.#idleSessions.length < MAX_IDLE_SESSIONS;
    if (isWanted && session.generation === this.#library.generation) this.#idleSessions.push(session);
    else this.discard(session);
  }

  /** Closes a session. Before version 3 of PKCS#11, that is the only way to cancel its operation. */
  discard({ handle, generation }: Session): void {
    try {
      // The handle of a session from before a new initialization may now be another user's.
      if (generation === this.#library.generation) this.api.C_CloseSession(handle);
    } catch {
      // The session is gone already.
    }
  }

  /** Returns the handle of the secret key that has this label. */
  keyHandle(session: Session, label: string): Handle {
    const now = performance.now();
    let key = this.#keys.get(label);
    if (
      !key ||
      (now - key.usedAt > MAX_MS_WITHOUT_LABEL_CHECK && this.#labelOfKey(session, key.handle) !== label)
    ) {
      const listLabels = (): string[] => this.#findKeys(session).map((one) => this.#labelOfKey(session, one));
      const matches = this.#findKeys(session, label);
      // Private keys are hidden after a logout, so "not found" is believed only if the login still holds.
      if (matches.length === 0 && this.#logIn(session)) return this.keyHandle(session, label);
      this.#keys.set(label, (key = { handle: onlyMatch('secret key', matches, listLabels), usedAt: now }));
    }
    key.usedAt = now;
    return key.handle;
  }

  #open(slot: Handle): Session {
    return { handle: this.api.C_OpenSession(slot, CKF_SERIAL_SESSION), generation: this.#generation };
  }

  #closeIdleSessions(): void {
    for (const session of this.#idleSessions.splice(0)) this.discard(session);
  }

  /** Returns false if the process was logged in already. */
  #logIn({ handle }: Session): boolean {
    const { acceptedPins } = this.#library;
    let isNewLogin;
    try {
      isNewLogin = unlessCode('CKR_USER_ALREADY_LOGGED_IN', () =>
        this.api.C_Login(handle, CKU_USER, this.#pin),
      );
    } catch (error) {
      if (codeOf(error)?.includes('_PIN_')) this.#refusePin(codeOf(error)!);
      throw error;
    }
    // A token does not look at the PIN of a second login, so it is compared with one that the token has accepted.
    if (isNewLogin) acceptedPins.set(this, { label: this.#label, pin: this.#pin });
    else if ([...acceptedPins.values()].some(({ label, pin }) => label === this.#label && pin !== this.#pin))
      this.#refusePin('CKR_PIN_INCORRECT');
    return isNewLogin;
  }

  #refusePin(code: string): never {
    const message = `The PIN was refused (${code}). It is not tried again, because a token locks after a few tries.`;
    throw (this.#finalError = new UnavailableError(message));
  }

  /** Returns an empty label for a token that cannot be read, so that it does not hide the tokens in other slots. */
  #labelOfToken(slot: Handle): string {
    try {
      // The label is padded to 32 bytes.
      return this.api.C_GetTokenInfo(slot).label.replace(/[ \0]+$/, '');
    } catch (error) {
      if (codeOf(error)?.startsWith('CKR_TOKEN_NOT_')) return '';
      throw error;
    }
  }

  #labelOfKey({ handle }: Session, key: Handle): string {
    return this.api.C_GetAttributeValue(handle, key, [{ type: CKA_LABEL }])[0].value.toString();
  }

  #findKeys({ handle }: Session, label?: string): Handle[] {
    const labelled = label === undefined ? [] : [{ type: CKA_LABEL, value: label }];
    this.api.C_FindObjectsInit(handle, [{ type: CKA_CLASS, value: CKO_SECRET_KEY }, ...labelled]);
    // A token may return fewer objects than it was asked for, although more are left.
    const found: Handle[] = [];
    for (let some; found.length < MAX_LABELS_SHOWN && (some = this.api.C_FindObjects(handle, 16)).length > 0;)
      found.push(...some);
    this.api.C_FindObjectsFinal(handle);
    return found;
  }
}
