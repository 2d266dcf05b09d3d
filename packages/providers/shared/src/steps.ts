// Runs a long computation either at once or in time slices. The computation is a generator that yields wherever a
// pause is safe.
import { nextTask } from '@digestry/base';

const TIME_SLICE_MILLISECONDS = 8;

export function runToCompletion<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * The number of `runInTimeSlices` calls in progress. They can all run in the same turn of the event loop, so each gets
 * an equal share of the time slice. Otherwise ten calls would block the loop ten times as long.
 */
let runningCount = 0;

/**
 * Runs a generator in time slices, and yields to the event loop between them. An abort is thrown into the generator,
 * so that its `finally` blocks run.
 */
export async function runInTimeSlices<Result>(
  steps: Generator<void, Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  runningCount++;
  try {
    for (;;) {
      await nextTask();
      const end = Date.now() + TIME_SLICE_MILLISECONDS / runningCount;
      do {
        const step = signal?.aborted ? steps.throw(signal.reason) : steps.next();
        if (step.done) return step.value;
      } while (Date.now() < end);
    }
  } finally {
    runningCount--;
  }
}
