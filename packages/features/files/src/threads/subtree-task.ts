// BLAKE3 hashes its input as a tree, so separate parts of a file (subtrees) can be hashed on separate threads. This
// module holds the task that a worker thread runs, and the shared table that collects the hash of each subtree.
import { brand } from '@digestry/base';
import { chooseCandidate } from '@digestry/facade/internal';
import { isBuiltIn, type Route } from '@digestry/registry/internal';
import type { DigestSpi } from '@digestry/spi';
import { fstatSync } from 'node:fs';
import type { FsPath } from '../io/paths';
import { ReadCursor } from '../io/range';
import { readChunksSync, stampOf, withOpenFile } from '../io/read';
import { loadRouteFromRecipe, type Recipe } from './recipe';

/**
 * Internal methods of the built-in WebAssembly BLAKE3 engine, for hashing parts of a message separately and then
 * combining them. They are documented in `providers/wasm/src/buffered-engine.ts`.
 */
export interface Subtrees {
  createSubtree(index: number, length: number): DigestSpi;
  createAfter(chainingValues: Uint8Array, length: number): DigestSpi;
}

/**
 * Returns the methods for hashing parts of a BLAKE3 message separately. Returns `undefined` if the chosen provider is
 * not built in, or if its engine lacks those methods.
 */
export function subtreesOf(route: Route): Subtrees | undefined {
  const { provider, service } = chooseCandidate(route);
  const engine = isBuiltIn(provider) ? service.create?.({ outputLength: route.outputLength }) : undefined;
  return engine && Reflect.get(engine, brand('subtrees'));
}

const CHAINING_VALUE_LENGTH = 32;
const [CLAIMED_COUNT_INDEX, FINISHED_COUNT_INDEX, HEADER_WORDS] = [0, 1, 2];

/**
 * A table in shared memory that coordinates the threads hashing one file. A thread claims a subtree (one part of
 * the file) from it, and later stores that subtree's hash, which BLAKE3 calls a chaining value.
 */
export class SubtreeTable {
  readonly memory: SharedArrayBuffer;
  readonly count: number;
  readonly chainingValues: Uint8Array;
  /**
   * Element 0 counts the claimed subtrees, and element 1 the finished ones. Each later element is a flag for one
   * subtree, set to 1 once that subtree's chaining value is stored.
   */
  readonly #countersAndFlags: Int32Array;

  constructor(
    count: number,
    memory = new SharedArrayBuffer(4 * (HEADER_WORDS + count) + count * CHAINING_VALUE_LENGTH),
  ) {
    this.memory = memory;
    this.count = count;
    this.#countersAndFlags = new Int32Array(memory, 0, HEADER_WORDS + count);
    this.chainingValues = new Uint8Array(memory, this.#countersAndFlags.byteLength);
  }

  get finishedCount(): number {
    return Atomics.load(this.#countersAndFlags, FINISHED_COUNT_INDEX);
  }

  /** Claims one subtree after another, and yields the index of each. No two threads get the same index. */
  *claim(): Generator<number, void> {
    for (let index; (index = Atomics.add(this.#countersAndFlags, CLAIMED_COUNT_INDEX, 1)) < this.count;)
      yield index;
  }

  /** Makes every thread stop after its current subtree. */
  cancel(): void {
    Atomics.store(this.#countersAndFlags, CLAIMED_COUNT_INDEX, this.count);
  }

  store(index: number, chainingValue: Uint8Array): void {
    this.chainingValues.set(chainingValue, index * CHAINING_VALUE_LENGTH);
    Atomics.store(this.#countersAndFlags, HEADER_WORDS + index, 1);
    Atomics.add(this.#countersAndFlags, FINISHED_COUNT_INDEX, 1);
  }

  /** Yields the index of each subtree that has no chaining value. */
  *missing(): Generator<number, void> {
    for (let index = 0; index < this.count; index++)
      if (Atomics.load(this.#countersAndFlags, HEADER_WORDS + index) === 0) yield index;
  }
}

/** Asks a worker to hash subtrees of a file until all are claimed. */
export interface SubtreesTask {
  readonly recipes: readonly [Recipe];
  readonly path: FsPath;
  /**
   * The inode, size and timestamps of the file, as the calling thread saw them. The worker opens `path` separately,
   * and uses this value to check that the file has not been replaced or modified since.
   */
  readonly stamp: string;
  /** The position of the first subtree in the file. */
  readonly offset: number;
  readonly subtreeLength: number;
  readonly count: number;
  /** The memory of a {@link SubtreeTable}. */
  readonly memory: SharedArrayBuffer;
}

/**
 * Runs in a worker, and hashes subtrees of the file until all are claimed. It is safe for the worker to give up or
 * die early, because the calling thread hashes any subtree that has no result.
 */
export async function hashSubtrees(task: SubtreesTask): Promise<undefined> {
  const { recipes, path, stamp, offset, subtreeLength, count, memory } = task;
  const subtrees = subtreesOf(await loadRouteFromRecipe(recipes[0]));
  const table = new SubtreeTable(count, memory);
  withOpenFile(path, undefined, (descriptor, buffer) => {
    if (!subtrees || stampOf(fstatSync(descriptor, { bigint: true })) !== stamp) return;
    for (const index of table.claim()) {
      const engine = subtrees.createSubtree(index, subtreeLength);
      const start = offset + index * subtreeLength;
      const range = ReadCursor.between(start, start + subtreeLength);
      for (const chunk of readChunksSync(descriptor, range, buffer)) engine.engineUpdate(chunk);
      if (range.position !== start + subtreeLength) return;
      table.store(index, engine.engineDigest());
    }
  });
}
