// Helpers for AbortSignal that also work with polyfills. React Native's, for example, lacks `reason` and
// `throwIfAborted`.
import type { FieldRules } from './fields';
import { onAbort } from './on-abort';

export const SIGNAL: FieldRules[string] = [
  (value) => typeof Object(value).aborted === 'boolean' && 'addEventListener' in Object(value),
  'an AbortSignal',
];

export function abortReason({ reason }: AbortSignal): unknown {
  if (reason !== undefined) return reason;
  return Object.assign(new Error('This operation was aborted'), { name: 'AbortError' });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}

/** Settles like `work`, but rejects as soon as the signal aborts. It does not stop the work itself. */
export function untilAborted<Result>(
  work: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortReason(signal));
    if (signal.aborted) abort();
    const stopListening = onAbort(signal, abort);
    void work.then(resolve, reject).finally(stopListening);
  });
}
