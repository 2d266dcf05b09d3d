// The entry point of the worker threads that derive keys. The build bundles this file with its imports, and embeds
// the result as a string in @digestry/key-derivation. It calls providers directly, without a registry, because the
// calling thread has already checked the policy and the cost limits.
import type { KdfTask } from '@digestry/key-derivation/internal';
import { kdfProvider } from '@digestry/provider-kdf';
import { wasmKdfProvider } from '@digestry/provider-wasm/argon2';
import type { Provider } from '@digestry/spi';
import { importProvider, serveTasks } from '@digestry/workers';

serveTasks(async ({ algorithm, provider, secret, parameters }: KdfTask) => {
  const found =
    typeof provider === 'string'
      ? [kdfProvider, wasmKdfProvider].find(({ name }) => name === provider)
      : await importProvider<Provider>(provider);
  return found?.services.find(({ name }) => name === algorithm)?.deriveKey?.(secret, parameters);
});
