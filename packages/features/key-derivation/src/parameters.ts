// Validates the parameters of a KDF call, so that every provider gets the same checks.
import { checkOutputLength, invalidArgument, isByteArray, isRecord } from '@digestry/base';
import type { Input } from '@digestry/facade';
import { copyBytes } from '@digestry/facade/internal';
import type { Registry } from '@digestry/registry';
import type { Route } from '@digestry/registry/internal';
import type { KdfServiceParameters, Service } from '@digestry/spi';
import { familyOf, type Family, type Numbers, type Bounds } from './families';
import { checkCost, type Cost, type KdfLimits } from './limits';

const isWithin = (value: unknown, [min, max]: Bounds): boolean =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max;

const isBytes = (value: unknown): value is Input =>
  ArrayBuffer.isView(value) || (typeof value === 'object' && 'byteLength' in Object(value));

/**
 * Validates the parameters against the KDF's rules, and replaces each byte parameter with a copy. Errors never quote a
 * value, because it may be a secret.
 */
function checkFamilyParameters(
  { bytes, numbers, optional }: Family,
  name: string,
  values: Record<string, unknown>,
): void {
  const fields = [...Object.keys(bytes), ...Object.keys(numbers)];
  if (Object.keys(values).some((key) => key !== 'length' && !fields.includes(key)))
    throw invalidArgument(`The parameters of ${name} are length, ${fields.join(', ')}, and no others.`);
  for (const field of fields) {
    const value = values[field];
    const range = numbers[field] ?? bytes[field];
    if (value === undefined) {
      if (!optional?.includes(field)) throw invalidArgument(`${name} needs the parameter ${field}.`);
    } else if (field in numbers) {
      if (!isWithin(value, range))
        throw invalidArgument(`${field} of ${name} is a whole number from ${range[0]} to ${range[1]}.`);
    } else if (!isWithin((values[field] = bytesOf(value, field)).length, range)) {
      throw invalidArgument(
        `${field} of ${name} has ${range[0] === range[1] ? '' : 'at least '}${range[0]} bytes.`,
      );
    }
  }
}

export function bytesOf(value: unknown, argumentName: string): Uint8Array<ArrayBuffer> {
  if (typeof value === 'string' || isBytes(value)) return copyBytes(value);
  throw invalidArgument(`The ${argumentName} must be text or bytes.`);
}

/**
 * Validates a KDF call, and returns a copy of its parameters and its estimated cost. Throws if the cost exceeds the
 * limits.
 */
export function validateKdfCall(
  route: Route,
  parameters: object,
  { registry, limits }: { registry?: Registry; limits?: KdfLimits },
): [KdfServiceParameters, Cost?] {
  if (!isRecord(parameters))
    throw invalidArgument('The parameters must be a plain object, such as { salt, length }.');
  const { name } = route.facts;
  const { family, length } = familyOf(route, registry);
  const values: { length: number; [name: string]: unknown } = { length };
  for (const [key, value] of Object.entries(parameters))
    if (value !== undefined) values[key] = !family && isBytes(value) ? copyBytes(value) : value;
  if (!isWithin(values.length, [1, Infinity]))
    throw invalidArgument('length is a whole number of bytes, above 0.');
  checkOutputLength(values.length);
  if (!family) return [values];

  checkFamilyParameters(family, name, values);
  const problem = family.findBrokenRule?.(values as Numbers, length);
  if (problem) throw invalidArgument(`For ${name}, ${problem}.`);
  const cost = family.cost?.(values as Numbers, length, isByteArray(values.salt) ? values.salt.length : 0);
  if (cost) checkCost(name, cost, limits);
  return [values, cost];
}

/**
 * Returns the parameters of a few cheap calls of a built-in KDF, converted as those of a real call are. Calls with a
 * parameter that `service` does not list are left out. There are none for a user's own algorithm.
 */
export function sampleCalls(original: Route, { parameters: listed = [] }: Service): KdfServiceParameters[] {
  // The family is cached on a copy, because it is found here without the caller's registry.
  const route = { ...original };
  const { samples = [] } = familyOf(route).family ?? {};
  return samples
    .map((changes) => validateKdfCall(route, { ...samples[0], ...changes }, {})[0])
    .filter((call) => Object.keys(call).every((name) => name === 'length' || listed.includes(name)));
}
