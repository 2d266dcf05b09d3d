import { DigestryError } from '@digestry/spi';
import { CommanderError } from 'commander';
import { withOriginalBytes } from './arguments';
import { EXIT } from './exit-status';
import { Output } from './output';
import { createProgram, type Task } from './program';
import { closePlugins } from './provider-flags';
import { reasonOf } from './text';

/**
 * Runs the `digestry` command and sets the exit status. `args` are the arguments that follow `digestry`.
 * `installKdfs` adds the built-in KDF providers, which only some commands need.
 */
export async function main(
  args: readonly string[],
  version: string,
  installKdfs: () => Promise<unknown>,
): Promise<void> {
  const output = new Output();
  // Start with a failure status, so that the process cannot exit with 0 if a promise below never settles.
  process.exitCode = EXIT.failure;
  try {
    let task: Task | undefined;
    const program = createProgram(output, installKdfs, (chosen) => (task = chosen)).version(version);
    await program.parseAsync(withOriginalBytes(args), { from: 'user' });
    // Run the task outside `parseAsync`, to keep `commander` off the stack. A security policy identifies the calling
    // package from the stack, and would otherwise attribute the task's hashing to `commander`.
    if (task) process.exitCode = await task();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usageError;
    } else {
      output.warn(
        reasonOf(error)
          .replace('registry.algorithms()', 'digestry list')
          .replace('registry.explain()', 'digestry explain'),
      );
      process.exitCode = error instanceof DigestryError ? EXIT.usageError : EXIT.failure;
    }
  }
  output.flush();
  closePlugins();
}
