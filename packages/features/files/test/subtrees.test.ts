import { routeTo } from '@digestry/facade/internal';
import { runTask } from '@digestry/workers';
import { blake3 } from '@noble/hashes/blake3.js';
import { hashFile, hashFiles } from 'digestry/node';
import { wasmProvider } from 'digestry/providers/wasm';
import { defineProvider } from 'digestry/spi';
import { fakeDigest, withProvider } from 'digestry/testing';
import fc from 'fast-check';
import { appendFileSync, renameSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { folderWith } from 'test-support/folders';
import { failsWith, pattern, withBuiltIns } from 'test-support/samples';
import { SubtreeTable, subtreesOf } from '../src/threads/subtree-task';
import { digestBySubtrees } from '../src/threads/subtrees';
import { runHashTask } from '../src/threads/tasks';

// The worker's side of each task runs on this thread.
jest.mock('@digestry/workers', () => ({
  ...jest.requireActual('@digestry/workers'),
  freeThreads: () => 2,
  mayStartWorker: () => true,
  runTask: jest.fn(),
}));

const SUBTREE = 4096;
const BYTES = pattern(2 ** 21);
const MESSAGE = BYTES.subarray(0, 40 * SUBTREE + 100);
const folder = folderWith({});
const file = `${folder}/file`;
const noble = (bytes, dkLen = 32) => Buffer.from(blake3(bytes, { dkLen })).toString('hex');

async function bySubtrees(options = {}, lookup = {}, subtreeLength = SUBTREE) {
  const route = routeTo('BLAKE3', lookup);
  return (await digestBySubtrees(route, file, statSync(file), options, subtreeLength))?.[0].hex;
}

async function dieAfterClaiming({ count, memory }) {
  new SubtreeTable(count, memory).claim().next();
}

beforeEach(() => {
  runTask.mockReset().mockImplementation(runHashTask);
  writeFileSync(file, MESSAGE);
});

describe.each([
  ['works', runHashTask],
  ['cannot start', async () => undefined],
  ['dies', dieAfterClaiming],
])('with a worker that %s', (_, worker) => {
  beforeEach(() => void runTask.mockImplementation(worker));

  it('agrees with noble around the boundaries of chunks, subtrees and powers of two', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          subtreeLength: fc.constantFrom(SUBTREE, 2 * SUBTREE),
          subtrees: fc.oneof(
            fc.constantFrom(17, 31, 32, 33, 63, 64, 65, 128),
            fc.integer({ min: 17, max: 130 }),
          ),
          chunks: fc.constantFrom(0, 0, -1, 1, 2),
          bytes: fc.constantFrom(0, 0, -1, 1, 64, 65),
          offset: fc.oneof(fc.constant(0), fc.nat(5000)),
          unreadLength: fc.constantFrom(0, 1, 10_000),
          outputLength: fc.oneof(fc.constant(32), fc.integer({ min: 1, max: 200 })),
          usesBlockingReads: fc.boolean(),
        }),
        async ({
          subtreeLength,
          subtrees,
          chunks,
          bytes,
          offset,
          unreadLength,
          outputLength,
          usesBlockingReads,
        }) => {
          const length = subtrees * subtreeLength + chunks * 1024 + bytes;
          writeFileSync(file, BYTES.subarray(0, offset + length + unreadLength));
          const options = { offset, size: unreadLength > 0 ? length : undefined, usesBlockingReads };
          expect(await bySubtrees(options, { outputLength }, subtreeLength)).toBe(
            noble(BYTES.subarray(offset, offset + length), outputLength),
          );
        },
      ),
      { numRuns: 40 },
    ));

  it('reports progress that never falls, and ends at the total', async () => {
    const onProgress = jest.fn();
    await bySubtrees({ onProgress });
    const counts = onProgress.mock.calls.map(([bytes]) => bytes);
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect(onProgress).toHaveBeenLastCalledWith(MESSAGE.length, MESSAGE.length);
  });

  it('stops when it is aborted', async () => {
    const stop = new AbortController();
    const hashing = bySubtrees({ signal: stop.signal, onProgress: () => stop.abort() });
    await expect(hashing).rejects.toHaveProperty('name', 'AbortError');
  });
});

it('lets a worker finish every subtree that the calling thread has not claimed', async () => {
  const onProgress = jest.fn();
  await bySubtrees({ onProgress });
  expect(onProgress).toHaveBeenNthCalledWith(1, 39 * SUBTREE, MESSAGE.length);
});

describe('a file that changes after it was opened', () => {
  const changeBeforeWorkerStarts = (change) =>
    runTask.mockImplementationOnce((task) => (change(), runHashTask(task)));

  it('is read to its new end if it grows', async () => {
    changeBeforeWorkerStarts(() => appendFileSync(file, BYTES.subarray(MESSAGE.length, 300_000)));
    expect(await bySubtrees()).toBe(noble(BYTES.subarray(0, 300_000)));
  });

  it.each([0, 5 * SUBTREE + 1, 40 * SUBTREE, MESSAGE.length - 1])(
    'is left to a sequential read if it shrinks to %i bytes',
    async (length) => {
      changeBeforeWorkerStarts(() => truncateSync(file, length));
      expect(await bySubtrees()).toBeUndefined();
    },
  );

  it('is not mixed with another file that takes its name', async () => {
    writeFileSync(`${folder}/other`, Buffer.alloc(MESSAGE.length));
    changeBeforeWorkerStarts(() => renameSync(`${folder}/other`, file));
    expect(await bySubtrees()).toBe(noble(MESSAGE));
  });
});

describe('the choice of provider', () => {
  afterEach(() => expect(runTask).not.toHaveBeenCalled());

  it('rules out subtrees for a built-in that has none', async () => {
    expect(await bySubtrees({}, { provider: 'blake' })).toBeUndefined();
  });

  it('rules out subtrees if a policy denies the provider', async () => {
    const registry = withBuiltIns();
    registry.setPolicy({ providers: ['blake'] });
    expect(await bySubtrees({}, { registry })).toBeUndefined();
  });

  it("rules out subtrees for a user's provider, even one that borrows the built-in's service", async () => {
    const registry = withBuiltIns();
    const services = wasmProvider.services.filter(({ name }) => name === 'BLAKE3');
    registry.add(defineProvider({ name: 'mine', module: 'file:///mine.js', services }));
    expect(await bySubtrees({}, { registry })).toBeUndefined();
  });

  it('rules out subtrees under a swap', async () => {
    expect(await withProvider(fakeDigest('BLAKE3', '00'.repeat(32)), bySubtrees)).toBeUndefined();
  });
});

it('refuses a subtree of the wrong length, and a message that ends with a subtree', () => {
  const subtrees = subtreesOf(routeTo('BLAKE3'));
  const engine = subtrees.createSubtree(0, SUBTREE);
  engine.engineUpdate(BYTES.subarray(0, SUBTREE + 1));
  expect(() => engine.engineDigest()).toThrow('exactly 4096 bytes');
  expect(() => subtrees.createAfter(new Uint8Array(64), SUBTREE).engineDigest()).toThrow('must continue');
});

describe('a file of 128 MiB and one byte', () => {
  // The file is MESSAGE and then zeros. b3sum gave the digest.
  const B3SUM = '220f98897df34e94c89fc4c1545ec631d02a5b2c131eda7f7c22e8674c928086';
  beforeEach(() => truncateSync(file, 2 ** 27 + 1));

  it('is shared by hashFile, which still verifies the digest', async () => {
    await expect(hashFile('BLAKE3', file, { expect: '00'.repeat(32) })).rejects.toEqual(
      failsWith('ERR_DIGEST_MISMATCH', B3SUM),
    );
    expect(runTask).toHaveBeenCalledTimes(1);
  });

  it.each([
    [1, 0],
    [2, 1],
  ])(
    'gives hashFiles with a concurrency of %i the same digest, from %i workers',
    async (concurrency, workers) => {
      const { value } = await hashFiles('BLAKE3', [file], { concurrency }).next();
      expect(value.digest.hex).toBe(B3SUM);
      expect(runTask).toHaveBeenCalledTimes(workers);
    },
  );

  it('is hashed again by hashFile if it shrinks meanwhile', async () => {
    const digest = await hashFile('BLAKE3', file, { onProgress: () => truncateSync(file, MESSAGE.length) });
    expect(digest.hex).toBe(noble(MESSAGE));
  });

  it('is an error if it shrinks below the range meanwhile', async () => {
    const options = { size: 2 ** 27, onProgress: () => truncateSync(file, MESSAGE.length) };
    await expect(hashFile('BLAKE3', file, options)).rejects.toEqual(failsWith('ERR_INVALID_ARGUMENT'));
  });
});
