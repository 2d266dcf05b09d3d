// The options that affect a lookup, and their validation.
import {
  BOOLEAN,
  checkFields,
  checkName,
  checkOutputLength,
  hasBrand,
  isListOf,
  isRecord,
  isText,
  POSITIVE,
  sharedKey,
  type FieldRules,
} from '@digestry/base';

/**
 * An optional feature of a provider. `'clone'` is needed to call a digest's `clone()` and `peek()` methods, and
 * `'state'` to call `exportState()` and `importState()`.
 */
export type Capability = 'clone' | 'state';

/** The fields of `LookupOptions` that affect the result of a lookup. */
export interface LookupRequest {
  readonly provider?: string;
  readonly outputLength?: number;
  readonly require?: readonly Capability[];
  readonly usedForSecurity?: boolean;
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** True for `hashMany`, which orders services by their `batchPriority`. */
  readonly isBatch?: boolean;
  /** True if the call can wait for an asynchronous provider. Only a configuration file's policy reads this. */
  readonly isAsync?: boolean;
  /** The runtime's API that was intercepted, if any. Only a configuration file's policy reads this. */
  readonly via?: string;
}

export const REGISTRY = sharedKey('registry');

export const LOOKUP_FIELDS: FieldRules = {
  provider: [isText, "a provider's name"],
  registry: [(value) => hasBrand(value, REGISTRY), 'a Registry of this version of Digestry'],
  outputLength: POSITIVE,
  require: [isListOf((value) => value === 'clone' || value === 'state'), 'a list of "clone" and "state"'],
  usedForSecurity: BOOLEAN,
  parameters: [isRecord, 'a plain object, such as { seed: 1 }'],
};

/**
 * A fast path for validating options. True means that they are valid, and false means that the caller must run the full
 * `checkFields`. This function is three times as fast, because V8 optimizes it for options objects alone, whereas
 * `checkFields` receives objects of many shapes.
 */
function passesFastCheck(options: object, fields: FieldRules): boolean {
  if (options?.constructor !== Object || Symbol.iterator in options) return false;
  for (const field in options) if (!fields[field]?.[0]?.(options[field as keyof object])) return false;
  return true;
}

/**
 * Validates a call's options against the rules in `fields`. To accept an extra option, such as `signal`, pass
 * `LOOKUP_FIELDS` extended with a rule for that option.
 */
export function checkCallOptions(
  options: (object & LookupRequest) | undefined,
  fields = LOOKUP_FIELDS,
): void {
  if (options === undefined) return;
  if (!passesFastCheck(options, fields)) checkFields(options, fields, 'Options', 'ERR_INVALID_ARGUMENT');
  if (options.provider !== undefined) checkName(options.provider);
  if (options.outputLength !== undefined) checkOutputLength(options.outputLength);
}

/** Copies the parameters whose value is not `undefined`. Returns `undefined` if there are none. */
export function definedParameters({ parameters }: LookupRequest): LookupRequest['parameters'] {
  let given: Record<string, unknown> | undefined;
  for (const name in parameters)
    if (parameters[name] !== undefined) given = { ...given, [name]: parameters[name] };
  return given;
}
