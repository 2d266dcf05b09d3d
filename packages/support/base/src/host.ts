// Safe access to APIs that only some runtimes have. The edge sandbox of Next.js defines such APIs but throws when
// they are called, so they are guarded with try/catch instead of feature detection.
import type * as AsyncHooks from 'node:async_hooks';
import type * as Buffers from 'node:buffer';
import type * as ChildProcess from 'node:child_process';
import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import type Modules from 'node:module';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Streams from 'node:stream';
import type * as Timers from 'node:timers';
import type * as Url from 'node:url';
import type * as Util from 'node:util';
import type * as V8 from 'node:v8';
import type * as Vm from 'node:vm';
import type * as WorkerThreads from 'node:worker_threads';

interface HostModules {
  'node:async_hooks': typeof AsyncHooks;
  'node:buffer': typeof Buffers;
  'node:child_process': typeof ChildProcess;
  'node:crypto': typeof Crypto;
  'node:fs': typeof Fs;
  'node:module': typeof Modules;
  'node:os': typeof Os;
  'node:path': typeof Path;
  'node:stream': typeof Streams;
  'node:timers': typeof Timers;
  'node:url': typeof Url;
  'node:util': typeof Util;
  'node:v8': typeof V8;
  'node:vm': typeof Vm;
  'node:worker_threads': typeof WorkerThreads;
}

/** Returns a built-in module of Node, or undefined if this runtime lacks it. */
export function hostModule<Name extends keyof HostModules>(name: Name): HostModules[Name] | undefined {
  try {
    return globalThis.process.getBuiltinModule(name as string) as HostModules[Name] | undefined;
  } catch {
    return undefined;
  }
}

/**
 * True while Node is building a start-up snapshot. Some features, such as WebAssembly, are missing during the
 * build but present when the snapshot runs.
 */
export function isBuildingSnapshot(): boolean {
  try {
    return Boolean(hostModule('node:v8')?.startupSnapshot.isBuildingSnapshot());
  } catch {
    // Runtimes other than Node implement only part of `node:v8`, so the call above can throw.
    return false;
  }
}

/**
 * Yields to the event loop, so that timers, I/O and user input can run. It waits for a message and not for a timer,
 * because a test's fake timers might never fire. Those of `node:test` and sinon replace even the functions of
 * `node:timers`, and may do so before Digestry is loaded.
 */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    try {
      // Node's own class comes first, because jsdom hides the global one, and tests replace it with timer-based stubs.
      const { port1, port2 } = new (hostModule('node:worker_threads')?.MessageChannel ?? MessageChannel)();
      Object.assign(port1, { onmessage: (): void => resolve(port1.close()) });
      port2.postMessage(0);
    } catch {
      // Some edge runtimes have no MessageChannel.
      if (typeof setTimeout === 'function') setTimeout(resolve, 0);
      else resolve();
    }
  });
}

/** `Symbol.dispose`. In runtimes that lack it, transpiled `using` blocks look for this registered symbol. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
