// Decides whether this process can start a worker safely. If it cannot, the calling thread does all of the work.
import { hostModule, isBuildingSnapshot } from '@digestry/base';
import { POOL_MARK } from './worker-side';

/**
 * True if the process has a limit on its address space (`ulimit -v`), in which case no workers are started. Each
 * worker reserves over 500 MB of address space, and V8 aborts the whole process if the reservation fails. Checking
 * the free space would not be enough, since a WebAssembly memory might reserve 10 GB at any time.
 */
function hasAddressSpaceLimit(): boolean {
  try {
    const limits = hostModule('node:fs')?.readFileSync('/proc/self/limits', 'latin1') ?? '';
    return /^Max address space +\d/m.test(limits);
  } catch {
    // Only Linux has this file.
    return false;
  }
}

/**
 * True if this process can safely start a worker thread. The answer is not cached, because a Node start-up
 * snapshot would carry the cached answer into another process.
 */
export function mayStartWorker(): boolean {
  const threads = hostModule('node:worker_threads');
  // A pool's thread runs the preloads in NODE_OPTIONS, and so does any thread that it starts, such as the one for module
  // hooks. If they could start workers, a preload that hashes a password would start them without end.
  if (!threads || threads.getEnvironmentData?.(POOL_MARK)) return false;
  // Workers are not used under Node's permission model. They do not inherit its restrictions, so they could read
  // files that the calling thread is forbidden to read.
  return globalThis.process.permission === undefined && !isBuildingSnapshot() && !hasAddressSpaceLimit();
}
