// If an older copy of the package was loaded first, the default registry is of that copy's class. Its methods ignore
// arguments that they do not know, so a pin, for example, would silently be no pin. They are made to throw instead.
import { DigestryError } from '@digestry/spi';

/** For each method, a test of whether a call uses a feature that the older copies lack. */
const NEWER_CALLS: Record<string, (...args: Partial<Record<string, unknown>>[]) => unknown> = {
  add: (provider) => provider?.resolveKey,
  alias: () => true,
  algorithms: (options) => (options?.kind ?? 'digest') !== 'digest',
  prefer: (_algorithm, _provider, options) => options?.only,
  explain: (_algorithm, options) => options?.key,
};

export function refuseNewerCalls(olderRegistry: object): void {
  const prototype = Object.getPrototypeOf(olderRegistry);
  for (const [method, isNewer] of Object.entries(NEWER_CALLS)) {
    const original = prototype[method];
    prototype[method] = function (this: unknown, ...args: Parameters<typeof isNewer>): unknown {
      if (!isNewer(...args)) return original.apply(this, args);
      throw new DigestryError(
        'ERR_UNSUPPORTED',
        `An older copy of Digestry made this registry, and its ${method}() cannot do this. Load the newer copy first.`,
      );
    };
  }
}
