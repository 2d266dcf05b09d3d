import { quote } from '@digestry/base';
import { DigestryError } from '@digestry/spi';

/** A configuration file's path and the line number of each of its fields, for error messages. */
export interface Source {
  readonly path: string;
  readonly lines: ReadonlyMap<string, number>;
}

/** Names a value by its file, line and path: `/app/digestry.json:4, policy.deny[0]`. */
export function locate({ path, lines }: Source, field: string): string {
  const line = lines.get(field);
  const shownField = /^[\w$.[\]-]*$/.test(field) ? field : quote(field);
  return `${path}${line ? `:${line}` : ''}${field ? `, ${shownField}` : ''}`;
}

/**
 * Runs `step`. If it throws, the error is rethrown with the file, line and name of `field` added to its message. `hide`
 * removes secrets from the message, and the original error is then not kept as the cause.
 */
export function withFieldLocation<Result>(
  source: Source,
  field: string,
  step: () => Result,
  hide?: (text: string) => string,
): Result {
  try {
    return step();
  } catch (cause) {
    const code = cause instanceof DigestryError ? cause.code : 'ERR_INVALID_ARGUMENT';
    const problem = cause instanceof Error ? cause.message : String(cause);
    const message = `Bad configuration in ${locate(source, field)}: ${hide?.(problem) ?? problem}`;
    throw new DigestryError(code, message, hide ? undefined : { cause });
  }
}
