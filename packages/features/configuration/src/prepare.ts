// Loads a configuration file's providers and preferences into the default registry, and converts the algorithm names
// in the file's policy to their canonical form.
import { hostModule, isText, nameKey, quote, shared } from '@digestry/base';
import { packageOf } from '@digestry/node-crypto/host';
import { registry } from '@digestry/registry';
import type { Configuration } from './decision';
import { withFieldLocation } from './errors';
import { readConfigurationFile, type ConfigurationFile, type ProviderEntry } from './file';
import { hideOptions } from './hide-options';
import { loadProvider } from './load-provider';
import { applyPreferences } from './preferences';
import { testProvider } from './self-test';

function addProvider(
  file: ConfigurationFile,
  { module, priority, options }: ProviderEntry,
  index: number,
): Promise<unknown> {
  const atEntry = <Result>(step: () => Result): Result =>
    withFieldLocation(file, `providers[${index}]`, step, options && hideOptions([options]));
  const test = atEntry(() => {
    const provider = loadProvider(module, file.path, options);
    const asyncTest = testProvider(provider, registry);
    registry.add(provider, { priority });
    return asyncTest;
  });
  return test.catch((error: unknown) =>
    atEntry(() => {
      throw error;
    }),
  );
}

function resolveNames(file: ConfigurationFile, field: string, names: readonly string[]): string[] {
  return names.map((name, i) =>
    withFieldLocation(file, `${field}[${i}]`, () => nameKey(registry.route(name).facts.name)),
  );
}

function checkProviderNames(file: ConfigurationFile): void {
  const known = registry.providers().map(({ name }) => name);
  file.policy?.providers?.forEach((name, i) =>
    withFieldLocation(file, `policy.providers[${i}]`, () => {
      if (!known.includes(name.replace(/^digestry:/, '')))
        throw new Error(`There is no provider ${quote(name)}. There are ${known.join(', ')}.`);
    }),
  );
}

interface PreparedConfiguration {
  readonly configuration: Configuration;
  /** Rejects if an asynchronous provider later fails its start-up test. The caller must then stop the process. */
  readonly tested: Promise<unknown>;
}

/**
 * Reads a configuration file, and adds its providers and preferences to the default registry. Throws if the file is
 * invalid. The file's policy takes effect only when `enforce` is called.
 */
export function prepareConfiguration(path: string): PreparedConfiguration {
  // Each file is loaded only once, because adding the same provider twice throws. The same file is requested twice
  // when, for example, `digestry sum --config FILE` runs under `digestry run --config FILE`.
  const byPath = shared('configurations', () => new Map<string, PreparedConfiguration>());
  const key = hostModule('node:path')!.resolve(path);
  if (!byPath.has(key)) byPath.set(key, prepare(key));
  return byPath.get(key)!;
}

function prepare(path: string): PreparedConfiguration {
  const file = readConfigurationFile(path);
  const entries = (file.providers ?? []).map((one): ProviderEntry => (isText(one) ? { module: one } : one));
  const hideSecrets = hideOptions(entries.map(({ options }) => options));
  const providerTests = entries.map((entry, index) => addProvider(file, entry, index));
  for (const [alias, algorithm] of Object.entries(file.aliases ?? {}))
    withFieldLocation(file, `aliases.${alias}`, () => registry.alias(alias, algorithm));
  const tested = Promise.all([...providerTests, applyPreferences(file, hideSecrets)]);
  checkProviderNames(file);
  const { policy: { allow, deny, ...rest } = {}, mode = 'enforce', exceptions = [], lines } = file;
  const configuration: Configuration = {
    path: file.path,
    policy: {
      ...rest,
      allow: allow && resolveNames(file, 'policy.allow', allow),
      deny: deny && resolveNames(file, 'policy.deny', deny),
    },
    writtenPolicy: file.policy ?? {},
    mode,
    exceptions: exceptions.map((one, i) => ({
      ...one,
      allow: resolveNames(file, `exceptions[${i}].allow`, one.allow),
    })),
    applicationPackage: packageOf(file.path),
    lines,
    preferred: Object.keys(file.prefer ?? {}),
    hideSecrets,
  };
  return { configuration, tested };
}
