import { DigestReader, type Identified } from '@digestry/checksums/internal';
import { runJobs } from '@digestry/node/internal';
import { registry } from '@digestry/registry';
import { invalidArgument } from '@digestry/spi/internal';
import { EXIT, servedRoute, type CommonFlags } from '../common';
import { jobFor } from '../inputs';
import type { Output } from '../output';
import { withProgress } from '../progress';
import { reasonOf, shownName, toJson } from '../text';

import { RESULTS } from './list-report';

export interface VerifyFlags extends CommonFlags {
  algorithm?: string;
}

/** Reads a digest as people paste it, also after its algorithm: `sha256:…` or `sha384-…`. */
function readPasted(pasted: string, algorithm: string | undefined): Identified {
  const reader = new DigestReader({ algorithm });
  const text = pasted.trim();
  const [, prefix, rest] = /^([^:=]+)[:=](.+)$/s.exec(text) ?? /^(\w+)-(.+)$/s.exec(text) ?? [];
  const hasPrefix = prefix !== undefined && reader.knows(prefix);
  const found = reader.read((hasPrefix ? rest : text).replace(/\s/g, ''), hasPrefix ? prefix : undefined);
  if (typeof found === 'string') {
    throw invalidArgument(
      `DIGEST cannot be used: ${found}. Give the file and then its whole digest, in hex or base64.`,
    );
  }
  if (
    hasPrefix &&
    algorithm !== undefined &&
    registry.explain(algorithm).algorithm !== found.digest.algorithm
  ) {
    throw invalidArgument(
      `DIGEST says that it is ${found.digest.algorithm}, and -a names another algorithm.`,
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
  const { digest: expected, algorithmFrom } = readPasted(pasted, flags.algorithm);
  const { algorithm } = expected;
  const job = jobFor(file, [servedRoute(algorithm, flags.provider, expected.hex.length / 2)]);
  const [{ digests, error }] = await withProgress(
    output,
    () => [file],
    async (onProgress) => {
      const outcomes = [];
      for await (const some of runJobs([[job]], { onProgress })) outcomes.push(...some);
      return outcomes;
    },
  );

  const actual = digests?.[0];
  const status = !actual ? 'unreadable' : actual.matches(expected) ? 'ok' : 'mismatch';
  if (flags.json)
    output.write(
      `${toJson({ path: file, status, algorithm, expected, actual, error: error && reasonOf(error) })}\n`,
    );
  else output.write(`${shownName(file)}: ${RESULTS[status]}\n`);
  if (error) output.warn(`${shownName(file)}: ${reasonOf(error)}`);
  if (status === 'mismatch') {
    const guess =
      algorithmFrom === 'length' ? `; ${algorithm} was guessed from the length, and -a names another` : '';
    output.warn(`its ${algorithm} digest is ${actual}${guess}`);
  }
  return status === 'ok' ? EXIT.success : EXIT.failure;
}
