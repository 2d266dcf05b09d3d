import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = process.env.DIGESTRY_VECTORS ?? join(__dirname, '../../shared/vectors');

/** The public vector sets are not part of the repository. Their tests are skipped where they are absent. */
export const describeWithVectors = existsSync(FOLDER) ? describe : describe.skip;

export const readVectors = (file) => readFileSync(join(FOLDER, file), 'utf8');

/** The records of a NIST response file. Each one also has the `[name = value]` headers in force. */
export function readRecords(file) {
  const headers = {};
  const records = [];
  for (const paragraph of readVectors(file).split(/\r?\n\s*\n/)) {
    for (const [, name, value] of paragraph.matchAll(/^\[(.+?) *= *(\w+)]/gm)) headers[name] = value;
    const fields = [...paragraph.matchAll(/^(\w+) = (\w*)/gm)].map((match) => match.slice(1));
    if (fields.length > 0) records.push({ ...headers, ...Object.fromEntries(fields) });
  }
  if (records.length === 0) throw new Error(`${file} has no records`);
  return records;
}

export const messageOf = ({ Len, Msg }) => Buffer.from(Len === '0' ? '' : Msg, 'hex');
