import { untilAborted } from '@digestry/core/internal';

/** How far finished work may pile up behind a slow piece, as a multiple of the work that runs at once. */
const LOOK_AHEAD = 16;

/**
 * Runs work, at most `concurrency` pieces at once, and gives the results in the order of the input. A result
 * never waits for more input, and an input that fails does so after the results before it.
 */
export async function* inOrder<Piece, Result>(
  pieces: AsyncIterator<Piece, void>,
  work: (piece: Piece) => Promise<Result>,
  concurrency: number,
  signal: AbortSignal,
): AsyncGenerator<Result, void> {
  const started: { result: Promise<Result>; isDone: boolean }[] = [];
  let running = 0;
  let wake = (): void => {};
  let next: IteratorResult<Piece, void> | undefined;
  let failure: { error: unknown } | undefined;

  const fetch = (): void => {
    next = undefined;
    void pieces
      .next()
      .then(
        (fetched) => (next = fetched),
        (error: unknown) => (failure = { error }),
      )
      .then(() => wake());
  };
  const start = (piece: Piece): void => {
    const entry = { result: work(piece), isDone: false };
    const done = (): void => {
      entry.isDone = true;
      running--;
      wake();
    };
    entry.result.then(done, done);
    running++;
    started.push(entry);
  };

  try {
    fetch();
    while (started.length > 0 || !(next?.done ?? failure)) {
      signal.throwIfAborted();
      if (next && !next.done && running < concurrency && started.length < LOOK_AHEAD * concurrency) {
        start(next.value);
        fetch();
      } else if (started[0]?.isDone) {
        yield await started.shift()!.result;
      } else {
        await untilAborted(new Promise<void>((resolve) => (wake = resolve)), signal);
      }
    }
    if (failure) throw failure.error;
  } finally {
    pieces.return?.().catch(() => {});
  }
}
