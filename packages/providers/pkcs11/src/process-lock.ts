// A lock among the threads of one process. PKCS#11 leaves calls during C_Initialize undefined, and SoftHSM then fails
// even with CKF_OS_LOCKING_OK. Threads need not share any memory, so the lock is a temporary folder.
import { hostModule } from '@digestry/provider-shared';

const POLL_MS = 2;
/** After this time, the lock's holder is taken to be a thread that was terminated. */
const MAX_WAIT_MS = 10_000;

/** Runs `work` while no other thread does. If no temporary folder can be made, it runs `work` without the lock. */
export function withProcessLock<Result>(work: () => Result): Result {
  const fs = hostModule('node:fs')!;
  const path = hostModule('node:path')!.join(
    hostModule('node:os')!.tmpdir(),
    `digestry-pkcs11-${process.pid}.lock`,
  );
  for (let waited = 0; waited < MAX_WAIT_MS; waited += POLL_MS) {
    try {
      fs.mkdirSync(path);
      break;
    } catch (error) {
      if (Object(error).code !== 'EEXIST') return work();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
  }
  try {
    return work();
  } finally {
    try {
      fs.rmdirSync(path);
    } catch {
      // A thread that stopped waiting has removed it.
    }
  }
}
