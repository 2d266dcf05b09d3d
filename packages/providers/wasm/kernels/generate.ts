// Builds the WebAssembly modules, and writes them to the *.generated.ts files in src. CI checks that the output
// matches the committed files.
//
// What the SIMD lanes of each kernel hold:
// - MD5: in `hashMany`, twelve messages, as three interleaved vectors.
// - SHA-1 and SHA-256: the schedules of the next four blocks; in `hashMany`, four messages.
// - SHA-512: the schedules of the next two blocks.
// - BLAKE3: four chunks, or four parent nodes.
// - The CRCs: sixteen bytes of the message, which is folded by XOR alone, as crc.ts explains.
// - Adler-32 and XXH3: partial sums.
// - BLAKE2s and Argon2: the four words of one row of the state.
// BLAKE2b, XXH32, XXH64 and Keccak use no SIMD.
//
// The finalization of each xxHash is written once, in packages/providers/shared. This generator compiles it to
// WebAssembly, and the portable provider runs it with BigInt.
import { CRCS } from '@digestry/provider-shared';
import { deflateSync } from 'fflate';
import { writeFileSync } from 'node:fs';
import { LANES } from '../src/layout';
import { adler } from './adler';
import { argon2 } from './argon2';
import { blake2b, blake2s } from './blake2';
import { blake3 } from './blake3';
import type { Kernel } from './code';
import { crc } from './crc';
import { keccak } from './keccak';
import { MD5 } from './md5';
import { merkleDamgard } from './merkle-damgard';
import { SHA1, SHA256, SHA512 } from './sha';
import { xxh, xxh3 } from './xxhash';

const KERNELS: Record<string, Kernel> = {
  MD5: merkleDamgard(MD5, LANES.MD5),
  SHA1: merkleDamgard(SHA1, LANES.SHA1),
  SHA256: merkleDamgard(SHA256, LANES.SHA256),
  SHA512: merkleDamgard(SHA512),
  KECCAK: keccak(),
  BLAKE2B: blake2b(),
  BLAKE2S: blake2s(),
  BLAKE3: blake3(),
  ...Object.fromEntries(Object.entries(CRCS).map(([name, design]) => [name, crc(design)])),
  ADLER: adler(),
  XXH32: xxh(32),
  XXH64: xxh(64),
  XXH3: xxh3(),
};

function write(file: string, kernels: Record<string, Kernel>): void {
  // The modules are deflated to about a quarter of their size. Uncompressed, they would push a web page's bundle over
  // webpack's size warning.
  const lines = Object.entries(kernels).map(([name, kernel]) => {
    const bytes = kernel.emit();
    const base64 = Buffer.from(deflateSync(bytes, { level: 9 })).toString('base64');
    return `export const ${name}: [number, string] = [${bytes.length}, '${base64}'];\n`;
  });
  writeFileSync(
    new URL(`../src/${file}.generated.ts`, import.meta.url),
    `// Written by kernels/generate.ts. Run "npm run generate" to change it.\n${lines.join('')}`,
  );
}

write('kernels', KERNELS);
write('argon2/kernel', { ARGON2: argon2() });
