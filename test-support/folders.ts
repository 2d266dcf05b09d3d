import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const made = [];
afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true })));

/** A scratch folder with these files. With `latin1`, each character of a name is a byte. */
export function folderWith(files, encoding = 'utf8') {
  const folder = mkdtempSync(join(tmpdir(), 'digestry-'));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(Buffer.from(dirname(join(folder, name)), encoding), { recursive: true });
    writeFileSync(Buffer.from(join(folder, name), encoding), content);
  }
  return folder;
}
