// Runs a KDF call on the first provider that can handle it, and validates the key that the provider returns.
import { isByteArray, throwIfAborted } from '@digestry/base';
import { chooseCandidate, providerFault, wrongKind } from '@digestry/facade/internal';
import {
  asProviderCall,
  isBuiltIn,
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
import { whenAdmitted } from './admission';
import type { Cost } from './limits';
import { deriveOnWorker, MIN_WORK_FOR_WORKER } from './offload';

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
  return serve(route, tryCandidate, undefined);
}

export function deriveAsync(
  route: Route,
  secret: Uint8Array<ArrayBuffer>,
  parameters: KdfServiceParameters,
  cost: Cost | undefined,
  signal: AbortSignal | undefined,
): Promise<Uint8Array<ArrayBuffer>> {
  const mayUseWorker = cost !== undefined && cost.work >= MIN_WORK_FOR_WORKER && !isUnderSwap();
  return serveAsync(route, async (candidate) => {
    const { service, provider, parts } = candidate;
    if (!supportsCall(candidate, parameters)) return skipCandidate(candidate, WRONG_ARGUMENTS);
    const deriveOnThisThread = async (): Promise<Uint8Array> =>
      asProviderCall(
        () =>
          service.deriveKeyAsync?.(secret.slice(), parameters, { signal }) ??
          service.deriveKey!(secret.slice(), parameters),
      );
    const deriveOnWorkerIfPossible = async (): Promise<Uint8Array> => {
      const task = { algorithm: route.facts.name, provider: provider.name, secret, parameters };
      const key = mayUseWorker && !parts && service.blocking ? await deriveOnWorker(task, signal) : undefined;
      throwIfAborted(signal);
      return key ?? deriveOnThisThread();
    };
    // Only calls to built-in providers wait in the queue, because a user's provider might itself call a built-in KDF.
    // If both calls were queued, the outer call could hold the last slot that the inner call needs, and deadlock.
    const key = await (cost && isBuiltIn(provider)
      ? whenAdmitted(cost, signal, deriveOnWorkerIfPossible)
      : deriveOnThisThread());
    return validateAndCopyKey(route, candidate, key, parameters);
  });
}

kinds.kdf ??= {
  // Checks whether a provider's KDF (`candidate`) could serve a synchronous call. Deriving a trial key would be too
  // expensive, so this check cannot detect a KDF that fails only when it is run.
  probe: (_, candidate) => {
    if (!supportsCall(candidate, {})) return skipCandidate(candidate, WRONG_ARGUMENTS);
    return candidate.service.deriveKey ?? skipCandidate(candidate, 'async-only');
  },
  asPart: ({ facts }) => {
    throw wrongKind(facts);
  },
};
