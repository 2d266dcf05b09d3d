// A TypeDoc plugin that gives each linked source file a page, with highlighting and the site's menu. TypeDoc would
// otherwise copy the file, and a browser would show it bare or download it.
import { readFileSync } from 'node:fs';
import { extname, relative } from 'node:path';
import { DocumentReflection } from 'typedoc';

const IMAGES = ['.png', '.svg'];
const LANGUAGES = { '.js': 'js', '.ts': 'ts', '.json': 'json' };

/** Call this after conversion. The pages become children of `parent`. */
export function addSourcePages(project, parent) {
  for (const path of project.files.getMediaPaths().filter((one) => !IMAGES.includes(extname(one)))) {
    const name = relative('.', path).replace(/^examples./, '');
    const code = `\`\`\`\`${LANGUAGES[extname(path)] ?? 'text'}\n${readFileSync(path, 'utf8')}\`\`\`\``;
    const content = [
      { kind: 'text', text: `# ${name}\n\n` },
      { kind: 'code', text: code },
    ];
    const page = new DocumentReflection(name, parent, content, {});
    project.registerReflection(page, undefined, path);
    parent.addChild(page);
  }
}
