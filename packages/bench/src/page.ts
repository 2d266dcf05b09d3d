import { readFileSync, writeFileSync } from 'node:fs';
import { chartOf } from './chart';
import { CONTESTS } from './kernel-races';
import type { Figure } from './row';

const DOCS = new URL('../../../docs/', import.meta.url);

export const HEADER = '| Work | Peer | Result | Target | Digestry against the peer |\n|---|---|---|---|---|';

export function lineOf(
  work: string,
  { peer, value, unit = '×', atLeast, atMost, detail = '' }: Figure,
): string {
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : '';
  const missed = value < (atLeast ?? -Infinity) || value > (atMost ?? Infinity);
  const result = value.toFixed(unit.startsWith('×') ? 2 : 0);
  return `| ${work} | ${peer} | ${result}${unit} | ${target}${missed ? ' **missed**' : ''} | ${detail} |`;
}

/** Replaces the table under each heading of the performance page, and draws its chart. */
export function writePage(
  tables: ReadonlyMap<string, string>,
  figures: ReadonlyMap<string, readonly Figure[]>,
): void {
  const page = new URL('performance.md', DOCS);
  let text = readFileSync(page, 'utf8');
  for (const [heading, table] of tables)
    text = text.replace(
      new RegExp(`(## ${heading}\n[^|]*)(\\|.*\n)+`),
      (_, lead: string) => `${lead}${table}\n`,
    );
  writeFileSync(page, text);

  const ratio = (work: string): number =>
    figures.get(`${work}, 1 MiB`)!.find(({ peer }) => peer === 'hash-wasm')!.value;
  const bars = Object.keys(CONTESTS).map((label) => ({
    label,
    node: ratio(`${label} through \`wasm\``),
    chromium: ratio(`${label} in Chromium`),
  }));
  writeFileSync(new URL('performance.svg', DOCS), chartOf(bars));
}
