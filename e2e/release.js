// Takes a release out of the repository's history, and sets it up beside today's packed package.
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, PROJECT, ROOT, run } from './project.js';

export function hasRelease(commit) {
  return attempt('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0;
}

/** Builds a release in `source` with today's tools, so it needs no network. Its API report stands in for its declarations. */
export function buildRelease(commit, source) {
  mkdirSync(source);
  run('git', ['archive', '--output', `${source}.tar`, commit], { cwd: ROOT });
  run('tar', ['-xf', `${source}.tar`], { cwd: source });
  // The release's test of its manual asks git for the list of files.
  run('git', ['init', '--quiet'], { cwd: source });
  for (const folder of ['node_modules', 'e2e/node_modules'])
    symlinkSync(join(ROOT, folder), join(source, folder));
  run(join(ROOT, 'node_modules/.bin/tsdown'), ['--no-dts', '--log-level', 'error'], { cwd: source });
}

/** Creates a project with the programs and examples of the release in `source`, in which today's package is installed. */
export function createUpgradedProject(source, project) {
  const modules = join(project, 'node_modules');
  cpSync(join(PROJECT, '../bare/node_modules'), modules, { recursive: true, verbatimSymlinks: true });
  for (const name of readdirSync(join(PROJECT, 'node_modules'))) {
    if (!existsSync(join(modules, name)))
      symlinkSync(join(PROJECT, 'node_modules', name), join(modules, name));
  }
  cpSync(join(PROJECT, 'package.json'), join(project, 'package.json'));
  cpSync(join(source, 'e2e/user'), project, { recursive: true });
  cpSync(join(source, 'examples'), join(project, 'examples'), { recursive: true });
  cpSync(join(PROJECT, 'release'), join(project, 'release'), { recursive: true });
  // The release is installed too, under another name, as a dependency's own copy would be.
  for (const name of ['package.json', 'dist'])
    cpSync(join(source, name), join(modules, 'digestry-release', name), { recursive: true });
}
