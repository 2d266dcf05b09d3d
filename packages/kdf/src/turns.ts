// Costly calls wait their turn, so that a crowd of logins has bounded memory.
import { throwIfAborted } from '@digestry/core/internal';

const MOST_AT_ONCE = 4;
/** A call that needs more than this runs alone. */
const MOST_MEMORY = 260 * 1024 * 1024;

const waiting: { readonly memory: number; readonly start: () => void }[] = [];
let running = 0;
let memoryInUse = 0;

function admit(): void {
  while (waiting.length > 0 && running < MOST_AT_ONCE) {
    if (running > 0 && memoryInUse + waiting[0].memory > MOST_MEMORY) return;
    const { memory, start } = waiting.shift()!;
    running++;
    memoryInUse += memory;
    start();
  }
}

export async function inTurn<Result>(
  memory: number,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  await new Promise<void>((start) => {
    waiting.push({ memory, start });
    admit();
  });
  try {
    throwIfAborted(signal);
    return await work();
  } finally {
    running--;
    memoryInUse -= memory;
    admit();
  }
}
