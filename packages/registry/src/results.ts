// Nothing that a provider returns reaches a caller unchecked.
import { DigestryError } from '@digestry/spi';
import { describeValue, isByteArray } from '@digestry/spi/internal';

/** Who gave a result, and how long it has to be. */
export interface Source {
  readonly provider: string;
  readonly algorithm: string;
  readonly outputLength: number;
}

export function fault(
  { provider, algorithm }: Source,
  method: string,
  result: unknown,
  expected: string,
): Error {
  return new DigestryError(
    'ERR_PROVIDER_FAULT',
    `Provider ${provider} is faulty: its ${method} for ${algorithm} returned ${describeValue(result)}, not ${expected}. Mend or remove it.`,
  );
}

/** Returns a copy, so that callers get a plain array that no provider can write to. */
export function checkedDigest(source: Source, method: string, result: unknown): Uint8Array<ArrayBuffer> {
  if (isByteArray(result) && result.length === source.outputLength) return new Uint8Array(result);
  throw fault(source, method, result, `a Uint8Array of ${source.outputLength} bytes`);
}
