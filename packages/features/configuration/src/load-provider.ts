// Loads a provider's module. Loading is synchronous, because it runs in a `--require` script, and Node starts the
// application without waiting for such a script's promises.
import { hostModule } from '@digestry/base';
import type { Provider } from '@digestry/spi';
import { asProvider } from '@digestry/spi/internal';
import { exports as resolveExports } from 'resolve.exports';

/**
 * Finds the file that `import` would load for `specifier`. `require.resolve` cannot do this for a package whose
 * `exports` has only an `import` condition.
 */
function resolveForImport(load: NodeJS.Require, specifier: string): string | undefined {
  const [fs, path] = [hostModule('node:fs')!, hostModule('node:path')!];
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier)!;
  const folders = (load.resolve.paths(specifier) ?? []).map((folder) => path.join(folder, name));
  const folder = folders.find((one) => fs.existsSync(path.join(one, 'package.json')));
  if (!folder) return undefined;
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const target = resolveExports(manifest, `.${subpath}`)?.[0];
  return target && path.join(folder, target);
}

function loadModule(specifier: string, from: string): unknown {
  const load = hostModule('node:module')!.createRequire(from);
  try {
    return load(specifier);
  } catch (error) {
    const { code } = Object(error);
    if (code === 'ERR_REQUIRE_ASYNC_MODULE')
      throw new Error(
        'The module uses top-level await, so it cannot be loaded before the application starts.',
        { cause: error },
      );
    const file = code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' && resolveForImport(load, specifier);
    if (!file) throw error;
    return loadModule(file, from);
  }
}

/**
 * Loads a module and returns the provider that it exports. `specifier` is resolved as if the file `from` required it.
 */
export function loadProvider(specifier: string, from: string): Provider {
  const loaded: { default?: Provider; services?: unknown; derive?: unknown } = Object(
    loadModule(specifier, from),
  );
  // In CommonJS, `module.exports = provider` is the default export.
  const provider = loaded.default ?? (loaded.services || loaded.derive ? (loaded as Provider) : undefined);
  if (!provider)
    throw new Error('The module has no default export. It must be what defineProvider() returns.');
  return asProvider(provider);
}
