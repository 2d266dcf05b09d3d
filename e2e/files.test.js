import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PROJECT, run } from './project.js';

for (const loader of ['import', 'require']) {
  test(`threads work by ${loader}, survive deaths and aborts, and let the process end`, () => {
    const cwd = mkdtempSync(join(PROJECT, 'threads-'));
    assert.equal(run('node', ['../threads/suite.js', loader], { cwd }), 'free\n');
    rmSync(cwd, { recursive: true });
  });
}

test('the upload server keeps a good upload and nothing of a bad or a cut one', () =>
  run('node', ['uploads.js']));
