// Tests Digestry with third-party stream and HTTP libraries, and in unusual host environments.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outcomeInChromium } from './chromium.js';
import { PROJECT, testInEachNode } from './project.js';
import { runSuite } from './suite.js';
import { answer, EXPECTED } from './user/libraries/http-server.js';

for (const suite of ['sources', 'sharing', 'sinks', 'http', 'hosts'])
  testInEachNode(`the suite libraries/${suite}.js passes`, (node, context) =>
    runSuite(context, node, [`libraries/${suite}.js`]),
  );

test('the HTTP cases have the expected results in Chromium', async () => {
  const contents = `import { httpOutcomes } from './libraries/http-cases.js';
    globalThis.outcome = httpOutcomes(location.origin, globalThis);`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  assert.deepEqual(await outcomeInChromium(() => text, {}, answer), EXPECTED);
});
