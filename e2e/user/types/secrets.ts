// Covers key derivation, passwords and encryption.
import { decrypt, encrypt } from 'digestry/encryption';
import { deriveKey, deriveKeyAsync } from 'digestry/kdf';
import {
  aspNetIdentityFormat,
  hashPassword,
  needsRehash,
  verifyPassword,
  wordPressFormat,
  type PasswordFormat,
} from 'digestry/passwords';

export async function keys(salt: Buffer, signal: AbortSignal) {
  const key = deriveKey('HKDF-SHA-256', 'secret', { salt, info: 'session', length: 32 });
  await crypto.subtle.importKey('raw', key, 'AES-GCM', false, ['encrypt']);
  const pending = deriveKeyAsync(
    'scrypt',
    'password',
    { salt, N: 16, r: 8, p: 1 },
    { limits: { work: 2 }, signal },
  );
  (await pending) satisfies Uint8Array;
  // @ts-expect-error The key is not there until it is awaited.
  pending satisfies Uint8Array;
  // @ts-expect-error A key's length is a parameter, and not an option.
  deriveKey('HKDF-SHA-256', 'secret', {}, { outputLength: 32 });
}

const legacyFormat: PasswordFormat = {
  name: 'legacy',
  recognizes: (stored) => stored.startsWith('legacy$'),
  verify: async (password, stored, options) => verifyPassword(password, stored.slice(7), options),
};

export async function passwords(stored: string | undefined) {
  const formats = [aspNetIdentityFormat, wordPressFormat, legacyFormat];
  (await verifyPassword('password', stored, { formats, secret: 'pepper' })) satisfies boolean;
  needsRehash(await hashPassword('password', { algorithm: 'bcrypt', cost: 12 })) satisfies boolean;
  // @ts-expect-error A promise is always truthy, so a verdict must be awaited.
  verifyPassword('password', stored) satisfies boolean;
  // @ts-expect-error A fast digest is no password hash.
  await hashPassword('password', { algorithm: 'SHA-256' });
  // @ts-expect-error An account that does not exist has nothing to rehash.
  needsRehash(stored);
}

export async function encryption() {
  const token = await encrypt('password', 'text', { format: 'jwe', iterations: 600_000 });
  new TextDecoder().decode(await decrypt('password', token, { maxIterations: 1_000_000 }));
  // @ts-expect-error The token says how many iterations it needs.
  await decrypt('password', token, { iterations: 1 });
  // @ts-expect-error There is no such format.
  await encrypt('password', 'text', { format: 'pgp' });
}
