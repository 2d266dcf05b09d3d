// A placeholder stands in an environment variable for a secret that has moved into the token. An application may have
// used it as a cipher's key, so its definition is a stored format and must never change.
import { quote } from '@digestry/provider-shared';
import { invalidOption } from './options';

/** The placeholder is the key's HMAC-SHA-256 of this message. UTF-8 never has the byte 0xff, so signing text cannot reveal it. */
export const PLACEHOLDER_MESSAGE = Uint8Array.from('\xffdigestry placeholder 1', (letter) =>
  letter.charCodeAt(0),
);

function equalInConstantTime(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
}

export interface Secret<Key> {
  readonly variable: string;
  readonly key: Key;
  /** The key's HMAC-SHA-256 of `PLACEHOLDER_MESSAGE`. */
  readonly tag: Uint8Array;
}

/**
 * Sets each variable to its placeholder. Returns a function that finds the secret that some bytes stand for, whether the
 * application has used the placeholder as text, or has decoded it as hex or base64.
 */
export function installPlaceholders<Key>(
  secrets: readonly Secret<Key>[],
): (bytes: Uint8Array) => Secret<Key> | undefined {
  const placeholderOf = ({ tag }: Secret<Key>): string => Buffer.from(tag).toString('hex');
  const taken = secrets.find(
    (secret) => ![undefined, '', placeholderOf(secret)].includes(process.env[secret.variable]),
  );
  if (taken) {
    throw invalidOption(
      `The variable ${quote(taken.variable)} already holds a value. Its secret belongs in the token alone, so remove it from the environment.`,
    );
  }
  for (const secret of secrets) process.env[secret.variable] = placeholderOf(secret);
  const forms = secrets.flatMap((secret) =>
    (['utf8', 'hex', 'base64'] as const).map((encoding) => ({
      secret,
      form: Buffer.from(placeholderOf(secret), encoding),
    })),
  );
  return (bytes) => forms.find(({ form }) => equalInConstantTime(form, bytes))?.secret;
}
