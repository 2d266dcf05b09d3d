// Keeps intercepted WebCrypto calls from starving the event loop. The runtime's WebCrypto resolves each call in a
// later task, but a result that Digestry computes synchronously resolves in a microtask. A loop that awaits such
// calls would never let timers or I/O run, so this file periodically yields to the event loop.
import { nextTask } from '@digestry/base';

const MILLISECONDS_BETWEEN_YIELDS = 4;
/**
 * Yield to the event loop after this many calls, even if no time seems to have passed. Fake timers can freeze
 * `Date.now()`, and `MILLISECONDS_BETWEEN_YIELDS` would then never be reached.
 */
const CALLS_BETWEEN_YIELDS = 1024;

let lastYieldTime = 0;
let callsSinceYield = 0;
/** Resolves once the event loop has had a chance to run timers and I/O. Until then, every result waits. */
let pendingEventLoopYield: Promise<void> | undefined;

export function resolveWithoutStarving<Result>(result: Result): Promise<Result> {
  if (
    ++callsSinceYield >= CALLS_BETWEEN_YIELDS ||
    Date.now() - lastYieldTime >= MILLISECONDS_BETWEEN_YIELDS
  ) {
    pendingEventLoopYield ??= nextTask().then(() => {
      [lastYieldTime, callsSinceYield, pendingEventLoopYield] = [Date.now(), 0, undefined];
    });
  }
  return pendingEventLoopYield ? pendingEventLoopYield.then(() => result) : Promise.resolve(result);
}
