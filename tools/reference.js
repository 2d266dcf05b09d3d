// Builds the reference. The pages of the manual are the README's links, and the modules are the package's
// import paths, so neither list needs upkeep here.
import { readdirSync, readFileSync } from 'node:fs';
import { Application, PageEvent, ReflectionKind } from 'typedoc';
import { addSourcePages } from './reference-examples.js';
import { groupByTopic } from './reference-topics.js';

const read = (file) => readFileSync(file, 'utf8');

/** `digestry` comes first, because TypeDoc documents a shared export in the first module that has it. */
const entryPoints = Object.values(JSON.parse(read('package.json')).exports)
  .filter((target) => target.import)
  .map((target) => target.import.replace('./dist/', 'packages/digestry/src/').replace(/\.js$/, '.ts'));

const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
const contents = read('README.md').split('## Manual')[1];
const position = (page) => contents.indexOf(`(docs/${page})`);
const projectDocuments = pages.sort((a, b) => position(a) - position(b)).map((page) => `docs/${page}`);

projectDocuments.push('examples/README.md');

const app = await Application.bootstrap({ entryPoints, projectDocuments });
groupByTopic(app);
// A page that is opened as a file may not load icons.svg, and a link to a folder does not open its index.html.
// TypeDoc's script puts the same icons into each page.
app.renderer.on(PageEvent.END, (page) => {
  page.contents = page.contents
    .replace(/(?<=<use href=")[^"#]*icons\.svg/g, '')
    .replaceAll('href="../#', 'href="../index.html#');
});
const project = await app.convert();
if (project) {
  // TypeDoc names a page after its file. Use the page's heading instead.
  for (const page of project.getReflectionsByKind(ReflectionKind.Document)) {
    page.name = /^# (.+)/.exec(page.content[0].text)?.[1] ?? page.name;
  }
  addSourcePages(project, project.documents.at(-1));
  app.validate(project);
  await app.generateOutputs(project);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
else console.log('Open docs/reference/index.html in a browser.');
