import { DISPOSE } from '@digestry/base';

/** Undoes one change to a registry, by `remove()` or at the end of a `using` block. A second call does nothing. */
export interface Handle extends Disposable {
  remove(): void;
}

export function handleFor(remove: () => void): Handle {
  return { remove, [DISPOSE]: remove };
}
