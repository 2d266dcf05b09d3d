// Long work as a generator that yields wherever it may pause.

const MILLISECONDS_IN_A_SLICE = 8;

export function atOnce<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Lets timers and I/O run. Node's own function, unlike the global one, still fires under fake timers. */
function pause(): Promise<unknown> {
  try {
    const { setImmediate } = globalThis.process.getBuiltinModule('node:timers');
    // Node runs all that are due in one turn, so each is asked for only when the one before it has fired.
    return (lastTurn = lastTurn.then(() => new Promise((resolve) => setImmediate(resolve))));
  } catch {
    return new Promise((resolve) => setTimeout(resolve, 0));
  }
}

/** An abort is thrown into the work, so that it can clean up. */
export async function inSlices<Result>(
  steps: Generator<void, Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  for (;;) {
    await pause();
    for (const end = Date.now() + MILLISECONDS_IN_A_SLICE; Date.now() < end;) {
      const step = signal?.aborted ? steps.throw(signal.reason) : steps.next();
      if (step.done) return step.value;
    }
  }
}
