// A build plugin. It replaces each module of packages/digestry/src/deferred with stand-ins for its providers, and turns
// the module's code into a function that runs on first use. The run-time half is in stand-ins.ts.
import { join } from 'node:path';
import { Rolldown } from 'tsdown';

const ROOT = join(import.meta.dirname, '..');

/** These packages are loaded in any case, so the deferred code imports them, and has no copy of its own. */
const SHARED_PACKAGES = ['base', 'codec', 'spi', 'provider-shared'].map((name) => `@digestry/${name}`);

/** Maps each deferred module to the modules that were bundled into it, whose licences the output must carry. */
export const bundledInto = new Map();

async function bundle(input, external = []) {
  const { output } = await Rolldown.build({
    input,
    external,
    tsconfig: join(ROOT, 'tsconfig.json'),
    transform: { target: 'es2022' },
    onLog(_, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
    },
    output: { format: 'esm', comments: false },
    write: false,
  });
  return output[0];
}

async function evaluate(file) {
  const { code } = await bundle(file);
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

async function defer(id) {
  const [file] = id.split('?');
  const { providers, derivedNamesContain } = await evaluate(file);
  const { outline } = await evaluate(join(ROOT, 'packages/digestry/src/stand-ins.ts'));
  const { code, moduleIds } = await bundle(file, SHARED_PACKAGES);
  bundledInto.set(id, moduleIds);
  // A bundle consists of its imports, its other statements, and one list of exports.
  const { body } = this.parse(code);
  const start = body.findLast(({ type }) => type === 'ImportDeclaration').end;
  const end = body.find(({ type }) => type === 'ExportNamedDeclaration').start;
  return {
    moduleType: 'js',
    code: `import { standInsFor } from "../stand-ins";
      ${code.slice(0, start)}
      function load() { ${code.slice(start, end)} return providers; }
      export const providers = standInsFor(${JSON.stringify(outline(providers))}, "${derivedNamesContain}", load);`,
  };
}

export const deferProviders = {
  name: 'defer-providers',
  load: { filter: { id: /digestry[\\/]src[\\/]deferred[\\/]\w+\.ts(\?.*)?$/ }, handler: defer },
};
