import type { Job } from '@digestry/node/internal';
import type { Route } from '@digestry/registry/internal';
import type { StreamSource } from '@digestry/streams';
import { createReadStream, fstatSync } from 'node:fs';
import { isTerminal } from './output';

let hasBeenRead = false;

/** A second `-` is empty, as in coreutils. */
export function standardInput(): StreamSource {
  if (hasBeenRead) return [];
  hasBeenRead = true;
  const stats = fstatSync(0);
  if (stats.isFIFO() || stats.isSocket() || isTerminal(0)) return process.stdin;
  // For a folder or a block device, process.stdin would pretend to be empty.
  return createReadStream('', { fd: 0, autoClose: false, highWaterMark: 1024 * 1024 });
}

export function jobFor(file: string, routes: readonly Route[]): Job<string> {
  return file === '-' ? { tag: file, source: standardInput, routes } : { tag: file, path: file, routes };
}
