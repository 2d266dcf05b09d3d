// `subtle.digest`, for every digest of the registry. Lengths and parameters follow the WICG draft "Modern Algorithms in
// the Web Cryptography API".
import { checkOutputLength } from '@digestry/base';
import { chunksOf, hashChunksAsync, hashToBytes } from '@digestry/facade/internal';
import type { Route } from '@digestry/registry/internal';
import { toBufferSource, toUnsignedLong } from './arguments';
import { tryComputeSync, isStandardDigest, MAX_SYNC_LENGTH, type SubtleCall } from './call';
import { resolveWithoutStarving } from './fairness';
import { isProvidersOwnCall, trackProviderCall } from './pending-calls';
import { isOverridden, canDelegateToWebCrypto } from './routes';

/**
 * The digests for which the WICG draft on modern WebCrypto algorithms requires `outputLength`. Other digests of
 * variable length, such as BLAKE3, have a default length.
 */
const NEEDS_OUTPUT_LENGTH = /^(cSHAKE|TurboSHAKE|KT)\d+$/;

function copyOptionalBytes(value: unknown, name: string): Uint8Array | undefined {
  const bytes = value === undefined ? new Uint8Array(0) : toBufferSource(value);
  if (!bytes) throw new TypeError(`${name} must be an ArrayBuffer or a view of one.`);
  return bytes.length > 0 ? bytes.slice() : undefined;
}

/**
 * Reads `outputLength` and the other parameters of a variable-length digest from the call's algorithm object, and looks
 * the digest up with them. Returns the lookup's result and the requested length in bytes, which can be 0.
 */
function routeForVariableLength(call: SubtleCall): [Route, number] {
  const { name, digestLength } = call.route.facts;
  const given: Record<string, unknown> = Object(call.args[0]);
  const { outputLength = NEEDS_OUTPUT_LENGTH.test(name) ? undefined : 8 * digestLength } = given;
  const bits = toUnsignedLong(outputLength);
  if (bits === undefined) throw new TypeError(`${name} needs an outputLength, which is a number of bits.`);
  const readMemberFor = (family: RegExp, member: string): unknown =>
    family.test(name) ? given[member] : undefined;
  const customization = copyOptionalBytes(readMemberFor(/^(cSHAKE|KT)/, 'customization'), 'customization');
  const domain = readMemberFor(/^TurboSHAKE/, 'domainSeparation');
  if (bits % 8 !== 0 || copyOptionalBytes(readMemberFor(/^cSHAKE/, 'functionName'), 'functionName'))
    throw new DOMException(
      'outputLength must be a multiple of 8, and functionName empty.',
      'NotSupportedError',
    );
  const isBadDomain = domain !== undefined && !(Number(domain) >= 1 && Number(domain) < 0x80);
  if (isBadDomain || (bits === 0 && /^(TurboSHAKE|KT)/.test(name)))
    throw new DOMException(
      'outputLength must be above 0, and domainSeparation from 1 to 127.',
      'OperationError',
    );
  checkOutputLength(bits / 8);
  const parameters = { customization, domain: domain === undefined ? undefined : toUnsignedLong(domain) };
  return [call.registry.route(name, { outputLength: bits / 8 || 1, parameters, isAsync: true }), bits / 8];
}

export function digest(call: SubtleCall): Promise<unknown> {
  const { facts } = call.route;
  if (facts.kind !== 'digest') return call.callWebCrypto();
  // Read the algorithm object before the data, as WebCrypto does. A getter on that object could modify the data.
  const [route, length] = facts.variableLength
    ? routeForVariableLength(call)
    : [call.route, facts.digestLength];
  const data = toBufferSource(call.args[1]);
  if (!data || isProvidersOwnCall(data)) return call.callWebCrypto();

  const toResult = (bytes: Uint8Array): ArrayBufferLike =>
    (bytes.length === length ? bytes : bytes.slice(0, length)).buffer;
  const hasOverride = isOverridden(route);
  const result =
    !hasOverride && data.length + length <= MAX_SYNC_LENGTH && tryComputeSync(() => hashToBytes(route, data));
  if (result) return resolveWithoutStarving(toResult(result));
  if (isStandardDigest(call.digestName) && canDelegateToWebCrypto(route)) return call.callWebCrypto();
  const copy = data.slice();
  const work = (): Promise<Uint8Array> => hashChunksAsync(route, chunksOf(copy) as Uint8Array<ArrayBuffer>[]);
  return (hasOverride ? trackProviderCall(copy, work) : work()).then(toResult).then(resolveWithoutStarving);
}
