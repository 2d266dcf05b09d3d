import { describeValue, invalidArgument, quote } from '@digestry/base';
import { UnavailableError, type Provider } from '@digestry/spi';
import { asProvider } from '@digestry/spi/internal';
import { ANSWER_CHECKS, RESULT_CHECK } from './checks/answers';
import { CAPABILITY_CHECKS } from './checks/capabilities';
import { ENGINE_CHECKS } from './checks/engine';
import { KDF_CHECKS } from './checks/kdf';
import { KEY_CHECKS } from './checks/keys';
import { PREPARE_CHECK } from './checks/prepare';
import { SHORTCUT_CHECKS } from './checks/shortcuts';
import { TEXT_CHECKS } from './checks/text';
import { lacksVectorsAndReference, selectSubjects, type ConformanceOptions, type Subject } from './subjects';
import { ContractViolation, Trial, type Check } from './trial';

/** A rule of the provider contract that a service broke. */
export interface ConformanceFailure {
  algorithm: string;
  /** The short name of the rule that was broken, such as `split-input`. */
  check: string;
  /** The rule, the smallest input that was found to break it, and the likely cause. */
  message: string;
}

/** The result of {@link checkProvider}. */
export interface ConformanceReport {
  /** True if at least one algorithm was checked and no check failed. */
  ok: boolean;
  failures: ConformanceFailure[];
  /** The algorithms that were skipped, because the provider threw `UnavailableError` for them in this runtime. */
  unavailable: string[];
  /**
   * The algorithms that had neither test vectors nor a reference implementation. Their results were compared only
   * with each other (streaming with one-shot, for example), so the digests might still be wrong. This field is
   * absent if there are no such algorithms.
   */
  selfChecked?: string[];
}

/**
 * The two test runner functions that {@link describeProvider} calls. Jest, Vitest, Mocha and `node:test` all provide
 * them.
 */
export interface TestRunner {
  describe(name: string, body: () => void): unknown;
  it: {
    (name: string, body: () => Promise<void>): unknown;
    skip?(name: string, body: () => Promise<void>): unknown;
  };
}

const CHECKS = [
  RESULT_CHECK,
  ...ENGINE_CHECKS,
  ...ANSWER_CHECKS,
  ...KEY_CHECKS,
  ...CAPABILITY_CHECKS,
  ...TEXT_CHECKS,
  ...SHORTCUT_CHECKS,
  PREPARE_CHECK,
];

const NOTHING_CHECKED_MESSAGE =
  'Nothing was checked. No service is available here, or the provider only derives names: list some in { algorithms }.';

/** Returns the checks that apply to a service, or none if the service is unavailable in this runtime. */
function selectChecks(subject: Subject): Check[] {
  if (subject.service.kind === 'kdf') return KDF_CHECKS;
  const trial = new Trial(subject);
  try {
    const engine = subject.service.create && trial.createEngine();
    return CHECKS.filter((check) => check.appliesTo(subject, engine));
  } catch (error) {
    return error instanceof UnavailableError ? [] : [RESULT_CHECK];
  } finally {
    void trial.disposeQuietly();
  }
}

function describeThrown(error: unknown): string {
  if (error instanceof ContractViolation) return error.message;
  const detail: unknown =
    typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return `it threw ${typeof detail === 'string' ? quote(detail) : describeValue(error)}`;
}

async function runCheck(check: Check, subject: Subject): Promise<ConformanceFailure | undefined> {
  const trial = new Trial(subject);
  try {
    await check.run(trial);
    await trial.resources.disposeAll();
    return undefined;
  } catch (error) {
    await trial.disposeQuietly();
    const message = `${check.rule} For ${trial.inputDescription}: ${describeThrown(error)}. Likely cause: ${check.cause}. (Seed ${subject.seed}.)`;
    return { algorithm: subject.service.name, check: check.name, message };
  }
}

/**
 * Tests that a provider follows the rules of the service provider interface (SPI). Each broken rule, and each
 * exception that the provider throws during a check, is listed in the returned report instead of being thrown.
 *
 * @example
 * ```ts
 * import { shaProvider } from 'digestry/providers/sha';
 * import { checkProvider } from 'digestry/testing';
 *
 * (await checkProvider(shaProvider, { algorithms: ['SHA-256'] })).failures; // => []
 * ```
 */
export async function checkProvider(
  provider: Provider,
  options: ConformanceOptions = {},
): Promise<ConformanceReport> {
  const subjects = selectSubjects(asProvider(provider), options);
  const failures: ConformanceFailure[] = [];
  const unavailable: string[] = [];
  for (const subject of subjects) {
    if (subject.service.kind !== 'kdf' && (await new Trial(subject).isUnavailable())) {
      unavailable.push(subject.service.name);
      continue;
    }
    for (const check of selectChecks(subject)) {
      const failure = await runCheck(check, subject);
      if (failure) failures.push(failure);
      if (failure && check === RESULT_CHECK) break;
    }
  }
  if (unavailable.length === subjects.length) {
    failures.push({
      algorithm: unavailable.join(', '),
      check: 'available',
      message: NOTHING_CHECKED_MESSAGE,
    });
  }
  const selfChecked = subjects
    .filter(lacksVectorsAndReference)
    .map(({ service }) => service.name)
    .filter((name) => !unavailable.includes(name));
  return { ok: failures.length === 0, failures, unavailable, ...(selfChecked.length > 0 && { selfChecked }) };
}

/**
 * Registers each check of {@link checkProvider} as a test in your test runner. Algorithms that are unavailable in
 * this runtime are skipped.
 *
 * @example
 * ```ts
 * import { classicProvider } from 'digestry/providers/classic';
 * import { describeProvider } from 'digestry/testing';
 * import { describe, it } from 'node:test';
 *
 * describeProvider(classicProvider, { describe, it, algorithms: ['SM3'] });
 * ```
 */
export function describeProvider(
  provider: Provider,
  runnerAndOptions: TestRunner & ConformanceOptions,
): void {
  const { describe, it, ...options } = { ...runnerAndOptions };
  if (typeof describe !== 'function' || typeof it !== 'function') {
    throw invalidArgument("Pass your test runner's functions: describeProvider(provider, { describe, it }).");
  }
  const checksBySubject = selectSubjects(asProvider(provider), options).map((subject) => ({
    subject,
    checks: selectChecks(subject),
  }));
  describe(`provider ${provider.name}`, () => {
    if (checksBySubject.every(({ checks }) => checks.length === 0)) {
      it('has something to check', () => Promise.reject(new Error(NOTHING_CHECKED_MESSAGE)));
    }
    for (const { subject, checks } of checksBySubject) {
      const { name } = subject.service;
      if (checks.length === 0) it.skip?.(`${name} is unavailable here`, async () => {});
      else if (lacksVectorsAndReference(subject))
        it.skip?.(`${name} has no vectors, so it is checked only against itself`, async () => {});
      for (const check of checks) {
        it(`${name}: ${check.rule}`, async () => {
          const failure = await runCheck(check, subject);
          if (failure) throw new Error(failure.message);
        });
      }
    }
  });
}
