import { hashFile, hashFiles } from 'digestry/node';
import { runTask } from '@digestry/workers';
import { createHash } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { folderWith } from 'test-support/folders';
import { runHashTask } from '../src/threads/tasks';

// The worker's side of each task runs on this thread.
jest.mock('@digestry/workers', () => ({
  ...jest.requireActual('@digestry/workers'),
  freeThreads: () => 1,
  mayStartWorker: () => true,
  runTask: jest.fn(),
}));

const folder = folderWith({ large: '', short: 'x'.repeat(400_000) });
const zeros = Buffer.alloc(2 ** 27);
truncateSync(`${folder}/large`, zeros.length);
const hexOf = (algorithm, bytes) => createHash(algorithm).update(bytes).digest('hex');

describe.each([
  ['works', runHashTask],
  ['fails', async () => undefined],
])('with a worker that %s', (_, worker) => {
  beforeEach(() => void runTask.mockReset().mockImplementation(worker));

  it('hashFile returns several digests of a large file', async () => {
    const digests = await hashFile(['SHA-1', 'SHA-256'], `${folder}/large`);
    expect(digests.map(String)).toEqual([hexOf('sha1', zeros), hexOf('sha256', zeros)]);
    expect(runTask).toHaveBeenCalledTimes(1);
  });

  it('hashFiles returns the digest of every short file', async () => {
    const hexes = [];
    for await (const { digest } of hashFiles('SHA-1', Array(300).fill(`${folder}/short`), { concurrency: 2 }))
      hexes.push(digest.hex);
    expect(hexes).toEqual(Array(300).fill(hexOf('sha1', 'x'.repeat(400_000))));
    expect(runTask).toHaveBeenCalled();
  });
});
