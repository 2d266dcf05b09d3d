// Implements --config. This module is loaded only if a configuration file is given, so that `sum` starts quickly.
import { nameKey } from '@digestry/base';
import {
  decide,
  describeAlgorithm,
  enforce,
  locate,
  prepareConfiguration,
  type Configuration,
  type Decision,
} from '@digestry/configuration';
import { registry } from '@digestry/registry';

/** Validates a configuration file and adds its providers to the default registry, without enforcing its policy. */
export async function loadConfiguration(path: string): Promise<Configuration> {
  const { configuration, tested } = prepareConfiguration(path);
  await tested;
  return configuration;
}

export async function applyConfiguration(path: string): Promise<void> {
  enforce(await loadConfiguration(path), { isCommand: true });
}

/**
 * How a configuration file treats one algorithm, for `digestry explain`. `rule`, `preference` and `at` are locations
 * in that file, such as `/app/digestry.json:4, policy.deny[0]`.
 */
export interface Ruling {
  readonly path: string;
  readonly mode: Configuration['mode'];
  /** Whether the algorithm is allowed for a package that has no entry in the file's `exceptions` list. */
  readonly outcome: Decision['outcome'];
  readonly rule?: string;
  readonly preference?: string;
  readonly exceptions: readonly { at: string; package?: string; reason?: string; outsideFips?: boolean }[];
}

export function rulingForAlgorithm(configuration: Configuration, name: string): Ruling {
  const algorithm = describeAlgorithm(registry.route(name));
  const { outcome, rule } = decide(configuration, algorithm, undefined);
  const preferred = configuration.preferred
    .filter((one) => registry.route(one).facts.name === algorithm.name)
    .at(-1);
  return {
    path: configuration.path,
    mode: configuration.mode,
    outcome,
    rule: rule && locate(configuration, rule),
    preference: preferred && locate(configuration, `prefer.${preferred}`),
    exceptions: configuration.exceptions.flatMap(({ allow, ...details }, i) =>
      allow.includes(nameKey(algorithm.name))
        ? [{ at: locate(configuration, `exceptions[${i}]`), ...details }]
        : [],
    ),
  };
}

export function describeRuling({ path, mode, rule, preference, exceptions }: Ruling): string[] {
  const modeNote = mode === 'warn' ? ' The mode is "warn", so calls go ahead.' : '';
  return [
    rule ? `Denied by ${rule}.${modeNote}` : `Allowed: no rule of ${path} denies it.`,
    ...exceptions.map(
      ({ at, package: caller = 'every caller', reason, outsideFips }) =>
        `Allowed for ${caller}${outsideFips ? ', also outside FIPS,' : ''} by ${at}${reason ? ` (${reason})` : ''}.`,
    ),
    ...(preference ? [`A provider is preferred by ${preference}.`] : []),
  ];
}
