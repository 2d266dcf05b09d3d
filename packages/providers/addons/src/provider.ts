import { requirePeer } from '@digestry/provider-shared';
import { defineProvider, UnavailableError, type Provider } from '@digestry/spi';
import { argon2Services, type Argon2Addon } from './argon2';
import { blake3Services, type BlakeAddon } from './blake3';

const [BLAKE, ARGON2] = ['@napi-rs/blake-hash', '@node-rs/argon2'];

/**
 * Creates the provider. If only one addon loads, the services of the other throw an error that says how to install it.
 *
 * @param module - The URL of the module that exports the provider, from which the addons are loaded.
 * @param shortMessageProvider - A provider of BLAKE3 that is faster than the addon on short messages.
 */
export function createAddonsProvider(
  module: string,
  shortMessageProvider: Provider,
  load = requirePeer,
): Provider {
  const failures: unknown[] = [];
  function tryToLoad<Addon>(name: string): () => Addon {
    try {
      const addon = load<Addon>(name, module);
      return () => addon;
    } catch (error) {
      failures.push(error);
      return () => {
        throw error;
      };
    }
  }
  const services = [
    ...blake3Services(tryToLoad<BlakeAddon>(BLAKE), shortMessageProvider),
    ...argon2Services(tryToLoad<Argon2Addon>(ARGON2)),
  ];
  if (failures.length === 2) {
    throw new UnavailableError(
      `The addons provider has no addon to use. Run: npm install ${BLAKE} ${ARGON2}`,
      {
        cause: failures[0],
      },
    );
  }
  // The priority is above the built-ins', and below that of a user's own provider.
  return defineProvider({ name: 'addons', priority: -50, module, services });
}
