// The part of PKCS#11 (OASIS, version 3.0) that this provider uses, and the state that a process's users of one library
// share. Initialization and logins belong to the whole process, so nothing here calls C_Finalize or C_Logout.
import { UnavailableError } from '@digestry/spi';

/** The handle of a slot, a session or an object. */
export type Handle = Uint8Array;
type Attribute = { type: number; value?: number | string };

/** The functions of a library, as `pkcs11js` wraps them. It gives an error the name of its return code as message. */
export interface Cryptoki {
  load(path: string): void;
  C_Initialize(options: { flags: number }): void;
  C_GetSlotList(tokenPresent: boolean): Handle[];
  C_GetTokenInfo(slot: Handle): { label: string };
  C_GetMechanismList(slot: Handle): number[];
  C_OpenSession(slot: Handle, flags: number): Handle;
  C_CloseSession(session: Handle): void;
  C_Login(session: Handle, userType: number, pin: string): void;
  C_FindObjectsInit(session: Handle, template: Attribute[]): void;
  C_FindObjects(session: Handle, count: number): Handle[];
  C_FindObjectsFinal(session: Handle): void;
  C_GetAttributeValue(session: Handle, object: Handle, template: Attribute[]): { value: Buffer }[];
  C_SignInit(session: Handle, mechanism: { mechanism: number }, key: Handle): void;
  C_Sign(session: Handle, message: Uint8Array, output: Uint8Array): Uint8Array;
  C_SignAsync(session: Handle, message: Uint8Array, output: Uint8Array): Promise<Uint8Array>;
  C_SignUpdate(session: Handle, part: Uint8Array): void;
  C_SignFinal(session: Handle, output: Uint8Array): Uint8Array;
  C_DigestInit(session: Handle, mechanism: { mechanism: number }): void;
  C_Digest: Cryptoki['C_Sign'];
  C_DigestAsync: Cryptoki['C_SignAsync'];
  C_DigestUpdate: Cryptoki['C_SignUpdate'];
  C_DigestFinal: Cryptoki['C_SignFinal'];
}

export interface Pkcs11Js {
  readonly PKCS11: new () => Cryptoki;
}

export const CKF_SERIAL_SESSION = 4;
export const CKU_USER = 1;
export const CKA_CLASS = 0;
export const CKA_LABEL = 3;
export const CKO_SECRET_KEY = 4;
const CKF_OS_LOCKING_OK = 2;

/** Returns the name of an error's return code, such as `CKR_PIN_INCORRECT`, or `undefined` for any other error. */
export const codeOf = (error: unknown): string | undefined => /^CKR_\w+/.exec(Object(error).message)?.[0];

/** Runs `call`, and returns false if it fails with this return code. */
export function unlessCode(code: string, call: () => void): boolean {
  try {
    call();
    return true;
  } catch (error) {
    if (codeOf(error) === code) return false;
    throw error;
  }
}

export class Library {
  readonly api: Cryptoki;
  /** Counts the times that this thread has found the library uninitialized. Each makes all earlier handles void. */
  generation = 0;
  /** For each open provider that a token has let log in, its token's label and its PIN. */
  readonly acceptedPins = new Map<object, { readonly label: string; readonly pin: string }>();

  constructor(pkcs11js: Pkcs11Js, path: string) {
    this.api = new pkcs11js.PKCS11();
    try {
      this.api.load(path);
    } catch (error) {
      throw new UnavailableError(
        `The PKCS#11 library cannot be loaded: ${String(Object(error).message).replaceAll(path, '<library>')}`,
      );
    }
  }

  initialize(): void {
    const initialize = (): void => this.api.C_Initialize({ flags: CKF_OS_LOCKING_OK });
    if (unlessCode('CKR_CRYPTOKI_ALREADY_INITIALIZED', initialize)) this.generation++;
  }
}

/** A library is never released, because `pkcs11js` would unload it, with its state, once its object was collected. */
const libraries = new Map<Pkcs11Js, Map<string, Library>>();

export function loadLibrary(pkcs11js: Pkcs11Js, path: string): Library {
  const byPath = libraries.get(pkcs11js) ?? new Map<string, Library>();
  if (!byPath.has(path)) libraries.set(pkcs11js, byPath.set(path, new Library(pkcs11js, path)));
  return byPath.get(path)!;
}
