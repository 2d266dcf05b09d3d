import { MessageDigest } from '@digestry/core';
import { registry } from '@digestry/registry';
import { DigestryError } from '@digestry/spi';
import { Command } from 'commander';
import { createReadStream } from 'node:fs';

async function sum(files: string[], { algorithm }: { algorithm: string }): Promise<void> {
  const md = MessageDigest.getInstance(algorithm);
  for (const file of files.length > 0 ? files : ['-']) {
    const name = file.replace(/\\/g, '\\\\').replace(/\n/g, '\\n').replace(/\r/g, '\\r');
    try {
      for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) md.update(chunk);
      console.log(`${name === file ? '' : '\\'}${md.digest('hex')}  ${name}`);
    } catch (error) {
      md.reset();
      console.error(`digestry: ${name}: cannot be read (${(error as NodeJS.ErrnoException).code})`);
      process.exitCode = 1;
    }
  }
}

function list(): void {
  for (const { name, status, providers } of registry.algorithms()) {
    console.log(`${name.padEnd(14)}${status.padEnd(13)}${providers.join(', ')}`);
  }
}

function explain(algorithm: string): void {
  const { chosen, candidates } = registry.explain(algorithm);
  for (const { provider, priority, skipped } of candidates) {
    console.log(
      `${provider.padEnd(10)}${priority}  ${provider === chosen ? 'chosen' : (skipped ?? 'fallback')}`,
    );
  }
}

export async function main(argv: readonly string[]): Promise<void> {
  const program = new Command('digestry');
  program.command('sum [FILE...]').option('-a, --algorithm <ALG>', 'the algorithm', 'SHA-256').action(sum);
  program.command('list').action(list);
  program.command('explain <ALG>').action(explain);
  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof DigestryError)) throw error;
    console.error(`digestry: ${error.message}`);
    process.exitCode = 2;
  }
}
