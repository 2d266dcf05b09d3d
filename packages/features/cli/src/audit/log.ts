// How an audited thread reports to the `audit` command. All threads share one folder, which holds:
// - a log for each thread, which is updated during each call, so that a killed process loses nothing;
// - an empty file for each process that was started, so that the audit can wait for one that has no log yet;
// - an empty file for each gap, which is a reason why some calls may be missing from the logs;
// - a marker file, which a thread deletes to report a gap if it cannot create the gap's file. Deleting works even
//   when the disk is full or the process has run out of file descriptors.
// If deleting fails too, the thread sends a signal to the `audit` command, which needs no access to files at all.
import type { Status } from '@digestry/spi';
import fs from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { Obstacle } from '@digestry/node-crypto/host';

// The functions are captured before the audited program can mock them.
const { closeSync, fchmodSync, openSync, unlinkSync, writeSync } = fs;
const kill = process.kill.bind(process);

export const FOLDER_VARIABLE = 'DIGESTRY_AUDIT';
export const PID_VARIABLE = 'DIGESTRY_AUDIT_PID';
/** A file in the log folder. A thread can delete it to report that some calls were not recorded. */
export const MARKER_FILE = 'intact';

/**
 * The signal that tells the `audit` command that some calls were not recorded. If that command has exited and its
 * process id was reused, an unrelated process gets the signal. That is harmless: SIGURG is ignored by default.
 */
export const GAP_SIGNAL = 'SIGURG';

/** Each line of a log starts with a call count, padded to this width. A {@link Site} in JSON follows. */
export const COUNT_WIDTH = 16;

/** A reason why some calls might be missing from the logs. */
export type Gap = Obstacle | 'recorder-failed' | 'nested-audit';
export type Via = 'node:crypto' | 'crypto.subtle' | 'signature' | 'digestry';

/**
 * A call site and the algorithm that it uses. The algorithm's full name is `prefix` followed by `name`, such as
 * `HMAC-` followed by `sha256`.
 */
export interface Site {
  readonly via: Via;
  readonly prefix: string;
  readonly name: string;
  /**
   * The algorithm's security rating, which is logged only for calls to Digestry's own API. Such a call might use an
   * algorithm that the audited program defined, whose rating the `audit` command could not look up afterwards.
   */
  readonly status?: Status;
  /** This is present only if the call passed `usedForSecurity: false`. */
  readonly usedForSecurity?: false;
  /** True if only a synchronous provider can serve the call. */
  readonly isSync?: boolean;
  /** True if OpenSSL was in FIPS mode, and refuses the algorithm. */
  readonly refusedByFips?: boolean;
  readonly file?: string;
  readonly line?: number;
  readonly package?: string;
}

export const gapFile = (folder: string, gap: Gap, code = ''): string => join(folder, `gap.${gap}.${code}`);

export const startFile = (folder: string, pid: number | ''): string => join(folder, `started.${pid}`);

export function errorCode(error: unknown): string {
  const { code } = Object(error);
  return typeof code === 'string' && /^\w+$/.test(code) ? code : '';
}

/** Runs an action, and returns whether it succeeded. */
function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Tells the `audit` command that a child process has started. This throws if it cannot write. */
export function reportStart(folder: string, pid: number): void {
  closeSync(openSync(startFile(folder, pid), 'a'));
}

/** Tells the `audit` command, whose process id is `auditPid`, that its report is incomplete. This never throws. */
export function reportGap(folder: string, auditPid: number, gap: Gap, cause?: unknown): void {
  if (succeeds(() => closeSync(openSync(gapFile(folder, gap, errorCode(cause)), 'a')))) return;
  if (succeeds(() => unlinkSync(join(folder, MARKER_FILE)))) return;
  if (auditPid > 0) succeeds(() => kill(auditPid, GAP_SIGNAL));
}

/**
 * Creates this thread's log file, and returns a function that adds one call to the log. A failed write throws, both
 * here and in the returned function. The file is reopened for each call, because the audited program could close a
 * descriptor that stayed open and reuse its number. The log would then be written into one of the program's files.
 */
export function createLog(folder: string): (site: Site) => void {
  const path = join(folder, `log.${process.pid}.${threadId}.${process.hrtime.bigint()}`);
  const useFile = (flags: string, action: (descriptor: number) => void): void => {
    const descriptor = openSync(path, flags);
    try {
      action(descriptor);
    } finally {
      closeSync(descriptor);
    }
  };
  // The log must stay writable if the process changes its user.
  useFile('wx', (descriptor) => fchmodSync(descriptor, 0o666));
  const lines = new Map<string, { position: number; count: number }>();
  let end = 0;
  return (site) => {
    const json = JSON.stringify(site);
    const known = lines.get(json);
    const line = known ?? { position: end, count: 0 };
    const bytes = Buffer.from(String(++line.count).padStart(COUNT_WIDTH) + (known ? '' : `${json}\n`));
    useFile('r+', (descriptor) => {
      if (writeSync(descriptor, bytes, 0, bytes.length, line.position) < bytes.length)
        throw Object.assign(new Error('The log was written only in part.'), { code: 'ENOSPC' });
    });
    if (known) return;
    lines.set(json, line);
    end += bytes.length;
  };
}
