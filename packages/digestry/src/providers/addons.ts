/**
 * BLAKE3 and Argon2 at native speed, from the optional packages `@napi-rs/blake-hash` and `@node-rs/argon2`. Importing
 * this module throws if neither is installed.
 *
 * @module digestry/providers/addons
 */
import { createAddonsProvider } from '@digestry/provider-addons';
import type { Provider } from '@digestry/spi';
import { wasmProvider } from './wasm';

/**
 * The provider of BLAKE3 (plain, keyed and as a KDF) and Argon2 from native addons. It gives the same results as the
 * built-ins, and leaves them the calls that an addon cannot serve.
 *
 * @example
 * ```ts
 * import { registry } from 'digestry';
 * import { addonsProvider } from 'digestry/providers/addons';
 *
 * registry.add(addonsProvider);
 * registry.explain('BLAKE3').chosen; // => 'addons'
 * ```
 */
export const addonsProvider: Provider = createAddonsProvider(import.meta.url, wasmProvider);

export default addonsProvider;
