// Checks that programs which were written against the last release still compile and work with today's package.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { attempt, ENV, run, SHA256_ABC } from './project.js';
import { runSuite } from './suite.js';
import { typeChecksFor } from './release-types.js';
import { buildRelease, COMMIT, createUpgradedProject, hasRelease, RELEASE, UPGRADED } from './release.js';

/** What the release's programs assert, and what has since been corrected on purpose. */
const CORRECTIONS = [
  {
    reason: 'a second call on a minipass stream now only listens, so it gets the digest instead of an error',
    file: 'libraries/sources.js',
    released: "name === 'minipass' ? 'DigestryError' : md5(ALL)",
    corrected: 'md5(ALL)',
  },
  {
    reason: 'a hash now waits for a pipe that has stalled, instead of filling its buffer without limit',
    file: 'libraries/sources.js',
    released: "(stream) => stream.pipe(LIBRARIES['node:stream']()),",
    corrected: "(stream) => sleep(20, stream.pipe(LIBRARIES['node:stream']())).then(buffer),",
  },
  {
    reason: "a hash now waits for a 'readable' listener, because an idle one cannot be told from a slow one",
    file: 'libraries/sources.js',
    released: "bytes().on('readable', () => {})",
    corrected: "bytes().once('readable', () => {})",
  },
];

// Node also matches a pattern against the name of a test's parent, which is "<root>".
const allBut = ({ source }) => new RegExp(`^(?!.*(${source}|<root>))`);

/**
 * The release's own test files, each with a pattern that selects tests. The rest repeat the same calls in another
 * runtime or loader, or are slow and still stand in today's test of the same name.
 */
const RELEASED_TESTS = [
  ['examples', /./],
  // That page shows the table of `digestry audit`, which has gained a column and a note. Programs read its JSON.
  ['docs', allBut(/commands of docs\/node-crypto|samples of packages|every link/)],
  ['crypto', allBut(/Vitest|webpack 4|browser|audit's|with-native|audit counts/)],
  ['files', allBut(/by require/)],
  ['libraries', allBut(/Chromium/)],
  ['testing', allBut(/tsx/)],
  ['command', /writes JSON|takes its flags|follows links|spellings/],
];

const inUpgraded = { cwd: UPGRADED };
const skip = !hasRelease() && `commit ${COMMIT} is not in this checkout's history`;

describe(`the release ${COMMIT}`, { skip }, () => {
  before(() => {
    buildRelease();
    createUpgradedProject();
    for (const { reason, file, released, corrected } of CORRECTIONS) {
      const text = readFileSync(join(UPGRADED, file), 'utf8');
      assert.ok(text.includes(released), `${file} lacks ${released}`);
      writeFileSync(join(UPGRADED, file), text.replace(released, corrected));
      console.log(`Corrected in the release's ${file}: ${reason}.`);
    }
  });

  for (const [name, pattern] of RELEASED_TESTS) {
    test(`its ${name} tests pass with today's package`, async (context) => {
      const filter = `--test-name-pattern=${pattern.source}`;
      await runSuite(context, 'node', [filter, `${name}.test.js`], {
        cwd: join(RELEASE, 'e2e'),
        env: { ...ENV, USER_PROJECT: UPGRADED, NODE24: undefined },
      });
    });
  }

  test("its other programs run with today's package", async (context) => {
    run('node', ['two-copies.js'], inUpgraded);
    assert.equal(run('node', ['bare-realm.cjs'], inUpgraded).trim(), SHA256_ABC);
    await runSuite(context, 'jest', ['--runInBand', '--rootDir', 'stock-jest', '--config', '{}'], inUpgraded);
  });

  test("today's declarations can replace everything in its API report, for import and require", () => {
    const checks = typeChecksFor(readFileSync(join(RELEASE, 'api/digestry.api.md'), 'utf8'));
    const programs = ['types/api.mts', 'types/api.cts'];
    for (const program of programs) writeFileSync(join(UPGRADED, program), checks);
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
    writeFileSync(join(UPGRADED, 'digestry.json'), JSON.stringify(configuration));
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

    test(`a configuration file stops the process if the release created the registry, with ${flag}`, () => {
      const flags = [flag, 'digestry-release', flag, 'digestry/register'];
      const { status, stdout, stderr } = runConfigured({ policy }, flags);
      assert.equal(status, 1);
      assert.equal(stdout, '');
      assert.match(stderr, /^digestry: .*digestry\.json.*older copy of Digestry.*\n$/);
    });
  }
});
