/**
 * HMACs whose keys stay in a hardware security module, through the optional package `pkcs11js`. Importing this module
 * throws if that is not installed.
 *
 * @module digestry/providers/pkcs11
 */
import {
  createPkcs11Provider,
  type Pkcs11Js,
  type Pkcs11Options,
  type Pkcs11Provider,
} from '@digestry/provider-pkcs11';
import { requirePeer } from '@digestry/provider-shared';

export type { Pkcs11Options, Pkcs11Provider };

const pkcs11js = requirePeer<Pkcs11Js>('pkcs11js', import.meta.url);

/**
 * Logs in to a PKCS#11 token, and returns a provider of the HMACs and digests that the token lists. Its digests rank
 * below the built-ins. Relative paths in `options` start from `context.directory`, or else from the working folder.
 *
 * @throws `ERR_UNAVAILABLE` if the library cannot be loaded or the PIN is wrong, and `ERR_INVALID_ARGUMENT` for a bad
 * option or an unknown label.
 */
export function pkcs11Provider(
  options: Pkcs11Options,
  context?: { readonly directory: string },
): Pkcs11Provider {
  return createPkcs11Provider(pkcs11js, options, context?.directory ?? process.cwd());
}

export default pkcs11Provider;
