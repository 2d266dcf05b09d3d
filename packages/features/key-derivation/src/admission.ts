// Decides when an async KDF call is allowed to start. There are two queues, each with its own memory budget: one for
// ordinary calls, such as a login's password hash, and one for more expensive calls. If there are several threads,
// expensive calls never occupy all of them, so a login need not wait for an expensive call.
import { Semaphore } from '@digestry/base';
import type { Cost } from './limits';

export const MAX_THREADS = 4;
const MEMORY_BUDGET = 260 * 1024 * 1024;
/**
 * The highest cost of an ordinary KDF call. A call that costs more waits in the separate queue for expensive calls. The
 * default password hashes of `hashPassword`, Django, Werkzeug and PHP are all ordinary.
 */
const MAX_ORDINARY_COST: Cost = { memoryBytes: MEMORY_BUDGET / 2, work: 8 };

type RunWhenAdmitted = <Result>(
  cost: Cost,
  signal: AbortSignal | undefined,
  task: () => Promise<Result>,
) => Promise<Result>;

/**
 * Returns the size of libuv's thread pool. As in libuv, a non-numeric setting means 1 and a negative one means the
 * maximum.
 */
function libuvThreads(): number {
  try {
    const size = parseInt(globalThis.process.env.UV_THREADPOOL_SIZE ?? '4', 10) || 1;
    return size < 0 ? Infinity : size;
  } catch {
    // A browser has no environment variables, and Deno may forbid reading them. Use libuv's default.
    return 4;
  }
}

function createKdfScheduler(): RunWhenAdmitted {
  // One of libuv's threads stays free for the file system and DNS.
  const threadCount = Math.max(1, Math.min(MAX_THREADS, libuvThreads() - 1));
  const threads = new Semaphore(threadCount);
  const ordinaryMemory = new Semaphore(MEMORY_BUDGET);
  const expensiveMemory = new Semaphore(MEMORY_BUDGET);
  // Each expensive call reserves at least this much of the memory budget, even if it needs less. With 3 threads, for
  // example, each reserves half. At most two then run at once, which leaves a thread for ordinary calls.
  const minExpensiveCallBytes = Math.floor(MEMORY_BUDGET / Math.max(1, threadCount - 1));
  return ({ memoryBytes, work }, signal, task) => {
    const runOnFreeThread = (): ReturnType<typeof task> => threads.run(task, signal);
    return memoryBytes <= MAX_ORDINARY_COST.memoryBytes && work <= MAX_ORDINARY_COST.work
      ? ordinaryMemory.run(runOnFreeThread, signal, memoryBytes)
      : expensiveMemory.run(runOnFreeThread, signal, Math.max(memoryBytes, minExpensiveCallBytes));
  };
}

const schedulers = new Map<string, RunWhenAdmitted>();

function schedulerFor(name: string): RunWhenAdmitted {
  // A scheduler is created on first use, because a program may set UV_THREADPOOL_SIZE after importing this module.
  if (!schedulers.has(name)) schedulers.set(name, createKdfScheduler());
  return schedulers.get(name)!;
}

/** Runs `task` once a thread and enough memory are free. */
export const whenAdmitted: RunWhenAdmitted = (cost, signal, task) => schedulerFor('')(cost, signal, task);

/**
 * Like {@link whenAdmitted}, for a task that might itself await another KDF, as a user's wrapper does. If it held a
 * slot of the shared queue, a few such tasks could hold them all and deadlock. So it waits for its turn there, but
 * while it runs, it counts only against the same limits for the service that `serviceId` names.
 */
export function whenAdmittedIfNesting(serviceId: string): RunWhenAdmitted {
  return (cost, signal, task) =>
    schedulerFor(serviceId)(cost, signal, () => whenAdmitted(cost, signal, async () => {}).then(task));
}
