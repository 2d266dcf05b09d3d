// Checks the algorithm uses that an audit found against a configuration file, with the same rules as `digestry run`.
import { nameKey, quote } from '@digestry/base';
import {
  decide,
  describeAlgorithm,
  formatAllowEntry,
  locate,
  type Configuration,
  type Decision,
} from '@digestry/configuration';
import { registry } from '@digestry/registry';
import type { Route } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { UNKNOWN } from './call-counter';
import type { Use } from './records';

export interface Denial {
  readonly algorithm: string;
  readonly caller: string | undefined;
  /** The field of the configuration file that denies the use, such as `policy.denyStatus[0]`. */
  readonly rule: string;
  /** A sentence that quotes that rule. */
  readonly citation: string;
  /**
   * Whether a new entry in the configuration file's `exceptions` list could allow this use. False if the registry does
   * not know the algorithm, because a file that names an unknown algorithm fails to load.
   */
  readonly canBeExempted: boolean;
}

export interface Review {
  /** The uses that the configuration file denies, with one entry for each pair of package and algorithm. */
  readonly denials: readonly Denial[];
  /**
   * The algorithms in the configuration file's `exceptions` list that no recorded call needed an exception for. `index`
   * is the position of the entry in that list.
   */
  readonly unused: readonly { index: number; algorithm: string }[];
  /** The uses that OpenSSL refused in FIPS mode, and for which no exception has `outsideFips`. */
  readonly refusedByFips: readonly Pick<Denial, 'algorithm' | 'caller'>[];
}

function routeIfKnown(name: string): Route | undefined {
  try {
    return registry.route(name);
  } catch (error) {
    if (error instanceof DigestryError) return undefined;
    throw error;
  }
}

function decideUse(configuration: Configuration, use: Use, route: Route | undefined): Decision {
  // If this process has no provider for the algorithm, infer the provider from the API that was called. A call to
  // Digestry's API used one of the audited program's own providers, whose name is unknown. Any other call used the
  // runtime's crypto, which is the `native` provider.
  const implementations = [
    { provider: use.via === 'digestry' ? undefined : 'native', parts: [], canServe: () => true },
  ];
  const algorithm = route?.candidates.length
    ? describeAlgorithm(route, use)
    : { name: use.algorithm, status: use.status, isNewerBuiltIn: false, implementations, hostProviders: [] };
  return decide(configuration, algorithm, use.caller, use.usedForSecurity);
}

export function review(configuration: Configuration, uses: readonly Use[]): Review {
  const denials = new Map<string, Denial>();
  const refusedByFips = new Map<string, Pick<Denial, 'algorithm' | 'caller'>>();
  const needed = new Set<string>();
  // Skip the calls that were logged as "(unknown)". They named no valid algorithm, so they fail whatever the
  // configuration file says.
  for (const use of uses.filter(({ algorithm }) => !algorithm.endsWith(UNKNOWN))) {
    const { algorithm, caller } = use;
    const route = routeIfKnown(algorithm);
    const { outcome, rule = '', citation = '', exceptions } = decideUse(configuration, use, route);
    const key = JSON.stringify([caller, algorithm]);
    if (outcome === 'denied') denials.set(key, { algorithm, caller, rule, citation, canBeExempted: !!route });
    if (
      route &&
      use.refusedByFips &&
      !exceptions.some((index) => configuration.exceptions[index].outsideFips)
    )
      refusedByFips.set(key, { algorithm, caller });
    for (const index of exceptions) {
      if (outcome === 'excepted' || configuration.exceptions[index].outsideFips)
        needed.add(`${index} ${nameKey(algorithm)}`);
    }
  }
  const unused = configuration.exceptions.flatMap(({ allow }, index) =>
    allow
      .filter((key) => !needed.has(`${index} ${key}`))
      .map((key) => ({ index, algorithm: registry.route(key).facts.name })),
  );
  return { denials: [...denials.values()], unused, refusedByFips: [...refusedByFips.values()] };
}

export function describeReview(
  configuration: Configuration,
  { denials, unused, refusedByFips }: Review,
): string[] {
  const who = (caller: string | undefined): string =>
    caller === undefined ? 'Unidentified code' : quote(caller);
  return [
    ...denials.map(({ algorithm, caller, rule, citation, canBeExempted }) => {
      const advice = canBeExempted
        ? `To allow it, add ${formatAllowEntry(algorithm, caller)} to "exceptions".`
        : 'No exception can name it until a provider in "providers" offers it.';
      return `${who(caller)} uses ${algorithm}, which is denied by ${locate(configuration, rule)}. ${citation} ${advice}`;
    }),
    ...refusedByFips.map(
      ({ algorithm, caller }) =>
        `${who(caller)} uses ${algorithm}, which OpenSSL refuses in FIPS mode. If you accept that it is computed outside the validated module, put ${formatAllowEntry(algorithm, caller, true)} in "exceptions".`,
    ),
    ...unused.map(
      ({ index, algorithm }) =>
        `The exception for ${algorithm} was not used (${locate(configuration, `exceptions[${index}]`)}).`,
    ),
  ];
}
