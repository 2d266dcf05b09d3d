// Implements --plugin and --provider.
import { invalidArgument, quote } from '@digestry/base';
import { registry } from '@digestry/registry';
import type { Provider } from '@digestry/spi';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { requireRoute } from './algorithms';

export interface CommonFlags {
  config?: string;
  json?: boolean;
  provider?: string;
  plugin?: string[];
}

/** Resolves a plugin from the working folder: as a file if one exists, and otherwise as a package. */
function resolvePluginUrl(module: string): string {
  if (module.startsWith('file:')) return module;
  const path = existsSync(module) ? resolve(module) : module;
  try {
    return pathToFileURL(createRequire(resolve('plugin.js')).resolve(path)).href;
  } catch (error) {
    // `require` cannot resolve an ESM-only package, so return the bare name. `import` will find the package
    // if it is installed in the same `node_modules` as Digestry.
    if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return module;
    throw error;
  }
}

/** The providers that this command made by calling a plugin's function. */
const ownedPlugins: Provider[] = [];

/** Closes them, because an open connection would keep the process alive. */
export function closePlugins(): void {
  for (const provider of ownedPlugins.splice(0)) provider.close?.();
}

async function addPlugin(module: string): Promise<void> {
  let exported;
  try {
    ({ default: exported } = await import(resolvePluginUrl(module)));
  } catch (error) {
    throw invalidArgument(
      `The plugin ${quote(module)} cannot be loaded: ${String(Object(error).message ?? error).split('\n')[0]}`,
    );
  }
  if (!exported) throw invalidArgument(`The plugin ${quote(module)} needs a provider as its default export.`);
  const given = exported.default ?? exported;
  if (typeof given !== 'function') return void registry.add(given);
  const provider = (await import('@digestry/configuration')).providerFromExport(
    given,
    undefined,
    process.cwd(),
  );
  ownedPlugins.push(provider);
  registry.add(provider);
}

export async function applyCommonFlags({ plugin = [], provider }: CommonFlags): Promise<void> {
  for (const module of plugin) await addPlugin(module);
  // If the provider is not registered, this lookup throws an error that lists the providers that are.
  if (provider !== undefined && !registry.providers().some(({ name }) => name === provider))
    requireRoute('SHA-256', provider);
}
