// The `list` and `explain` commands, which describe the registry's algorithms and providers.
import { registry, type AlgorithmInfo, type Explanation } from '@digestry/registry';
import type { Ruling } from '../config-flag';
import { EXIT } from '../exit-status';
import type { CommonFlags } from '../provider-flags';
import type { Output } from '../output';
import { printable, table, toJson } from '../text';

export interface ListFlags extends CommonFlags {
  kind?: AlgorithmInfo['kind'];
}

export function list(output: Output, { json, provider, kind }: ListFlags): number {
  const algorithms = registry
    .algorithms({ kind })
    .filter(({ providers }) => provider === undefined || providers.includes(provider));
  if (json) {
    for (const algorithm of algorithms) output.record(algorithm);
    output.endRecords();
  } else {
    const rows = algorithms.map(({ name, digestLength, status, providers }) => [
      name,
      String(8 * digestLength),
      status,
      providers.join(', '),
    ]);
    output.write(table([['ALGORITHM', 'BITS', 'STATUS', 'PROVIDERS'], ...rows]));
  }
  return EXIT.success;
}

function mapReasons(
  { candidates, parts, ...rest }: Explanation,
  change: (reason: string) => string,
): Explanation {
  return {
    ...rest,
    candidates: candidates.map((one) =>
      one.reason === undefined ? one : { ...one, reason: change(one.reason) },
    ),
    parts: parts?.map((part) => mapReasons(part, change)),
  };
}

function formatExplanation(
  { algorithm, chosen, candidates, parts = [] }: Explanation,
  heading = algorithm,
): string {
  const rows = candidates.map(({ provider, priority, skipped, reason }) => [
    provider,
    String(priority),
    skipped ? `skipped: ${skipped}` : provider === chosen ? 'chosen' : 'fallback',
    printable(reason ?? ''),
  ]);
  const header = ['PROVIDER', 'PRIORITY', 'RESULT', candidates.some(({ reason }) => reason) ? 'REASON' : ''];
  const partTables = parts.map((part) =>
    formatExplanation(part, `\n${part.algorithm}, as a part of ${algorithm}`),
  );
  return `${heading}\n${table([header, ...rows])}${partTables.join('')}`;
}

export async function explain(output: Output, name: string, flags: CommonFlags): Promise<number> {
  const { config, json, provider } = flags;
  let explanation = registry.explain(name, { provider });
  let configuration: Ruling | undefined;
  let notes: string[] = [];
  if (config !== undefined) {
    const { describeRuling, loadConfiguration, rulingForAlgorithm } = await import('../config-flag');
    const loaded = await loadConfiguration(config);
    explanation = mapReasons(explanation, loaded.hideSecrets);
    configuration = rulingForAlgorithm(loaded, name);
    notes = ['', ...describeRuling(configuration)];
  }
  output.write(json ? `${toJson({ ...explanation, configuration })}\n` : formatExplanation(explanation));
  if (!json) for (const note of notes) output.write(`${printable(note)}\n`);
  return explanation.chosen === undefined ? EXIT.failure : EXIT.success;
}
