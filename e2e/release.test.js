// Checks that programs which were written against a release still compile and work with today's package.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { attempt, ENV, PROJECT, run, SHA256_ABC } from './project.js';
import { runSuite } from './suite.js';
import { typeChecksFor } from './release-types.js';
import { buildRelease, createUpgradedProject, hasRelease } from './release.js';
import { RELEASES } from './releases.js';

function checkRelease({ commit, tests, corrections, readsConfiguration }) {
  const source = join(PROJECT, `../release-${commit}`);
  const upgraded = join(PROJECT, `../upgraded-${commit}`);
  const inUpgraded = { cwd: upgraded };

  before(() => {
    buildRelease(commit, source);
    for (const { reason, file, released, corrected } of corrections) {
      const text = readFileSync(join(source, file), 'utf8');
      assert.ok(text.includes(released), `${file} lacks ${released}`);
      writeFileSync(join(source, file), text.replaceAll(released, corrected));
      console.log(`Corrected in the release's ${file}: ${reason}.`);
    }
    createUpgradedProject(source, upgraded);
  });

  for (const [name, pattern] of tests) {
    test(`its ${name} tests pass with today's package`, async (context) => {
      const filter = `--test-name-pattern=${pattern.source}`;
      await runSuite(context, 'node', [filter, `${name}.test.js`], {
        cwd: join(source, 'e2e'),
        env: { ...ENV, USER_PROJECT: upgraded, NODE24: undefined },
      });
    });
  }

  test("its other programs run with today's package", async (context) => {
    run('node', ['two-copies.js'], inUpgraded);
    assert.equal(run('node', ['bare-realm.cjs'], inUpgraded).trim(), SHA256_ABC);
    await runSuite(context, 'jest', ['--runInBand', '--rootDir', 'stock-jest', '--config', '{}'], inUpgraded);
  });

  test("today's declarations can replace everything in its API report, for import and require", () => {
    const checks = typeChecksFor(readFileSync(join(source, 'api/digestry.api.md'), 'utf8'));
    const programs = ['types/api.mts', 'types/api.cts'];
    for (const program of programs) writeFileSync(join(upgraded, program), checks);
    const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext --types node';
    run('tsc', [...flags.split(' '), ...programs, 'types/uses.ts'], inUpgraded);
  });

  for (const loads of [
    'import:digestry-release import:digestry',
    'require:digestry-release require:digestry',
    'import:digestry import:digestry-release',
    'require:digestry require:digestry-release',
    'require:digestry-release/core import:digestry',
  ]) {
    test(`it shares a process with today's package: ${loads}`, (context) =>
      runSuite(context, 'node', ['release/both-copies.js', ...loads.split(' ')], inUpgraded));
  }

  function runConfigured(configuration, flags) {
    writeFileSync(join(upgraded, 'digestry.json'), JSON.stringify(configuration));
    const env = { ...ENV, DIGESTRY_CONFIG: 'digestry.json' };
    return attempt('node', [...flags, 'release/configured.cjs'], { ...inUpgraded, env });
  }
  const policy = { deny: ['MD5'] };

  for (const flag of ['--import', '--require']) {
    test(`it obeys a configuration file and its exceptions, with ${flag}`, () => {
      const flags = [flag, 'digestry/register'];
      assert.equal(runConfigured({ policy }, flags).stdout, 'ERR_POLICY_DENIED\n'.repeat(4));
      const exceptions = [{ package: '(your code)', allow: ['MD5'] }];
      // RFC 1321.
      assert.equal(
        runConfigured({ policy, exceptions }, flags).stdout,
        '900150983cd24fb0d6963f7d28e17f72\n'.repeat(4),
      );
    });

    test(`a file stops the process if the release created a registry that cannot apply it, with ${flag}`, () => {
      const flags = [flag, 'digestry-release', flag, 'digestry/register'];
      if (readsConfiguration)
        assert.equal(runConfigured({ policy }, flags).stdout, 'ERR_POLICY_DENIED\n'.repeat(4));
      const newer = readsConfiguration ? { aliases: { fast: 'XXH3' } } : { policy };
      const { status, stdout, stderr } = runConfigured(newer, flags);
      assert.equal(status, 1);
      assert.equal(stdout, '');
      assert.match(stderr, /^digestry: .*digestry\.json.*older copy of Digestry.*\n$/);
    });
  }
}

for (const release of RELEASES) {
  const skip = !hasRelease(release.commit) && "the commit is not in this checkout's history";
  describe(`the release ${release.commit}`, { skip }, () => checkRelease(release));
}
