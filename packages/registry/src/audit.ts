// Reports uses of Digestry's own API to the `digestry audit` command. The audit watches `node:crypto`, so it would
// otherwise miss the many calls that Digestry computes without `node:crypto`.
import { brand, hostModule } from '@digestry/base';
import type { AlgorithmFacts } from '@digestry/spi';
import { isInProviderCall, trackAsyncProviderCalls } from './async-provider-calls';

type CountUse = (facts: AlgorithmFacts, usedForSecurity?: boolean, isAsync?: boolean) => void;

/**
 * Each installed copy of Digestry calls this function once, to connect to `digestry audit`. The result is a callback
 * that counts one use of an algorithm. The audit uses `isInProviderCall` to avoid counting a hash twice: once at
 * Digestry's API, and again when the provider calls `node:crypto`.
 *
 * The audit stores the connecting function on `node:buffer`, because that module is always loaded and is the same
 * object inside Jest's sandboxes.
 */
export type ConnectToAudit = (isInProviderCall: () => boolean) => CountUse;

function connectIfAuditing(): CountUse | undefined {
  const connectToAudit: ConnectToAudit | undefined = Reflect.get(
    hostModule('node:buffer') ?? {},
    brand('audit-api'),
  );
  if (!connectToAudit) return undefined;
  trackAsyncProviderCalls();
  return connectToAudit(isInProviderCall);
}

/** Counts one use of an algorithm. This function exists only when the process runs under `digestry audit`. */
export const countUse = connectIfAuditing();
