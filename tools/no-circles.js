// No file may lead back to itself through its imports. The usual plugins overlook imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

const fileOf = (importer, source) => `${resolve(dirname(importer), source)}.ts`;

function importsOf(file) {
  const sources = [...readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g)];
  return sources.map(([, source]) => fileOf(file, source)).filter(existsSync);
}

/** The files on a way from one file to another, if there is one. */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from) || !existsSync(from)) return undefined;
  seen.add(from);
  const rest = importsOf(from)
    .map((next) => wayBetween(next, to, seen))
    .find(Boolean);
  return rest && [from, ...rest];
}

export const noCircles = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration'(node) {
      const { filename } = context;
      const way =
        node.source?.value.startsWith('.') && wayBetween(fileOf(filename, node.source.value), filename);
      if (way)
        context.report({
          node,
          message: `This import leads back here: ${way.map((file) => relative(dirname(filename), file)).join(' → ')}.`,
        });
    },
  }),
};
