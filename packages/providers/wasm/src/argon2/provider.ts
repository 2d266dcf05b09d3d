import { runToCompletion, runInTimeSlices } from '@digestry/provider-shared';
import { defineProvider, kdfService, type Provider } from '@digestry/spi';
import { argon2, type Argon2Call } from './argon2';

/** Provides Argon2, computed with WebAssembly SIMD. */
export const wasmKdfProvider: Provider = defineProvider({
  name: 'wasm-kdf',
  priority: -200,
  services: ['Argon2d', 'Argon2i', 'Argon2id'].map((name, type) =>
    kdfService({
      name,
      status: 'recommended',
      blocking: true,
      parameters: ['salt', 'memory', 'passes', 'parallelism', 'version', 'secret', 'associatedData'],
      deriveKey: (password, call) => runToCompletion(argon2(type, password, call as Argon2Call)),
      deriveKeyAsync: (password, call, { signal }) =>
        runInTimeSlices(argon2(type, password, call as Argon2Call), signal),
    }),
  ),
});
