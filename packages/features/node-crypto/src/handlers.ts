// Decides which functions of `node:crypto` and `crypto.subtle` are intercepted, and creates the handler for each.
import type { Registry } from '@digestry/registry';
import { isInProviderCall } from '@digestry/registry/internal';
import { DigestryError } from '@digestry/spi';
import { hashHandlers } from './calls';
import { withAuditCounting } from './host/audit-hook';
import { ENTRY_POINTS, type AlgorithmUse, type EntryPoint } from './host/entry-points';
import type { Handler } from './host/patcher';
import { kdfHandlers } from './kdf-calls';
import { handleForKey } from './key-handles';
import { assertHostIsNotPinnedOut, checkUse } from './policy';
import { subtleHandlers } from './subtle/handlers';

export interface HandlerOptions {
  readonly registry: Registry;
  readonly outsideFips: boolean;
  readonly subtle: boolean;
  readonly signatures: boolean;
  /** Also applies the policy to the rest of `node:crypto`, such as the `Hash` constructor and `argon2`. */
  readonly rest: boolean;
}

const SIGNATURE_FUNCTION_PATTERN = /sign|verify/i;

export const entryPointId = ({ owner, name }: EntryPoint): string => `${owner} ${name}`;

/**
 * Creates a handler that only checks the policy. If the policy allows the call's algorithm, the runtime's own
 * function computes the result.
 */
function policyHandler(
  entry: EntryPoint,
  registry: Registry,
  shouldCheckPolicy: (use: AlgorithmUse) => boolean,
): Handler {
  return (replaced, self, args) => {
    try {
      const use = entry.useOf(args);
      const route = use && shouldCheckPolicy(use) ? checkUse(registry, use) : undefined;
      if (use) assertHostIsNotPinnedOut(route, use.via);
      if (entry.name === 'Hmac' && handleForKey(route, args[1], Object(args[2]).encoding))
        throw new DigestryError(
          'ERR_UNSUPPORTED',
          'A provider holds this key. Use createHmac(), not new Hmac().',
        );
    } catch (error) {
      if (entry.owner === 'crypto.subtle') return Promise.reject(error);
      throw error;
    }
    return Reflect.apply(replaced, self, args);
  };
}

/**
 * Wraps a handler so that calls made by a provider go straight to the runtime's own function. Otherwise, when a
 * provider calls `createHash`, the registry would select that same provider again, and recurse forever.
 */
function skipForProviderCalls(handler: Handler): Handler {
  return (replaced, self, args) =>
    isInProviderCall() ? Reflect.apply(replaced, self, args) : handler(replaced, self, args);
}

/**
 * Returns a handler for each function that the options say to intercept. The map's keys come from
 * {@link entryPointId}.
 */
export function handlersFor({
  registry,
  outsideFips,
  subtle,
  signatures,
  rest,
}: HandlerOptions): Map<string, Handler> {
  const shouldCheckPolicy = ({ via }: AlgorithmUse): boolean =>
    via === 'signature' ? signatures : via === 'crypto.subtle' ? subtle : rest;
  const registryHandlers: Record<EntryPoint['owner'], Partial<Record<string, Handler>>> = {
    'node:crypto': { ...hashHandlers(registry, outsideFips), ...kdfHandlers(registry, outsideFips) },
    'crypto.subtle': subtle ? subtleHandlers(registry, outsideFips, shouldCheckPolicy) : {},
  };
  const handlers = new Map<string, Handler>();
  for (const entry of ENTRY_POINTS) {
    const needsPolicyCheck = SIGNATURE_FUNCTION_PATTERN.test(entry.name)
      ? signatures
      : rest && entry.owner === 'node:crypto';
    const handler =
      registryHandlers[entry.owner][entry.name] ??
      (needsPolicyCheck && policyHandler(entry, registry, shouldCheckPolicy));
    if (handler) handlers.set(entryPointId(entry), withAuditCounting(entry, skipForProviderCalls(handler)));
  }
  return handlers;
}
