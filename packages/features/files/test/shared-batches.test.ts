import { hashFiles } from 'digestry/node';
import { runTask } from '@digestry/workers';
import { createHash } from 'node:crypto';
import { folderWith } from 'test-support/folders';
import { runHashTask } from '../src/threads/tasks';

// The worker's side of each task runs on this thread.
jest.mock('@digestry/workers', () => ({
  ...jest.requireActual('@digestry/workers'),
  freeThreads: () => 0,
  mayStartWorker: () => true,
  runTask: jest.fn(),
}));

const contents = Array.from({ length: 97 }, (_, i) => 'x'.repeat(i));
const folder = folderWith(Object.fromEntries(contents.entries()));
const cases = [
  ...contents.map((text, i) => [`${folder}/${i}`, createHash('sha1').update(text).digest('hex')]),
  [`${folder}/none`, 'ENOENT'],
  [`${folder}/1\0${folder}/2`, 'ERR_INVALID_ARG_VALUE'],
  [folder, 'EISDIR'],
];
const many = Array(35).fill(cases).flat();
const paths = many.map(([path]) => path);
const expected = many.map(([, outcome]) => outcome);

async function outcomes(options = {}) {
  const list = [];
  for await (const { digest, error } of hashFiles('SHA-1', paths, { concurrency: 3, ...options }))
    list.push(error?.code ?? digest.hex);
  return list;
}

/** Joins the batch after the calling thread has claimed some of its files. */
async function lateWorker(task) {
  await new Promise((resolve) => setTimeout(resolve, 2));
  return runHashTask(task);
}

const useWorker = (worker) => runTask.mockReset().mockImplementation(worker);
afterEach(() => jest.restoreAllMocks());

it.each([
  ['claims every file', runHashTask],
  ['joins late', lateWorker],
  ['never starts', () => new Promise(() => {})],
  ['dies after it has claimed files', async ({ nextIndex }) => void Atomics.add(nextIndex, 0, 10)],
])('gives each path its own outcome with a worker that %s', async (_, worker) => {
  useWorker(worker);
  expect(await outcomes()).toEqual(expected);
  expect(runTask).toHaveBeenCalled();
});

it('counts each byte once', async () => {
  useWorker(lateWorker);
  const onProgress = jest.fn();
  await outcomes({ onProgress });
  expect(onProgress).toHaveBeenLastCalledWith(35 * contents.join('').length, undefined);
});

it('caches the digests that a worker computed', async () => {
  jest.spyOn(Date, 'now').mockImplementation(() => performance.timeOrigin + performance.now() + 60_000);
  useWorker((task) => {
    // Skipping one file makes the worker's results start in the middle of the batch.
    Atomics.add(task.nextIndex, 0, 1);
    return runHashTask(task);
  });
  const cache = { get: () => undefined, set: jest.fn() };
  await outcomes({ cache });
  expect(runTask).toHaveBeenCalled();
  // An empty file is never cached.
  expect(cache.set).toHaveBeenCalledTimes(35 * (contents.length - 1));
});
