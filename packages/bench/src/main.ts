import { execFileSync } from 'node:child_process';
import { HEADER, lineOf, writePage } from './page';
import type { Figure, Row } from './row';

/** By their headings on the performance page. A row's process loads its own group alone. */
const GROUPS: Record<string, () => Promise<Row[]>> = {
  'Everyday calls': async () => (await import('./grid-rows')).GRID_ROWS,
  'The framework': async () => (await import('./framework-rows')).FRAMEWORK_ROWS,
  Kernels: async () => (await import('./kernel-rows')).KERNEL_ROWS,
  'In a browser': async () => (await import('./browser-rows')).BROWSER_ROWS,
  'Files and streams': async () => (await import('./file-rows')).FILE_ROWS,
};

const [argument = '', group, index] = process.argv.slice(2);

if (argument === '--row') {
  console.log(JSON.stringify(await (await GROUPS[group]())[Number(index)].measure()));
} else {
  const filter = argument === '--write' ? '' : argument;
  const tables = new Map<string, string>();
  const figures = new Map<string, Figure[]>();
  console.log(HEADER);
  for (const [heading, load] of Object.entries(GROUPS)) {
    (await load()).forEach(({ work }, i) => {
      if (!work.includes(filter)) return;
      figures.set(
        work,
        JSON.parse(
          execFileSync(process.execPath, [process.argv[1], '--row', heading, String(i)], {
            encoding: 'utf8',
          }),
        ),
      );
      const lines = figures
        .get(work)!
        .map((figure) => lineOf(work, figure))
        .join('\n');
      tables.set(heading, `${tables.get(heading) ?? HEADER}\n${lines}`);
      console.log(lines);
    });
  }
  if (argument === '--write') writePage(tables, figures);
}
