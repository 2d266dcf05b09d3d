import { describeValue, invalidArgument } from '@digestry/base';
import type { Handle } from '@digestry/registry';
import { handleFor, runSwapped, startGlobalSwap } from '@digestry/registry/internal';
import type { Provider } from '@digestry/spi';
import { asProvider } from '@digestry/spi/internal';

function toProviderList(providers: Provider | readonly Provider[]): Provider[] {
  const list = [providers].flat().map(asProvider);
  if (list.length === 0) throw invalidArgument('The list of providers is empty. Give at least one.');
  return list;
}

/**
 * Runs a callback in which a provider, or each of a list, takes priority over all other providers, in every registry.
 * The override also
 * covers async work that the callback starts. It ends when the callback returns or, if the callback returns a
 * promise, when that promise settles. An algorithm that the security policy bans stays banned.
 *
 * @example
 * ```ts
 * import { hash } from 'digestry';
 * import { fakeDigest, withProvider } from 'digestry/testing';
 *
 * const fake = fakeDigest('MD5', '00'.repeat(16));
 * withProvider(fake, () => hash('md5', 'abc').hex); // => '00'.repeat(16)
 * ```
 */
export function withProvider<Result>(
  provider: Provider | readonly Provider[],
  callback: () => Result,
): Result {
  const checked = toProviderList(provider);
  if (typeof callback !== 'function') {
    throw invalidArgument(`Expected a function to run under the swap, but got ${describeValue(callback)}.`);
  }
  return runSwapped(checked, callback);
}

/**
 * Gives a provider, or each of a list, priority for all code on this thread, until you call `remove()` on the returned handle. Use it
 * in `beforeEach`, or to affect a server that is already running. If several such overrides are active, the most
 * recent one wins, but a provider passed to {@link withProvider} takes priority over all of them.
 *
 * @example
 * ```ts
 * import { hash } from 'digestry';
 * import { fakeDigest, swapProvider } from 'digestry/testing';
 *
 * const swap = swapProvider(fakeDigest('MD5', '00'.repeat(16)));
 * hash('md5', 'abc').hex; // => '00'.repeat(16)
 * swap.remove();
 * ```
 */
export function swapProvider(provider: Provider | readonly Provider[]): Handle {
  return handleFor(startGlobalSwap(toProviderList(provider)));
}
