import { kdfService, UnavailableError, type KdfServiceParameters, type Service } from '@digestry/spi';

/** The part of `@node-rs/argon2` that this provider uses. */
export interface Argon2Addon {
  hashRaw(password: Uint8Array, options: object): Promise<Uint8Array>;
  hashRawSync(password: Uint8Array, options: object): Uint8Array;
}

/** The arguments are valid by now, so an error shows a limit of the addon, and the next provider should try. */
function decline(cause: unknown): never {
  throw new UnavailableError('@node-rs/argon2 cannot derive this key.', { cause });
}

export function argon2Services(getAddon: () => Argon2Addon): Service[] {
  // The addon numbers the types in this order.
  return ['Argon2d', 'Argon2i', 'Argon2id'].map((name, algorithm) => {
    const toOptions = (call: KdfServiceParameters): object => ({
      algorithm,
      version: call.version === 16 ? 0 : 1,
      salt: call.salt,
      secret: call.secret,
      memoryCost: call.memory,
      timeCost: call.passes,
      parallelism: call.parallelism,
      outputLen: call.length,
    });
    return kdfService({
      name,
      status: 'recommended',
      parameters: ['salt', 'memory', 'passes', 'parallelism', 'version', 'secret'],
      deriveKey(password, call) {
        const addon = getAddon();
        try {
          return addon.hashRawSync(password, toOptions(call));
        } catch (cause) {
          return decline(cause);
        }
      },
      // The addon is not given the abort signal, because it cannot stop a call that has started.
      deriveKeyAsync: (password, call) => getAddon().hashRaw(password, toOptions(call)).catch(decline),
    });
  });
}
