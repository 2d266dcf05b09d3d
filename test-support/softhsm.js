// Creates SoftHSM tokens and keys, for the tests and the benchmark of the pkcs11 provider.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const PIN = 'open-sesame';
/** The default is the path of Debian's library. */
export const LIBRARY = process.env.SOFTHSM_LIBRARY ?? '/usr/lib/softhsm/libsofthsm2.so';

function loadPkcs11Js() {
  try {
    return createRequire(join(process.env.USER_PROJECT ?? process.cwd(), 'any.js'))('pkcs11js');
  } catch {
    return undefined;
  }
}

export const pkcs11js = loadPkcs11Js();

/** Why the tests must be skipped, or false. In CI, which sets REQUIRE_SOFTHSM, they fail instead. */
export const missing = !(pkcs11js && existsSync(LIBRARY)) && 'they need SoftHSM, and a compiled pkcs11js';
if (missing && process.env.REQUIRE_SOFTHSM) throw new Error(`The tests of pkcs11 cannot run: ${missing}.`);

/** Creates tokens in `folder`, and returns the value for SOFTHSM2_CONF. */
export function createTokens(folder, labels) {
  const SOFTHSM2_CONF = join(folder, 'softhsm2.conf');
  mkdirSync(join(folder, 'tokens'), { recursive: true });
  writeFileSync(SOFTHSM2_CONF, `directories.tokendir = ${join(folder, 'tokens')}\nlog.level = ERROR\n`);
  for (const label of labels) {
    const flags = ['--init-token', '--free', '--label', label, '--pin', PIN, '--so-pin', '5678'];
    execFileSync('softhsm2-util', flags, { env: { ...process.env, SOFTHSM2_CONF } });
  }
  return SOFTHSM2_CONF;
}

/** Logs in to a token as another user of the library would. */
export function openByHand(label) {
  const api = new pkcs11js.PKCS11(LIBRARY);
  const unlessDone = (call) => {
    try {
      call();
    } catch (error) {
      if (!/ALREADY/.test(error.message)) throw error;
    }
  };
  unlessDone(() => api.C_Initialize({ flags: pkcs11js.CKF_OS_LOCKING_OK }));
  const slot = api.C_GetSlotList(true).find((one) => api.C_GetTokenInfo(one).label.trim() === label);
  const session = api.C_OpenSession(slot, pkcs11js.CKF_SERIAL_SESSION | pkcs11js.CKF_RW_SESSION);
  unlessDone(() => api.C_Login(session, pkcs11js.CKU_USER, PIN));

  function importKey(keyLabel, bytes) {
    const attributes = {
      CLASS: pkcs11js.CKO_SECRET_KEY,
      KEY_TYPE: pkcs11js.CKK_GENERIC_SECRET,
      LABEL: keyLabel,
      VALUE: Buffer.from(bytes),
      TOKEN: true,
      PRIVATE: true,
      SIGN: true,
      SENSITIVE: true,
      EXTRACTABLE: false,
    };
    return api.C_CreateObject(
      session,
      Object.entries(attributes).map(([name, value]) => ({ type: pkcs11js[`CKA_${name}`], value })),
    );
  }
  return { api, slot, session, importKey, close: () => api.C_CloseSession(session) };
}
