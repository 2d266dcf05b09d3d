import { nameKey } from '@digestry/base';
import { decodePasted, toBytes } from '@digestry/codec/internal';
import type { Registry } from '@digestry/registry';
import { DigestryError } from '@digestry/spi';
import type { Input } from './input';
import { peekRoute } from './lookup';

/**
 * Compares two byte arrays in a time that does not depend on where they differ. Their lengths are not treated
 * as secret.
 */
export function equalInConstantTime(a: Uint8Array, b: Uint8Array): boolean {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i < b.length ? i : 0];
  return difference === 0 && a.length === b.length;
}

/** Returns each way to read text as a label and a digest, as in `sha256:9f86…`, `sha256=9f86…` or `sha256-n4bQ…`. */
export function splitAtLabel(text: string): [label: string, digest: string][] {
  // A label can itself hold a few separators, as "SHA-512/256" and "urn:oid:…" do.
  const separators = [...text.slice(0, 100).matchAll(/[:=-]/g)].slice(0, 4);
  return separators.map(({ index }) => [text.slice(0, index).trim(), text.slice(index + 1)]);
}

/** Returns the canonical name of the algorithm that a label names, if there is one. */
export function algorithmOfLabel(label: string, registry?: Registry): string | undefined {
  try {
    return peekRoute(label, { registry }).facts.name;
  } catch (error) {
    if (error instanceof DigestryError) return undefined;
    throw error;
  }
}

/**
 * Decodes an expected digest of an algorithm into every byte array that it could mean. Text that is valid as both hex
 * and base64 can give two arrays. A label counts only if it names this algorithm and `length` bytes follow it.
 */
export function decodeExpected(
  expected: Input | null | undefined,
  algorithm: string,
  length: number,
  registry?: Registry,
): Uint8Array[] {
  if (expected === undefined || expected === null) return [];
  if (typeof expected !== 'string') return [toBytes(expected)];
  const plain = decodePasted(expected);
  if (plain.some((bytes) => bytes.length === length)) return plain;
  // A `Digest` does not know its registry, so a label that has the algorithm's own name needs no lookup.
  const isOwn = (label: string): boolean =>
    nameKey(label) === nameKey(algorithm) || algorithmOfLabel(label, registry) === algorithm;
  const labelled = splitAtLabel(expected).flatMap(([label, digest]) =>
    decodePasted(digest).filter((bytes) => bytes.length === length && isOwn(label)),
  );
  return [...labelled, ...plain];
}

/** True if `actual` equals any candidate. All are compared, so the timing does not reveal which one matched. */
export function matchesAny(actual: Uint8Array, candidates: readonly Uint8Array[]): boolean {
  return candidates.filter((candidate) => equalInConstantTime(actual, candidate)).length > 0;
}
