import { invalidArgument } from '@digestry/base';
import { parseChecksums, type Checksum } from '@digestry/checksum-lists';
import {
  baseName,
  DigestReader,
  partialEntries,
  type IdentifiedDigest,
} from '@digestry/checksum-lists/internal';
import { algorithmOfLabel, splitAtLabel } from '@digestry/facade/internal';
import { runJobs } from '@digestry/files/internal';
import { registry } from '@digestry/registry';
import { parseAlgorithmNames, requireRoute } from '../algorithms';
import { EXIT } from '../exit-status';
import type { CommonFlags } from '../provider-flags';
import { jobFor } from '../inputs';
import type { Output } from '../output';
import { withProgress } from '../progress';
import { reasonOf, displayName, toJson } from '../text';
import { STATUS_LABELS } from './list-report';

export interface VerifyFlags extends CommonFlags {
  algorithm?: string;
}

/**
 * Parses the DIGEST argument as a whole checksum line. Returns `undefined` for a lone digest, including hex
 * in space-separated groups.
 */
async function parsePastedLine(pasted: string, algorithm: string | undefined): Promise<Checksum | undefined> {
  if (!/\S\s+\S|","/.test(pasted) || !/[^\da-f\s]|^\s*\S{32,} {2}/i.test(pasted)) return undefined;
  const [, prefix] = /^\s*([^:=]+)[:=][\da-f\s]+$/i.exec(pasted) ?? [];
  if (prefix !== undefined && new DigestReader({}).knows(prefix)) return undefined;
  const found: Checksum[] = [];
  for await (const item of parseChecksums(pasted, { algorithm })) {
    if (item.kind === 'checksum') found.push(item);
    const partial = partialEntries.get(item);
    if (item.kind !== 'malformed' || !partial?.isTruncated) continue;
    // The line was rejected because its path is truncated. Its checksum is still usable, because the FILE argument
    // names the file.
    if (!partial.checksum) throw invalidArgument(`DIGEST cannot be used: ${item.message}.`);
    found.push(partial.checksum);
  }
  if (found.length > 1)
    throw invalidArgument('DIGEST holds several checksums. Give one, or use digestry check.');
  return found[0];
}

/** Parses a pasted digest, with or without an algorithm prefix such as `sha256:` or `sha384-`. */
function parsePastedDigest(pasted: string, algorithm: string | undefined): IdentifiedDigest {
  const reader = new DigestReader({ algorithm });
  const read = (text: string, tag?: string): IdentifiedDigest | string =>
    reader.read(text.replace(/\s/g, ''), tag);
  // The longest label is tried first, so that the "sha512" of "sha512-256:…" is not taken for the whole.
  const labelled = splitAtLabel(pasted)
    .reverse()
    .flatMap(([label, digest]) => {
      const tag = reader.knows(label) ? label : algorithmOfLabel(label);
      return tag === undefined ? [] : [read(digest, tag)];
    });
  const found = labelled.find((one) => typeof one !== 'string') ?? labelled.at(0) ?? read(pasted);
  if (typeof found === 'string') {
    throw invalidArgument(
      `DIGEST cannot be used: ${found}. Give the file and then its whole digest, in hex or base64.`,
    );
  }
  return found;
}

export async function verify(
  output: Output,
  file: string,
  pasted: string,
  flags: VerifyFlags,
): Promise<number> {
  const requestedAlgorithm = flags.algorithm && parseAlgorithmNames([flags.algorithm]).join();
  const line = await parsePastedLine(pasted, requestedAlgorithm);
  const { digest: expected, algorithmFrom } = line ?? parsePastedDigest(pasted, requestedAlgorithm);
  const { algorithm } = expected;
  if (
    algorithmFrom === 'tag' &&
    requestedAlgorithm !== undefined &&
    registry.explain(requestedAlgorithm).algorithm !== algorithm
  )
    throw invalidArgument(`DIGEST says that it is ${algorithm}, and -a names another algorithm.`);
  if (line && ![baseName(file), '-'].includes(baseName(line.name)) && file !== '-')
    output.warn(
      `the line is about ${displayName(line.name)}, and ${displayName(file)} is checked against it`,
    );
  const job = jobFor(file, [requireRoute(algorithm, flags.provider, expected.hex.length / 2)]);
  const [{ digests, error }] = await withProgress(
    output,
    () => [file],
    async (onProgress) => {
      const done = [];
      for await (const batch of runJobs([[job]], { onProgress })) done.push(...batch);
      return done;
    },
  );

  const actual = digests?.[0];
  const status = !actual ? 'unreadable' : actual.matches(expected) ? 'ok' : 'mismatch';
  if (flags.json)
    output.write(
      `${toJson({ path: file, status, algorithm, expected, actual, error: error && reasonOf(error) })}\n`,
    );
  else output.write(`${displayName(file)}: ${STATUS_LABELS[status]}\n`);
  if (error) output.warn(`${displayName(file)}: ${reasonOf(error)}`);
  if (status === 'mismatch') {
    const guess =
      algorithmFrom === 'length' ? `; ${algorithm} was guessed from the length, and -a names another` : '';
    output.warn(`its ${algorithm} digest is ${actual}${guess}`);
  }
  return status === 'ok' ? EXIT.success : EXIT.failure;
}
