// Runs a suite in a child process, and reports each of its cases by name.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, PROJECT } from './project.js';

/** A result in node:test's TAP output: its indentation, verdict, name, directive and block of details. */
const TAP_RESULT = /^( *)(ok|not ok) \d+ - (.*?)(?: # (SKIP|TODO)(.*))?\n\1 {2}---\n([^]*?)^\1 {2}\.\.\.$/gm;

function runNodeTests(node, args, options) {
  const result = attempt(node, ['--test-reporter=tap', ...args], options);
  const cases = [];
  const parents = [];
  // TAP gives a parent's result after those of its children, so the results are read from the last to the first.
  for (const match of [...result.stdout.matchAll(TAP_RESULT)].reverse()) {
    const [, indentation, verdict, title, directive, reason, details] = match;
    parents.splice(indentation.length / 4, Infinity, title.replace(/\\([#\\])/g, '$1'));
    if (/^ *type: 'suite'$/m.test(details) || reason?.includes('does not match pattern')) continue;
    const skip = directive && (reason.trim() || true);
    cases.unshift({ name: parents.join(' '), skip, passed: verdict === 'ok', details });
  }
  return { ...result, cases };
}

/** Vitest writes its report in Jest's format. */
const JSON_FLAGS = { jest: ['--json'], vitest: ['--reporter=default', '--reporter=json'] };

function runWithJsonReport(runner, args, options) {
  const report = join(PROJECT, `../report-${randomUUID()}.json`);
  const result = attempt(runner, [...args, ...JSON_FLAGS[runner], `--outputFile=${report}`], options);
  const files = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  const cases = files
    .flatMap(({ assertionResults }) => assertionResults)
    .map(({ fullName, status, failureMessages }) => ({
      name: fullName,
      skip: status !== 'passed' && status !== 'failed',
      passed: status === 'passed',
      details: failureMessages?.join('\n'),
    }));
  return { ...result, cases };
}

/**
 * Runs a suite, and reports each case as a subtest of `context`. Fails if the process fails or no case ran.
 *
 * `runner` is 'jest', 'vitest' or a Node executable. Give Node the suite's file without `--test`, because that flag
 * reports a file with no cases as one case that passed.
 */
export async function runSuite(context, runner, args = [], options = {}) {
  const runCases = runner in JSON_FLAGS ? runWithJsonReport : runNodeTests;
  const { status, stdout, stderr, cases } = runCases(runner, args, options);
  for (const { name, skip, passed, details } of cases)
    await context.test(name, { skip }, () => assert.ok(passed, details));
  const output = `${runner} ${args.join(' ')}\n${stdout}\n${stderr}`;
  assert.equal(status, 0, output);
  assert.ok(
    cases.some(({ skip }) => !skip),
    `No case ran in ${output}`,
  );
}
