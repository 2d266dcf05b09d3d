import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { registry } from '../dist/index.js';

const PAGE = 'docs/algorithms.md';

/** Replaces the table at the end of the page. It lists what providers offer, whatever this machine can run. */
export async function writeAlgorithmTable() {
  const rows = registry
    .algorithms()
    .map(({ name, status, digestLength, variableLength, blockLength, aliases, oid }) => {
      const providers = registry.explain(name).candidates.map(({ provider }) => provider);
      const length = variableLength ? `${digestLength}, or any` : digestLength;
      return [name, status, length, blockLength, aliases.join(', '), oid ?? '', providers.join(', ')].join(
        '|',
      );
    });
  const table = ['Algorithm|Status|Digest|Block|Aliases|OID|Providers, in order', '-|-|-|-|-|-|-', ...rows];
  const text = readFileSync(PAGE, 'utf8').replace(
    /\| Algorithm[^]*/,
    table.map((row) => `|${row}|\n`).join(''),
  );
  writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
}
