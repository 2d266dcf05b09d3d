import { shared } from '@digestry/base';
import { refuseNewerCalls } from './older-copy';
import { Registry } from './registry';

/**
 * The default registry. There is one for each `globalThis`, shared by `import`, `require` and every copy
 * of the package.
 *
 * @example
 * ```ts
 * import { registry } from 'digestry';
 *
 * registry.explain('sha2_256').algorithm; // => 'SHA-256'
 * ```
 */
export const registry: Registry = shared('default-registry', () => new Registry());

if (!registry.alias) refuseNewerCalls(registry);
