// A swap is a test's override: it puts one provider ahead of all others, in every registry. A scoped swap
// applies to the work that one callback starts, and a global swap to all code. Copies of the package share
// this state.
import { hostModule, isThenable, shared } from '@digestry/base';
import { DigestryError, type Provider } from '@digestry/spi';
import type { AsyncLocalStorage } from 'node:async_hooks';
import { disableContext } from './async-context';
import { Layer } from './layer';

interface Swap {
  readonly layer: Layer;
  isOpen: boolean;
}

interface SwapState {
  /** The number of active swaps (test overrides). While the number is 0, lookups skip the rest of this state. */
  open: number;
  /** Holds the swaps (test overrides) that apply to each async call chain, innermost first. */
  context?: AsyncLocalStorage<readonly Swap[]>;
  /**
   * The active swaps (test overrides) that are scoped to a callback. Used only in runtimes without
   * AsyncLocalStorage.
   */
  everywhere: readonly Swap[];
  /**
   * The number of swaps whose `runSwapped` callback is on the call stack. Runtimes without AsyncLocalStorage use this number to
   * reject concurrent swaps (test overrides) while allowing nested ones. If more callbacks are unfinished than are on
   * the stack, one of them must be awaiting a promise, so a new `runSwapped` call throws.
   */
  running: number;
  /** The swaps (test overrides) that apply to all code, newest first. */
  forAll: readonly Swap[];
}

export const swaps = shared<SwapState>('swaps', () => ({ open: 0, everywhere: [], running: 0, forAll: [] }));

function activeScopedSwaps(): Swap[] {
  return (swaps.context?.getStore() ?? swaps.everywhere).filter(({ isOpen }) => isOpen);
}

/**
 * Returns the swaps (providers that a test installs to override all others) that apply to the running code. Those
 * scoped to a callback come first, innermost first, followed by the global ones.
 */
export function swapLayers(): Layer[] {
  return [...activeScopedSwaps(), ...swaps.forAll].map(({ layer }) => layer);
}

export function isUnderSwap(): boolean {
  return swaps.open > 0 && swapLayers().length > 0;
}

/** True if a test has installed this provider as an override (a swap) that applies to the running code. */
export function isSwapped(provider: Provider): boolean {
  return swaps.open > 0 && swapLayers().some((layer) => layer.additions()[0].provider === provider);
}

function runInSwapScope<Result>(group: readonly Swap[], callback: () => Result): Result {
  const hooks = hostModule('node:async_hooks');
  if (hooks)
    return (swaps.context ??= new hooks.AsyncLocalStorage()).run(
      [...group, ...activeScopedSwaps()],
      callback,
    );
  if (activeScopedSwaps().length > swaps.running) {
    throw new DigestryError(
      'ERR_INVALID_STATE',
      'Another swap is still open, and this runtime has no async context to keep them apart. Await it first.',
    );
  }
  swaps.everywhere = [...group, ...activeScopedSwaps()];
  swaps.running += group.length;
  try {
    return callback();
  } finally {
    swaps.running -= group.length;
  }
}

function endSwap(group: readonly Swap[]): void {
  for (const swap of group) swap.isOpen = false;
  if (--swaps.open > 0) return;
  swaps.everywhere = [];
  disableContext(swaps.context);
}

/** Makes one swap for each provider. As in a registry, a later provider comes first. */
function openSwaps(providers: readonly Provider[]): Swap[] {
  return providers.map((provider) => ({ layer: new Layer(true).add({ provider }), isOpen: true })).reverse();
}

/** Puts a test's providers ahead of all others for the whole process. Returns a function that undoes this. */
export function startGlobalSwap(providers: readonly Provider[]): () => void {
  const group = openSwaps(providers);
  swaps.open++;
  swaps.forAll = [...group, ...swaps.forAll];
  return () => {
    swaps.forAll = swaps.forAll.filter((other) => !group.includes(other));
    if (group[0].isOpen) endSwap(group);
  };
}

/**
 * Puts a test's providers ahead of all others, for the work that the callback starts. The override ends when
 * the callback returns or its promise settles.
 */
export function runSwapped<Result>(providers: readonly Provider[], callback: () => Result): Result {
  const group = openSwaps(providers);
  let isPending = false;
  swaps.open++;
  try {
    return runInSwapScope(group, () => {
      const result = callback();
      if (!isThenable(result)) return result;
      isPending = true;
      return Promise.resolve(result).finally(() => endSwap(group)) as Result;
    });
  } finally {
    if (!isPending) endSwap(group);
  }
}
