// Loads the package in a realm that has the language's own globals and nothing else.
const { readFileSync } = require('node:fs');
const { dirname, resolve } = require('node:path');
const vm = require('node:vm');

const context = vm.createContext({});
const modules = new Map();

function load(path) {
  if (!modules.has(path)) {
    const exports = modules.set(path, {}).get(path);
    const run = vm.compileFunction(readFileSync(path, 'utf8'), ['exports', 'require'], {
      parsingContext: context,
    });
    run(exports, (name) => load(resolve(dirname(path), name)));
  }
  return modules.get(path);
}

const { hash, registry } = load(require.resolve('digestry'));
for (const { name } of registry.algorithms()) {
  const text = 'é'.repeat(500);
  if (!hash(name, text).matches(require('digestry').hash(name, text).toString('base64')))
    throw new Error(name);
}
console.log(hash('SHA-256', 'abc').hex);
