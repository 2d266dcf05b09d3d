// Runs a KDF call on the first provider that can handle it, and validates the key that the provider returns.
import { isByteArray, throwIfAborted } from '@digestry/base';
import { chooseCandidate, providerFault, resolveKey, wrongKind } from '@digestry/facade/internal';
import {
  asProviderCall,
  isBuiltIn,
  isSwapped,
  isUnderSwap,
  kinds,
  skipCandidate,
  serve,
  serveAsync,
  WRONG_ARGUMENTS,
  type Candidate,
  type Route,
} from '@digestry/registry/internal';
import type { KdfServiceParameters } from '@digestry/spi';
import { describeModule, isBundled } from '@digestry/workers';
import { whenAdmitted, whenAdmittedIfNesting } from './admission';
import { familyOf } from './families';
import type { Cost } from './limits';
import { deriveOnWorker, MIN_WORK_FOR_WORKER, type KdfTask } from './offload';
import { sampleCalls } from './parameters';

/**
 * True if a provider's implementation of a KDF meets both conditions for serving a call:
 * - It accepts every given parameter.
 * - It does not bypass a digest that the user supplied. For example, OpenSSL's PBKDF2-SHA-256 always uses OpenSSL's own
 *   SHA-256 (`replacesParts` is true), so it is skipped if the user has registered another SHA-256 in its place.
 */
function supportsCall({ provider, service, parts = [] }: Candidate, parameters: object): boolean {
  const acceptsAllParameters = Object.keys(parameters).every(
    (name) => name === 'length' || service.parameters?.includes(name),
  );
  const isReplaceable = ({ provider: owner }: Candidate): boolean => isBuiltIn(owner) || owner === provider;
  return acceptsAllParameters && (!service.replacesParts || parts.map(chooseCandidate).every(isReplaceable));
}

/** Shows the inputs of a call to each provider's `resolveKey`, which may warn that it cannot protect one of them. */
export function showKeys(route: Route, secret: Uint8Array | undefined, parameters: object): void {
  if (route.keyResolvers)
    for (const value of [secret, ...Object.values(parameters)])
      if (isByteArray(value)) resolveKey(route, value);
}

function validateAndCopyKey(
  route: Route,
  candidate: Candidate,
  key: unknown,
  { length }: KdfServiceParameters,
): Uint8Array<ArrayBuffer> {
  if (isByteArray(key) && key.length === length) return new Uint8Array(key);
  // If the provider returned a string instead of bytes, that string might contain the secret key. The error therefore
  // reports only the type of the value.
  throw providerFault(
    route,
    candidate,
    'deriveKey',
    isByteArray(key) ? key : typeof key,
    `a Uint8Array of ${length} bytes`,
  );
}

export function deriveSync(
  route: Route,
  secret: Uint8Array<ArrayBuffer>,
  parameters: KdfServiceParameters,
): Uint8Array<ArrayBuffer> {
  const tryCandidate = (_: Route, candidate: Candidate): Uint8Array<ArrayBuffer> | undefined => {
    if (!supportsCall(candidate, parameters)) return skipCandidate(candidate, WRONG_ARGUMENTS);
    if (!candidate.service.deriveKey) return skipCandidate(candidate, 'async-only');
    return validateAndCopyKey(
      route,
      candidate,
      candidate.service.deriveKey(secret.slice(), parameters),
      parameters,
    );
  };
  showKeys(route, secret, parameters);
  return serve(route, tryCandidate, undefined);
}

/** Describes a call for a worker thread. Returns `undefined` if the calling thread should or must make the call. */
function taskForWorker(
  { provider, service, parts }: Candidate,
  secret: Uint8Array<ArrayBuffer>,
  parameters: KdfServiceParameters,
): KdfTask | undefined {
  const isBlocking = service.deriveKey && (service.blocking || !service.deriveKeyAsync);
  // Sending any other object to a worker would lose its class, and so could change the key.
  const areSendable = Object.values(parameters).every(
    (value) => Object(value) !== value || isByteArray(value),
  );
  if (!isBlocking || !areSendable || parts || isUnderSwap()) return undefined;
  // In a bundle, a provider's `module` is the bundle itself, and a worker that loaded it would start the application.
  const loadable = isBuiltIn(provider) ? provider.name : isBundled() ? undefined : describeModule(provider);
  return loadable === undefined
    ? undefined
    : { algorithm: service.name, provider: loadable, secret, parameters };
}

/** `cost` is `undefined` for a cheap KDF such as HKDF, and for a user's own algorithm, whose cost is not known. */
export function deriveAsync(
  route: Route,
  secret: Uint8Array<ArrayBuffer>,
  parameters: KdfServiceParameters,
  cost: Cost | undefined,
  signal: AbortSignal | undefined,
): Promise<Uint8Array<ArrayBuffer>> {
  const isWorthWorker = cost ? cost.work >= MIN_WORK_FOR_WORKER : !familyOf(route).family;
  showKeys(route, secret, parameters);
  return serveAsync(route, async (candidate) => {
    const { service, provider, name } = candidate;
    if (!supportsCall(candidate, parameters)) return skipCandidate(candidate, WRONG_ARGUMENTS);
    const task = isWorthWorker ? taskForWorker(candidate, secret, parameters) : undefined;
    const derive = async (): Promise<Uint8Array> => {
      const key = task && (await deriveOnWorker(task, signal));
      throwIfAborted(signal);
      return (
        key ??
        asProviderCall(
          () =>
            service.deriveKeyAsync?.(secret.slice(), parameters, { signal }) ??
            service.deriveKey!(secret.slice(), parameters),
        )
      );
    };
    const mayNest = service.deriveKeyAsync && !isBuiltIn(provider);
    const admit = mayNest ? whenAdmittedIfNesting(`${name} ${service.name}`) : whenAdmitted;
    return validateAndCopyKey(
      route,
      candidate,
      await (cost ? admit(cost, signal, derive) : derive()),
      parameters,
    );
  });
}

kinds.kdf ??= {
  // Checks whether a provider's KDF could serve a synchronous call. Only a trial can show that a user's provider is
  // down, and the parameters for a cheap trial are known only for the built-in algorithms.
  probe: (route, candidate) => {
    const { service, provider } = candidate;
    if (!supportsCall(candidate, {})) return skipCandidate(candidate, WRONG_ARGUMENTS);
    if (!service.deriveKey) return skipCandidate(candidate, 'async-only');
    const [cheapest] = isBuiltIn(provider) || isSwapped(provider) ? [] : sampleCalls(route, service);
    if (cheapest) service.deriveKey(new Uint8Array(32), cheapest);
    return true;
  },
  asPart: ({ facts }) => {
    throw wrongKind(facts);
  },
};
