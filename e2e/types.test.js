import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PROJECT, run } from './project.js';

const FILES = readdirSync(join(PROJECT, 'types')).map((file) => `types/${file}`);
const MODULES = { node: 'commonjs', node16: 'node16', bundler: 'esnext' };

for (const compiler of ['typescript-v5.2', 'typescript']) {
  for (const [resolution, module] of Object.entries(MODULES)) {
    test(`the declarations compile with ${compiler} and moduleResolution ${resolution}`, () => {
      const flags = `--noEmit --strict --esModuleInterop --experimentalDecorators --target es2022 --types node --module ${module} --moduleResolution ${resolution}`;
      const own = compiler === 'typescript' ? ['--ignoreDeprecations', '6.0'] : [];
      run('node', [
        join(PROJECT, 'node_modules', compiler, 'bin/tsc'),
        ...flags.split(' '),
        ...own,
        ...FILES,
      ]);
    });
  }
}
