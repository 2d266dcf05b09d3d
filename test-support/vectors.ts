import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = process.env.DIGESTRY_VECTORS ?? join(__dirname, '../../shared/vectors');

/**
 * A `describe` that is skipped when the public test vectors, which are not in the repository, are missing.
 */
export const describeWithVectors = existsSync(FOLDER) ? describe : describe.skip;

export const readVectors = (file) => readFileSync(join(FOLDER, file), 'utf8');

export const casesOf = (file) => JSON.parse(readVectors(file)).cases;

/**
 * Parses a NIST response (.rsp) file. Each record also includes the `[name = value]` headers that precede it.
 */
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

/** Returns the message of a NIST record. NIST writes the empty message as `Len = 0` with `Msg = 00`. */
export const messageOf = ({ Len, Msg }) => Buffer.from(Len === '0' ? '' : Msg, 'hex');
