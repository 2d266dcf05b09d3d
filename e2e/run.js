// Packs the package, installs it in a folder outside the checkout, and runs the tests there.
// An optional argument selects the test files whose names match it, as a regular expression.
// `--no-build` packs dist/ as it is, for a caller that has just built it.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';

const {
  values: flags,
  positionals: [selection = ''],
} = parseArgs({ options: { 'no-build': { type: 'boolean' } }, allowPositionals: true });

const root = dirname(import.meta.dirname);
const scratch = mkdtempSync(join(tmpdir(), 'digestry-'));
const project = join(scratch, 'user');
mkdirSync(project);
const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' });

/**
 * Symlinks the dependencies of a workspace folder into the project, so that they have the lock file's
 * versions.
 */
function linkDependencies(folder) {
  const { dependencies, devDependencies } = JSON.parse(
    readFileSync(join(root, folder, 'package.json'), 'utf8'),
  );
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(root, folder, 'node_modules', name), link);
  }
}

try {
  const packed = npm(
    root,
    'pack',
    '--pack-destination',
    project,
    ...(flags['no-build'] ? ['--ignore-scripts'] : []),
  );
  const tarball = join(project, packed.trim().split('\n').at(-1));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  npm(project, 'install', '--no-audit', '--prefer-offline', tarball);
  // Keep a copy with only Digestry and its own dependencies, for the tests of missing peer dependencies.
  cpSync(join(project, 'node_modules'), join(scratch, 'bare/node_modules'), {
    recursive: true,
    verbatimSymlinks: true,
  });
  ['e2e', 'examples'].forEach(linkDependencies);
  const filter = (path) => !/node_modules|[\\/]dist$/.test(path.slice(root.length));
  cpSync(join(root, 'e2e/user'), project, { recursive: true });
  cpSync(join(root, 'examples'), join(project, 'examples'), { recursive: true, filter });

  const tests = readdirSync(import.meta.dirname).filter(
    (file) => file.endsWith('.test.js') && new RegExp(selection).test(file),
  );
  process.exitCode =
    spawnSync(process.execPath, ['--test', '--test-concurrency=2', '--test-reporter=spec', ...tests], {
      cwd: import.meta.dirname,
      env: { ...process.env, USER_PROJECT: project, USER_TARBALL: tarball },
      stdio: 'inherit',
    }).status ?? 1;
} finally {
  if (process.env.KEEP) console.log(project);
  else rmSync(scratch, { recursive: true });
}
