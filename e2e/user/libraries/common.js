import { createHash, randomBytes } from 'node:crypto';
import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

export const md5 = (bytes) => createHash('md5').update(bytes).digest('hex');
export const CHUNKS = Array.from({ length: 10 }, () => randomBytes(20_000));
export const ALL = Buffer.concat(CHUNKS);
export const REFUSED = { name: 'DigestryError' };

export function slowWriter() {
  const seen = [];
  const write = (chunk, _, done) => void sleep(1).then(() => done(void seen.push(chunk)));
  return Object.assign(new Writable({ write }), { bytes: () => Buffer.concat(seen) });
}

/** readable-stream 2 closes before it tells of its error. */
export const closedBy = (error) => (error ? /disk|Premature close/ : /Premature close|destroyed/);
