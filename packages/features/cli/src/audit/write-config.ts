// Implements `audit --write-config`, which writes a configuration file with a policy. Each recorded use that the policy
// would deny is listed under `exceptions`, so that the audited program keeps working.
import { invalidArgument } from '@digestry/base';
import type { Configuration, Exception } from '@digestry/configuration';
import { APPLICATION } from '@digestry/node-crypto/host';
import type { Status } from '@digestry/spi';
import { accessSync, constants, existsSync, lstatSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toPortablePath } from '../patterns';
import { formatCount, displayName, reasonOf } from '../text';
import type { Use } from './records';
import { describeReview, review, type Denial } from './review';

const SCHEMA_FILE = 'digestry.schema.json';

/**
 * Throws if `path` already exists or its folder is not writable. It is called before the audited command starts, so
 * that the user does not learn of a bad path only after a long run.
 */
export function checkCanCreate(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw invalidArgument(`${displayName(path)} exists, and --write-config never replaces a file.`);
  if (/^$|\/$/.test(path)) throw invalidArgument("--write-config needs a file's name.");
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw invalidArgument(`${displayName(path)} cannot be written: ${reasonOf(error)}`);
  }
}

/**
 * Returns the `$schema` value for the configuration file at `path`: a relative path to Digestry's JSON schema. The path
 * goes through `node_modules/digestry` if possible, without resolving links. Under pnpm the resolved path contains the
 * version number, and would break at the next upgrade.
 */
function schemaReference(path: string): string {
  const schema =
    (createRequire(path).resolve.paths('digestry') ?? [])
      .map((folder) => join(folder, 'digestry', SCHEMA_FILE))
      .find(existsSync) ?? join(dirname(fileURLToPath(import.meta.url)), '..', SCHEMA_FILE);
  return toPortablePath(relative(dirname(path), schema)).replace(/^(?!\.\.\/|\w:)/, './');
}

/**
 * Builds the configuration file's `exceptions` list: one entry per package, which allows the algorithms that the
 * package was denied. Entries are sorted by package. Calls from an unknown package get a last entry with no `package`.
 */
export function buildAllowListsByPackage(denials: readonly Denial[]): Exception[] {
  return [...new Set(denials.map(({ caller }) => caller))].sort().map((name) => ({
    package: name,
    allow: denials.flatMap(({ caller, algorithm }) => (caller === name ? [algorithm] : [])).sort(),
  }));
}

/**
 * Writes a new configuration file that denies the security ratings in `denyStatus`, but allows the recorded uses
 * through its `exceptions` list. That list cannot name an algorithm that the registry does not know. If such an
 * algorithm was used and remains denied, `isSufficient` is false.
 */
export function writeConfiguration(
  file: string,
  denyStatus: readonly Status[],
  uses: readonly Use[],
): { notes: string[]; isSufficient: boolean } {
  const path = resolve(file);
  const policy = { denyStatus };
  const configuration: Configuration = {
    path,
    policy,
    writtenPolicy: policy,
    mode: 'enforce',
    exceptions: [],
    applicationPackage: APPLICATION,
    lines: new Map(),
    preferred: [],
    hideSecrets: (text) => text,
  };
  const { denials, refusedByFips } = review(configuration, uses);
  const exceptions = buildAllowListsByPackage(denials.filter(({ canBeExempted }) => canBeExempted));
  const json = JSON.stringify({ $schema: schemaReference(path), policy, exceptions }, null, 2);
  // Each list of names is put on one line, which makes the file easier to review.
  const text = json.replace(
    /\[\n +("[^]*?")\n +\]/g,
    (_, names: string) => `[${names.replace(/\n +/g, ' ')}]`,
  );
  writeFileSync(path, `${text}\n`, { flag: 'wx' });

  const remaining = denials.filter(({ canBeExempted }) => !canBeExempted);
  return {
    notes: [
      `Wrote ${file} with ${formatCount(exceptions.length, 'exception', 'exceptions')}.`,
      ...describeReview(configuration, { denials: remaining, unused: [], refusedByFips }),
    ],
    isSufficient: remaining.length === 0,
  };
}
