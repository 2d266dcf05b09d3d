import { defineProvider, kdfService, UnavailableError, type Provider } from '@digestry/spi';
import { decodeBase64, encodeBase64, hash, hashSync } from 'bcryptjs';
import { definition, type Call } from './families';

/** bcryptjs takes only text, and writes it as UTF-8. */
function textOf(password: Uint8Array): string {
  try {
    return decodeURIComponent(
      Array.from(password, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''),
    );
  } catch {
    throw new UnavailableError('It takes only passwords that are UTF-8.');
  }
}

const settingOf = ({ cost, salt }: Call): string =>
  `$2b$${String(cost).padStart(2, '0')}$${encodeBase64(salt, 16)}`;

const keyIn = (stored: string): Uint8Array => Uint8Array.from(decodeBase64(stored.slice(-31), 23));

/** The 23 bytes of a bcrypt hash. Only the first 72 bytes of a password count. */
export const bcryptProvider: Provider = defineProvider({
  name: 'bcrypt',
  priority: -300,
  services: [
    kdfService(
      definition(
        { name: 'bcrypt', digestLength: 23, status: 'recommended', parameters: ['salt', 'cost'] },
        {
          deriveKey: (password, call) => keyIn(hashSync(textOf(password), settingOf(call))),
          deriveKeyAsync: async (password, call) => keyIn(await hash(textOf(password), settingOf(call))),
        },
      ),
    ),
  ],
});
