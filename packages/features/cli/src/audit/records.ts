// Joins the logs of an audited command's threads into records.
import { APPLICATION } from '@digestry/node-crypto/host';
import { extractDigestName, digestInSignature } from '@digestry/node-crypto/internal';
import { registry } from '@digestry/registry';
import type { Status } from '@digestry/spi';
import { STATUSES } from '@digestry/spi/internal';
import { isAbsolute, relative } from 'node:path';
import { COUNT_WIDTH, type Site, type Via } from './log';

export interface AuditRecord {
  readonly algorithm: string;
  readonly status: Status;
  readonly package: string;
  /** The package's most frequent call site, as `file:line`. */
  readonly at: string;
  calls: number;
  /** The API through which the calls were made. */
  readonly via: Via;
}

/** The facts about one call site that are needed to check its calls against a configuration file. */
export interface Use extends Pick<AuditRecord, 'algorithm' | 'status' | 'via'> {
  /** The calling package, or `undefined` if the stack showed none. */
  readonly caller: string | undefined;
  readonly usedForSecurity: boolean;
  readonly isAsync: boolean;
  readonly refusedByFips: boolean;
}

function identifyAlgorithm({ via, prefix, name, status }: Site): Pick<AuditRecord, 'algorithm' | 'status'> {
  if (status) return { algorithm: name, status };
  try {
    const { facts } = registry.route(
      prefix + (via === 'signature' ? digestInSignature(name) : extractDigestName(name)),
    );
    return { algorithm: facts.name, status: facts.status };
  } catch {
    return { algorithm: prefix + name, status: 'unrated' };
  }
}

function parseLine(line: string): [Site, number] | undefined {
  try {
    const calls = Number(line.slice(0, COUNT_WIDTH));
    return calls > 0 ? [JSON.parse(line.slice(COUNT_WIDTH)), calls] : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Merges the logs into one record for each combination of algorithm, package and API, sorted with the weakest
 * security rating first. `isDamaged` is true if a line of a log could not be parsed.
 */
export function mergeLogs(logs: readonly string[]): {
  records: AuditRecord[];
  uses: Use[];
  isDamaged: boolean;
} {
  const lines = logs.flatMap((log) => log.split('\n').filter(Boolean).map(parseLine));
  const sites = new Map<string, [Site, number]>();
  for (const [site, calls] of lines.filter((line) => line !== undefined)) {
    const key = JSON.stringify(site);
    sites.set(key, [site, calls + (sites.get(key)?.[1] ?? 0)]);
  }
  const records = new Map<string, AuditRecord>();
  for (const [site, calls] of [...sites.values()].sort((a, b) => b[1] - a[1])) {
    const { via, file = '(unknown)', line = 0, package: owner = APPLICATION } = site;
    const at = `${isAbsolute(file) ? relative('.', file) : file}:${line}`;
    const record = { ...identifyAlgorithm(site), package: owner, at, calls: 0, via };
    const key = JSON.stringify([record.algorithm, record.status, owner, via]);
    if (!records.has(key)) records.set(key, record);
    records.get(key)!.calls += calls;
  }
  const rank = ({ status }: AuditRecord): number => STATUSES.indexOf(status);
  return {
    records: [...records.values()].sort((a, b) => rank(a) - rank(b) || b.calls - a.calls),
    uses: [...sites.values()].map(([site]) => ({
      ...identifyAlgorithm(site),
      via: site.via,
      caller: site.package,
      usedForSecurity: site.usedForSecurity ?? true,
      isAsync: !site.isSync,
      refusedByFips: site.refusedByFips ?? false,
    })),
    isDamaged: lines.includes(undefined),
  };
}
