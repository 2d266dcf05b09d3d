import { execFileSync } from 'node:child_process';
import { FILE_ROWS } from './file-rows';
import { FRAMEWORK_ROWS } from './framework-rows';
import { KERNEL_ROWS } from './kernel-rows';
import type { Figure, Row } from './row';

const ROWS: Row[] = [...FRAMEWORK_ROWS, ...KERNEL_ROWS, ...FILE_ROWS];

function line(work: string, { peer, value, unit = '×', atLeast, atMost, detail = '' }: Figure): string {
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : '';
  const missed = value < (atLeast ?? -Infinity) || value > (atMost ?? Infinity);
  return `| ${work} | ${peer} | ${value.toFixed(2)}${unit} | ${target}${missed ? ' **missed**' : ''} | ${detail} |`;
}

const [filter = '', index] = process.argv.slice(2);
if (filter === '--row') {
  console.log(JSON.stringify(await ROWS[Number(index)].measure()));
} else {
  console.log('| Work | Peer | Result | Target | Digestry against the peer |\n|---|---|---|---|---|');
  ROWS.forEach(({ work }, i) => {
    if (!work.includes(filter)) return;
    const output = execFileSync(process.execPath, [process.argv[1], '--row', String(i)], {
      encoding: 'utf8',
    });
    for (const figure of JSON.parse(output) as Figure[]) console.log(line(work, figure));
  });
}
