// A pool of worker threads. Workers are only an optimisation: if a task cannot run on one, the caller runs it itself.
import { hostModule, onAbort, Semaphore } from '@digestry/base';
import type { MessagePort, Worker } from 'node:worker_threads';
import { mayStartWorker } from './may-start';
import { POOL_MARK, type Reply, type Request } from './worker-side';

const IDLE_TIMEOUT_MS = 2000;

/** What the pool's threads run: a CommonJS file, or its source text. Either must call `serveTasks`. */
export type WorkerScript = { readonly file: string } | { readonly source: string };

export interface TaskOptions {
  /** Aborting terminates the thread of this task, and leaves other tasks running. */
  readonly signal?: AbortSignal;
  /** The ports and buffers in the task that are moved to the worker. */
  readonly transferList?: (MessagePort | ArrayBuffer)[];
}

function createWorker(script: WorkerScript): Worker {
  const threads = hostModule('node:worker_threads')!;
  // The new thread copies the environment data, and passes it on to its own threads. `mayStartWorker` reads it there.
  threads.setEnvironmentData?.(POOL_MARK, true);
  try {
    return new threads.Worker('file' in script ? script.file : script.source, {
      eval: 'source' in script,
      workerData: POOL_MARK,
      // By default, each thread would accumulate 48 MB of garbage before collecting it.
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
      // Inherited flags such as --input-type would stop a worker from starting.
      execArgv: [],
    });
  } finally {
    threads.setEnvironmentData?.(POOL_MARK, undefined);
  }
}

export class WorkerPool {
  /** The number of tasks that are running or waiting for a thread. */
  unfinishedTasks = 0;
  readonly #findScript: () => WorkerScript | undefined;
  readonly #queue: Semaphore;
  /** The threads that have no task, each with the timer that will end it. */
  readonly #idleWorkers = new Map<Worker, NodeJS.Timeout>();
  #lastTaskId = 0;

  /**
   * `findScript` is called whenever a thread is about to start, and returns the script that the thread will run. If
   * `findScript` returns `undefined`, as in a bundled application that lacks the script, no thread starts.
   */
  constructor(findScript: () => WorkerScript | undefined, maxThreads: number) {
    this.#findScript = findScript;
    this.#queue = new Semaphore(maxThreads);
  }

  /** Resolves to `undefined` if no thread can be started, or if the task fails or is aborted. */
  async run<Result>(task: object, options: TaskOptions = {}): Promise<Result | undefined> {
    this.unfinishedTasks++;
    try {
      return await this.#queue.run(async () => this.#runNow<Result>(task, options), options.signal);
    } catch {
      return undefined;
    } finally {
      this.unfinishedTasks--;
    }
  }

  /** Starts a thread ahead of the first task, so that it boots while the caller prepares the work. */
  warmUp(): void {
    const worker = this.#idleWorkers.size === 0 ? this.#startWorker() : undefined;
    if (worker) this.#addToIdle(worker);
  }

  #startWorker(): Worker | undefined {
    try {
      const script = mayStartWorker() ? this.#findScript() : undefined;
      if (!script) return undefined;
      const worker = createWorker(script);
      // The empty 'error' listener stops a worker's error from crashing the process. Nothing more is needed, because
      // an 'exit' event always follows, and the task's own 'exit' listener resolves its promise.
      return worker.on('error', () => {}).on('exit', () => this.#removeFromIdle(worker));
    } catch {
      return undefined;
    }
  }

  /** Removes a thread from the idle list, and cancels the timer that would terminate it. */
  #removeFromIdle(worker: Worker): Worker {
    clearTimeout(this.#idleWorkers.get(worker));
    this.#idleWorkers.delete(worker);
    return worker;
  }

  /**
   * Puts a thread on the idle list, and starts a timer that terminates the thread unless it is reused first. The thread
   * and the timer are unref'd, so that they do not keep the process alive.
   */
  #addToIdle(worker: Worker): void {
    worker.unref();
    const timer = setTimeout(() => void this.#removeFromIdle(worker).terminate(), IDLE_TIMEOUT_MS);
    timer.unref?.();
    this.#idleWorkers.set(worker, timer);
  }

  #runNow<Result>(
    task: object,
    { signal, transferList }: TaskOptions,
  ): Promise<Result | undefined> | undefined {
    // Reuse the most recently used thread, so that surplus threads stay idle long enough to be terminated.
    const idle = [...this.#idleWorkers.keys()].at(-1);
    const worker = idle ? this.#removeFromIdle(idle) : this.#startWorker();
    if (!worker) return undefined;
    const request: Request<object> = { digestryTaskId: ++this.#lastTaskId, task };
    return new Promise((resolve) => {
      const stopListening = signal && onAbort(signal, () => void worker.terminate());
      const finish = (result: Result | undefined, { isAlive }: { isAlive: boolean }): void => {
        stopListening?.();
        worker.off('message', onMessage).off('exit', onExit);
        if (isAlive && !signal?.aborted) this.#addToIdle(worker);
        resolve(result);
      };
      const onMessage = (reply: Reply<Result> | null | undefined): void => {
        if (reply?.digestryTaskId === request.digestryTaskId) finish(reply.result, { isAlive: true });
      };
      const onExit = (): void => finish(undefined, { isAlive: false });
      worker.on('message', onMessage).on('exit', onExit).ref();
      try {
        worker.postMessage(request, transferList);
      } catch {
        // The task holds a value that cannot be sent, such as a function.
        finish(undefined, { isAlive: true });
      }
    });
  }
}
