// Applies the `prefer` field of a configuration file, and checks at start-up that each preferred provider is up.
import { hostModule, isText } from '@digestry/base';
import { registry } from '@digestry/registry';
import { DigestryError } from '@digestry/spi';
import { locate, withFieldLocation } from './errors';
import type { ConfigurationFile } from './file';
import { checkAvailability } from './self-test';
import { createWarner } from './warnings';

/**
 * Throws if a pinned provider is unavailable, and warns about one that is only preferred. For a provider that works
 * only asynchronously, the returned promise rejects instead.
 */
export function applyPreferences(file: ConfigurationFile, hide: (text: string) => string): Promise<unknown> {
  const warnOnce = createWarner('DIGESTRY_PROVIDER');
  const checks = Object.entries(file.prefer ?? {}).map(([algorithm, entry]) => {
    const { provider, only = false } = isText(entry) ? { provider: entry } : entry;
    const field = `prefer.${algorithm}`;
    function onUnavailable(reason: string): void {
      const problem = `Provider ${provider} is unavailable for ${algorithm}: ${hide(reason)}`;
      withFieldLocation(file, field, () => {
        if (only) throw new DigestryError('ERR_UNAVAILABLE', problem);
      });
      // Each worker thread applies the file again, and would repeat the warning.
      if (hostModule('node:worker_threads')?.isMainThread !== false)
        warnOnce(provider, `${problem} Other providers will serve instead (${locate(file, field)}).`);
    }
    withFieldLocation(file, field, () => registry.prefer(algorithm, provider, { only }));
    return checkAvailability(algorithm, provider, onUnavailable);
  });
  return Promise.all(checks);
}
