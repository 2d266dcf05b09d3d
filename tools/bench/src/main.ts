// The benchmark's entry point. It runs each selected row in a child process (with --row) and prints the results.
import { execFileSync } from 'node:child_process';
import { HEADER, formatConsoleRow, writeGroup } from './report';
import type { Measurement, Row } from './row';

/**
 * The groups of rows, keyed by their headings in docs/performance.md. They are imported lazily, so that a
 * row's process loads only the libraries of its own group.
 */
const GROUPS: Record<string, () => Promise<Row[]>> = {
  'Everyday calls': async () => (await import('./grid-rows')).GRID_ROWS,
  'Short keys': async () => (await import('./key-rows')).KEY_ROWS,
  'The framework': async () => (await import('./framework-rows')).FRAMEWORK_ROWS,
  'Code written for node:crypto': async () => (await import('./crypto-rows')).CRYPTO_ROWS,
  Kernels: async () => (await import('./kernel-rows')).KERNEL_ROWS,
  Checksums: async () => (await import('./checksum-rows')).CHECKSUM_ROWS,
  'Passwords and keys': async () => (await import('./password-rows')).PASSWORD_ROWS,
  'Optional providers': async () => (await import('./provider-rows')).PROVIDER_ROWS,
  'Files and streams': async () => (await import('./file-rows')).FILE_ROWS,
};

const [argument = '', group, index] = process.argv.slice(2);

if (argument === '--row') {
  console.log(JSON.stringify(await (await GROUPS[group]())[Number(index)].measure()));
} else {
  // With --write, the next argument selects groups by heading. Without it, the argument selects rows by
  // title.
  const isWriting = argument === '--write';
  console.log(HEADER);
  for (const [heading, load] of Object.entries(GROUPS)) {
    if (isWriting && !heading.includes(group ?? '')) continue;
    const measurements = new Map<string, Measurement[]>();
    (await load()).forEach(({ title }, i) => {
      if (!isWriting && !title.includes(argument)) return;
      const printed = execFileSync(
        process.execPath,
        ['--expose-gc', process.argv[1], '--row', heading, String(i)],
        {
          encoding: 'utf8',
          // Node 20 loads these certificates at startup, which would more than double the startup time being
          // measured.
          env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
        },
      );
      measurements.set(title, JSON.parse(printed));
      for (const measurement of measurements.get(title)!) console.log(formatConsoleRow(title, measurement));
    });
    if (isWriting) writeGroup(heading, measurements);
  }
}
