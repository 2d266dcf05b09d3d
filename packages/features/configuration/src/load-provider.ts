// Loads a provider's module. Loading is synchronous, because it runs in a `--require` script, and Node starts the
// application without waiting for such a script's promises.
import { describeValue, hostModule, isThenable } from '@digestry/base';
import type { Provider } from '@digestry/spi';
import { asProvider } from '@digestry/spi/internal';
import { rememberFactoryArguments, type FactoryArguments } from '@digestry/workers';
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
 * Turns a module's default export into a provider. A function is called with `options` and the folder that relative
 * paths in them start from.
 */
export function providerFromExport(
  exported: unknown,
  options: object | undefined,
  directory: string,
): Provider {
  if (typeof exported !== 'function') {
    if (options) throw new Error('The module exports a ready provider, so it takes no "options".');
    return asProvider(exported as Provider);
  }
  const copyArguments = (): FactoryArguments => [JSON.parse(JSON.stringify(options ?? {})), { directory }];
  const made: unknown = exported(...copyArguments());
  if (isThenable(made)) made.then(undefined, () => {});
  if (typeof made !== 'object' || made === null || isThenable(made))
    throw new Error(
      `The module's function returned ${describeValue(made)}. It must return a provider at once.`,
    );
  const provider = asProvider(made as Provider);
  rememberFactoryArguments(provider, copyArguments());
  return provider;
}

/** Loads a module and returns its provider. `specifier` is resolved as if the file `from` required it. */
export function loadProvider(specifier: string, from: string, options?: object): Provider {
  const loaded: { default?: unknown; services?: unknown; derive?: unknown } = Object(
    loadModule(specifier, from),
  );
  // In CommonJS, `module.exports = provider` is the default export.
  const isExportItself = typeof loaded === 'function' || loaded.services || loaded.derive;
  const exported = loaded.default ?? (isExportItself ? loaded : undefined);
  if (!exported)
    throw new Error('The module has no default export. It must be what defineProvider() returns.');
  return providerFromExport(exported, options, hostModule('node:path')!.dirname(from));
}
