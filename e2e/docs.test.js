// Runs the code samples in the manual and in doc comments. All TypeScript blocks of a page form one program,
// in which `expression; // => value` is an assertion. In a console block, each `$ command` must print the
// lines below it. A block with a file name after its language is written to that file for the commands that follow.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { missing } from '../test-support/softhsm.js';
import { attempt, PROJECT, ROOT, run } from './project.js';

const tracked = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: ROOT }).split(
  '\n',
);
const filesLike = (pattern) => tracked.filter((file) => pattern.test(file) && existsSync(join(ROOT, file)));
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1]);

const pages = filesLike(/\.md$/).filter((file) => !file.startsWith('api/'));
const programs = [
  ...pages.map((page) => [page, blocksOf(read(page), 'ts').join('\n')]),
  ...filesLike(/\/src\/.*\.ts$/).flatMap((file) =>
    blocksOf(read(file).replace(/^ *\* ?/gm, ''), 'ts').map((code, i) => [`${file}-${i}`, code]),
  ),
].filter(([, code]) => code);

const folder = join(PROJECT, 'samples');
const fileOf = (name) => join(folder, `${name.replace(/\W/g, '-')}.ts`);
const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  types: ['node'],
  experimentalDecorators: true,
  outDir: 'out',
  rootDir: '.',
};
mkdirSync(folder);
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
for (const [name, code] of programs) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1check<unknown>($2, $3);');
  writeFileSync(
    fileOf(name),
    `import { deepStrictEqual } from 'node:assert';\nconst check = <T>(a: T, b: T) => deepStrictEqual(a, b);\n${checked}`,
  );
}

test('the samples compile', () => run('tsc', ['-p', folder]));

for (const [name] of programs) {
  test(`the samples of ${name} run`, () => {
    const cwd = fileOf(name).replace('.ts', '');
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'abc.txt'), 'abc');
    run('node', [join(folder, 'out', `${basename(cwd)}.js`)], { cwd });
  });
}

/** The manual shows the working folder as `/app` with its own `node_modules`, and the process id in a warning as 1234. */
function outputOf(command, cwd) {
  return attempt('bash', ['-c', `{ ${command}; } 2>&1`], { cwd })
    .stdout.replaceAll(realpathSync(cwd), '/app')
    .replaceAll('../../node_modules/', './node_modules/')
    .replace(/^\(node:\d+\)/gm, '(node:1234)');
}

for (const page of pages) {
  if (blocksOf(read(page), 'console').length === 0) continue;
  test(`the commands of ${page} print what it shows`, { skip: page === 'docs/hsm.md' && missing }, () => {
    // Each command has a shell of its own, so changes to variables are repeated before it.
    let variables = '';
    const cwd = `${fileOf(page)}-shell`;
    mkdirSync(cwd);
    for (const [, language, file, text] of read(page).matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```/gm)) {
      if (file) writeFileSync(join(cwd, file), text);
      if (language !== 'console') continue;
      for (const step of text.split(/^\$ /m).slice(1)) {
        const [command, ...output] = step.split('\n');
        assert.equal(outputOf(variables + command, cwd), output.join('\n'));
        if (/^(export|unset) /.test(command)) variables += `${command}; `;
      }
    }
  });
}

test('every relative link points to a file, both in the repository and in the installed package', () => {
  for (const page of pages) {
    for (const [, target] of read(page).matchAll(/]\((?!https?:|#)([^)#]+)/g)) {
      const installed = join(PROJECT, 'node_modules/digestry');
      for (const root of existsSync(join(installed, page)) ? [ROOT, installed] : [ROOT])
        assert.ok(existsSync(join(root, dirname(page), target)), `${page} links to ${target} in ${root}`);
    }
  }
});

test('the README links to every page of the manual', () => {
  for (const page of readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'))) {
    assert.ok(read('README.md').includes(`(docs/${page})`), page);
  }
});
