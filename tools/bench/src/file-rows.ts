// Measures the time and peak memory of the digestry command and the stream APIs on large inputs.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { measureAlternately, PEAK_MEMORY, runForNumber } from './processes';
import type { Measurement, Row } from './row';

const CLI = join(dirname(createRequire(import.meta.url).resolve('digestry')), 'cli.cjs');
const DIGESTRY = `'${process.execPath}' '${CLI}'`;
const EMPTY_SHA256 = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';

export function inTempFolder(measure: (folder: string) => Measurement[]): () => Measurement[] {
  return () => {
    const folder = mkdtempSync(join(tmpdir(), 'digestry-bench-'));
    try {
      return measure(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

/** Runs a shell command and returns its duration in seconds and its standard error. It throws on failure. */
function shell(command: string, cwd: string): [number, string] {
  const start = performance.now();
  const { status, stderr } = spawnSync('sh', ['-c', command], { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`${command}: ${stderr}`);
  return [(performance.now() - start) / 1000, String(stderr)];
}

/**
 * Runs `digestry` with `args`, and returns its duration in seconds and its peak memory in MB. `shellPrefix`
 * goes before the command, for example `ulimit -n 256;`.
 */
function measureCommand(args: string, cwd: string, shellPrefix = ''): [number, number] {
  writeFileSync(
    join(cwd, 'peak.cjs'),
    `if (require('worker_threads').isMainThread) process.on('exit', () => console.error(${PEAK_MEMORY}))`,
  );
  const [seconds, stderr] = shell(`${shellPrefix} NODE_OPTIONS='-r ./peak.cjs' ${DIGESTRY} ${args}`, cwd);
  return [seconds, Number(stderr)];
}

export function compareCommand(
  peer: string,
  atLeast: number,
  args: string,
  peerCommand: string,
  cwd: string,
): Measurement[] {
  shell('sync', cwd);
  const [ours, theirs, value] = measureAlternately(
    11,
    () => shell(`${DIGESTRY} ${args}`, cwd)[0],
    () => shell(peerCommand, cwd)[0],
  );
  return [{ peer, atLeast, value, detail: `${ours.toFixed(2)} s against ${theirs.toFixed(2)} s` }];
}

export function writeGibibyteFile(folder: string): string {
  const piece = randomBytes(2 ** 26);
  for (let i = 0; i < 16; i++) appendFileSync(join(folder, 'big'), piece);
  return folder;
}

function writeTree(
  folder: string,
  files: number,
  maxSize: number,
  fileSize = (i: number): number => (i * 7919) % (maxSize + 1),
): string {
  const bytes = randomBytes(maxSize);
  for (let i = 0; i < files; i++) {
    const subfolder = join(folder, 'tree', String(Math.floor(i / 200)));
    if (i % 200 === 0) mkdirSync(subfolder, { recursive: true });
    writeFileSync(join(subfolder, `file-${i}.bin`), bytes.subarray(0, fileSize(i)));
  }
  return folder;
}

/** Writes 20,000 files whose sizes are log-uniform from 64 bytes to 64 KiB, which resembles a source tree. */
const writeSmallFiles = (folder: string): string =>
  writeTree(folder, 20_000, 65536, (i) => Math.floor(2 ** (6 + ((i * 7919) % 1000) / 100)));

function measureLongChecksumList(folder: string): Measurement[] {
  writeTree(folder, 10_000, 0);
  const check = (lines: number): [number, number] => {
    const line = (_: unknown, i: number): string =>
      `${EMPTY_SHA256}  tree/${Math.floor((i % 10_000) / 200)}/file-${i % 10_000}.bin\n`;
    writeFileSync(join(folder, 'SUMS'), Array.from({ length: lines }, line).join(''));
    return measureCommand('check SUMS', folder);
  };
  const [[quarter], [seconds, peak]] = [check(250_000), check(1_000_000)];
  return [
    { peer: '', value: peak, unit: ' MB', atMost: 300 },
    {
      peer: 'a quarter of the lines',
      value: seconds / quarter,
      unit: '× the time',
      atMost: 4.5,
      detail: `${seconds.toFixed(1)} s against ${quarter.toFixed(1)} s`,
    },
  ];
}

const TEN_GIB_STREAM = `import { DigestOutputStream } from 'digestry/node';
  import { createReadStream } from 'node:fs';
  import { pipeline } from 'node:stream/promises';
  await pipeline(createReadStream('/dev/zero', { end: 10 * 2 ** 30 - 1 }), new DigestOutputStream('SHA-256'));
  console.log(${PEAK_MEMORY})`;

const GIBIBYTE_BODY = `import { verifyBody } from 'digestry/http';
  import { createHash } from 'node:crypto';
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  import { Readable } from 'node:stream';
  const chunks = Array(2 ** 14).fill(Buffer.alloc(2 ** 16));
  const digest = chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha256')).digest('base64');
  const server = createServer((_, response) => Readable.from(chunks).pipe(response.setHeader('content-digest', 'sha-256=:' + digest + ':')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await verifyBody(await fetch('http://127.0.0.1:' + server.address().port)).body.pipeTo(new WritableStream());
  console.log(${PEAK_MEMORY});
  process.exit()`;

export const FILE_ROWS: Row[] = [
  {
    title: '`digestry sum`, 1 GiB, SHA-256',
    measure: inTempFolder((folder) =>
      compareCommand('`openssl dgst`', 1, 'sum big', 'openssl dgst -sha256 big', writeGibibyteFile(folder)),
    ),
  },
  {
    title: '`digestry sum`, 1 GiB, MD5, SHA-1 and SHA-256',
    measure: inTempFolder((folder) =>
      compareCommand(
        'RHash',
        1.35,
        'sum -a md5,sha1,sha256 big',
        'rhash --md5 --sha1 --sha256 big',
        writeGibibyteFile(folder),
      ),
    ),
  },
  {
    title: '`digestry sum`, 1 GiB, CRC-32C',
    measure: inTempFolder((folder) =>
      compareCommand('RHash', 0.95, 'sum -a crc32c big', 'rhash --crc32c big', writeGibibyteFile(folder)),
    ),
  },
  {
    title: '`digestry sum`, 1 GiB, BLAKE3',
    measure: inTempFolder((folder) =>
      compareCommand('b3sum', 0.3, 'sum -a blake3 big', 'b3sum big', writeGibibyteFile(folder)),
    ),
  },
  {
    title: '`digestry sum -r`, 20,000 files of up to 64 KiB',
    measure: inTempFolder((folder) =>
      compareCommand(
        '`rhash -r`',
        1.2,
        'sum -r tree > SUMS',
        'rhash --sha256 -r tree > SUMS',
        writeSmallFiles(folder),
      ),
    ),
  },
  {
    title: '`digestry check`, the same 20,000 files',
    measure: inTempFolder((folder) => {
      shell(`${DIGESTRY} sum -r tree -o SUMS`, writeSmallFiles(folder));
      return compareCommand('`sha256sum -c`', 1.3, 'check SUMS', 'sha256sum -c SUMS', folder);
    }),
  },
  {
    title: '`digestry sum -r`, 200,000 files, 256 descriptors',
    measure: inTempFolder((folder) => {
      const [seconds, peak] = measureCommand(
        'sum -r tree',
        writeTree(folder, 200_000, 100),
        'ulimit -n 256;',
      );
      return [{ peer: '', value: peak, unit: ' MB', detail: `${seconds.toFixed(1)} s` }];
    }),
  },
  {
    title: '`digestry sum`, 10 GiB from a pipe',
    measure: inTempFolder((folder) => [
      {
        peer: '',
        value: measureCommand('sum', folder, 'head -c 10737418240 /dev/zero |')[1],
        unit: ' MB',
        atMost: 150,
      },
    ]),
  },
  {
    title: '`DigestOutputStream`, 10 GiB',
    measure: () => [{ peer: '', value: runForNumber(TEN_GIB_STREAM), unit: ' MB', atMost: 150 }],
  },
  {
    title: '`verifyBody`, 1 GiB, with its server',
    measure: () => [{ peer: '', value: runForNumber(GIBIBYTE_BODY), unit: ' MB', atMost: 150 }],
  },
  { title: '`digestry check`, a million lines', measure: inTempFolder(measureLongChecksumList) },
];
