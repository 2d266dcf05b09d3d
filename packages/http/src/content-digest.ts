// RFC 9530, section 2. The other algorithms of its registry are deprecated, and do not count.
import type { Digest, Input } from '@digestry/core';
import type { LookupOptions } from '@digestry/registry';
import type { AlgorithmName } from '@digestry/spi';
import { parseDictionary, serializeDictionary, type Dictionary } from 'structured-headers';
import { checkMetadata, labelledDigests, nothingVerified, verifyClaim, type Claim } from './claim';

const LABELS = new Map([
  ['SHA-512', 'sha-512'],
  ['SHA-256', 'sha-256'],
]);

function membersOf(fieldValue: string): Dictionary {
  try {
    return parseDictionary(fieldValue);
  } catch (cause) {
    throw nothingVerified('the Content-Digest is not a structured dictionary such as sha-256=:BASE64:', {
      cause,
    });
  }
}

export function contentDigestClaim(fieldValue: unknown): Claim {
  checkMetadata(fieldValue, 'Content-Digest');
  const members = membersOf(fieldValue);
  const claim = [...LABELS].flatMap(([algorithm, label]) => {
    if (!members.has(label)) return [];
    const [value] = members.get(label)!;
    if (value instanceof ArrayBuffer) return [{ algorithm, values: [new Uint8Array(value)] }];
    throw nothingVerified(`the ${label} member of the Content-Digest is not base64 between colons`);
  });
  if (claim.length === 0) throw nothingVerified('the Content-Digest has no sha-256 or sha-512 member');
  return claim;
}

/**
 * Writes the value of a `Content-Digest` header, with SHA-256, SHA-512 or both.
 *
 * @example
 * ```ts
 * import { createContentDigest } from 'digestry/http';
 *
 * createContentDigest('SHA-256', 'abc'); // => 'sha-256=:ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=:'
 * ```
 */
export function createContentDigest(
  algorithms: AlgorithmName | readonly AlgorithmName[],
  data: Input,
  options?: LookupOptions,
): string {
  const digests = labelledDigests(LABELS, algorithms, data, options);
  return serializeDictionary(
    new Map(digests.map(([label, { bytes }]) => [label, [bytes.buffer, new Map()]])),
  );
}

/**
 * Returns the strongest digest that matched. Only `sha-256` and `sha-512` count, and each one present must match.
 *
 * @throws `ERR_DIGEST_MISMATCH`, or `ERR_NOTHING_VERIFIED` for a value that is missing or unusable.
 * @example
 * ```ts
 * import { verifyContentDigest } from 'digestry/http';
 *
 * verifyContentDigest('abc', 'sha-256=:ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=:').algorithm; // => 'SHA-256'
 * ```
 */
export function verifyContentDigest(
  data: Input,
  fieldValue: string | null | undefined,
  options?: LookupOptions,
): Digest {
  return verifyClaim(contentDigestClaim(fieldValue), data, options);
}
