// A build plugin. It gives the list of built-ins its own copy of the providers that it imports, so that those land in the
// same output file. Each further file that Node loads costs about a millisecond.
import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

const OWNER = /built-ins\.ts$/;
const COPIED = /^packages[\\/](providers|digestry)[\\/]/;

// A copy's id is the file's path, then `?`, and then the name of its owner.
export const privateCopies = {
  name: 'private-copies',
  resolveId: {
    order: 'pre',
    async handler(source, importer = '') {
      const [file, owner = OWNER.test(file) && basename(file, '.ts')] = importer.split('?');
      if (!owner) return null;
      const resolved = await this.resolve(source, file);
      const [id] = resolved.id.split('?');
      return COPIED.test(relative(ROOT, id)) ? { ...resolved, id: `${id}?${owner}` } : resolved;
    },
  },
  load(id) {
    const [file, owner] = id.split('?');
    return owner ? { code: readFileSync(file, 'utf8'), moduleType: 'ts' } : null;
  },
};
