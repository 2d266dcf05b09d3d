// Describes a user's provider as plain data, from which a worker thread can load a copy of its own.
import { shared } from '@digestry/base';

/** The arguments of a module's default export, if that is a function that returns the provider. */
export type FactoryArguments = readonly [options: object, context: { readonly directory: string }];

export interface ProviderModule {
  readonly name: string;
  readonly url: string;
  readonly factoryArguments: FactoryArguments | undefined;
}

interface Loadable {
  readonly name: string;
  readonly module?: string;
}

const argumentsByProvider = (): WeakMap<Loadable, FactoryArguments> =>
  shared('factory-arguments', () => new WeakMap());

/** Records the arguments that a provider was made with, so that a worker can make it with the same ones. */
export function rememberFactoryArguments(provider: Loadable, factoryArguments: FactoryArguments): void {
  argumentsByProvider().set(provider, factoryArguments);
}

/** Returns `undefined` if the provider has no `module`. */
export function describeModule(provider: Loadable): ProviderModule | undefined {
  const { name, module: url } = provider;
  return url === undefined ? undefined : { name, url, factoryArguments: argumentsByProvider().get(provider) };
}

async function load({ name, url, factoryArguments }: ProviderModule): Promise<Loadable> {
  const { default: outer } = await import(/* webpackIgnore: true */ /* @vite-ignore */ url);
  // If the provider was compiled to CommonJS, `import()` returns it as `default.default`.
  const exported = outer.default ?? outer;
  // If the arguments are not known, they must not be guessed: other options could give other results.
  const provider =
    typeof exported === 'function' ? factoryArguments && exported(...factoryArguments) : exported;
  if (provider?.name !== name) throw new Error(`The module does not give the provider ${name}.`);
  return provider;
}

const loaded = new Map<string, Promise<Loadable>>();

/** Runs in a worker, and loads the provider once. It rejects if the module gives another provider. */
export function importProvider<Provider extends Loadable>(module: ProviderModule): Promise<Provider> {
  const key = JSON.stringify(module);
  if (!loaded.has(key)) loaded.set(key, load(module));
  return loaded.get(key) as Promise<Provider>;
}
