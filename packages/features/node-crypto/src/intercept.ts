// Keeps the list of active interceptions, and installs or removes the patches on `node:crypto` and `crypto.subtle`
// whenever that list changes.
import { BOOLEAN, checkFields, sharedKey, type FieldRules } from '@digestry/base';
import { registry as defaultRegistry, type Handle, type Registry } from '@digestry/registry';
import { handleFor, LOOKUP_FIELDS, trackAsyncProviderCalls } from '@digestry/registry/internal';
import { UnavailableError } from '@digestry/spi';
import { handlersFor, entryPointId } from './handlers';
import { ENTRY_POINTS } from './host/entry-points';
import { hostSubtle, nodeCrypto } from './host/modules';
import { PatchSite, syncNamedImports, type Handler } from './host/patcher';
import { protectFromJestCleanup } from './jest-cleanup';
import { warnIfNamedImportsAreMissed } from './named-imports';

/** The options of {@link interceptCrypto}. */
export interface InterceptOptions {
  /** The registry to ask instead of the default one. */
  registry?: Registry;
  /** Lets another provider compute an algorithm that OpenSSL refuses in FIPS mode. */
  outsideFips?: boolean;
  /** Also intercepts `crypto.subtle`: its digests, HMAC, PBKDF2 and HKDF. This works in browsers too. */
  subtle?: boolean;
  /**
   * Also applies the policy to the digest inside RSA, DSA and ECDSA signatures. The runtime's own crypto still
   * computes the signatures.
   */
  signatures?: boolean;
}

const FIELDS: FieldRules = {
  registry: LOOKUP_FIELDS.registry,
  outsideFips: BOOLEAN,
  subtle: BOOLEAN,
  signatures: BOOLEAN,
};

/** Internal options that `digestry/register` passes to `intercept`. The public `interceptCrypto` rejects them. */
interface RegisterOptions {
  /** The interception is never removed. */
  readonly isPermanent?: boolean;
  /** Also applies the policy to the rest of `node:crypto`, such as the `Hash` constructor and `argon2`. */
  readonly rest?: boolean;
}

interface Interception {
  readonly handlers: ReadonlyMap<string, Handler>;
  readonly isPermanent: boolean;
}

interface SharedState {
  /** The active interceptions, newest first. If several cover the same function, the newest handles its calls. */
  interceptions: readonly Interception[];
  readonly sites: Map<string, PatchSite>;
}

const STATE_KEY = sharedKey('host-patches');

/**
 * Returns the state that all copies of Digestry share. The state is stored on the `node:crypto` module instead of a
 * global. Under Jest each test file has its own globals and its own Digestry, but shares `node:crypto` with the others.
 */
function sharedState(): SharedState {
  const anchor = nodeCrypto ?? globalThis;
  if (!(STATE_KEY in anchor))
    Object.defineProperty(anchor, STATE_KEY, { value: { interceptions: [], sites: new Map() } });
  return Reflect.get(anchor, STATE_KEY);
}

function setInterceptions(state: SharedState, interceptions: readonly Interception[]): void {
  state.interceptions = interceptions;
  for (const entry of ENTRY_POINTS) {
    const key = entryPointId(entry);
    const handler = interceptions.find(({ handlers }) => handlers.has(key))?.handlers.get(key);
    if (!state.sites.has(key)) state.sites.set(key, new PatchSite(entry, true));
    if (handler) state.sites.get(key)!.install(handler);
    else state.sites.get(key)!.uninstall();
  }
  syncNamedImports();
}

export function intercept(options: InterceptOptions & RegisterOptions): Handle {
  const { registry = defaultRegistry, outsideFips = false, subtle = false, signatures = false } = options;
  const { isPermanent = false, rest = false } = options;
  if (!nodeCrypto && !((subtle || signatures) && hostSubtle())) {
    throw new UnavailableError(
      subtle || signatures
        ? 'This runtime has neither node:crypto nor crypto.subtle, which a browser offers only to secure origins.'
        : "This runtime has no node:crypto. Pass { subtle: true }, or have your bundler use 'digestry/crypto' in its place.",
    );
  }
  const state = sharedState();
  const interception = {
    handlers: handlersFor({ registry, outsideFips, subtle, signatures, rest }),
    isPermanent,
  };
  const stopTracking = trackAsyncProviderCalls();
  protectFromJestCleanup();
  // A new permanent interception replaces any earlier permanent one. Under Jest, every test file might import
  // `digestry/register`, and the interceptions of finished files would otherwise stay in memory.
  setInterceptions(state, [
    interception,
    ...state.interceptions.filter((other) => !(isPermanent && other.isPermanent)),
  ]);
  void warnIfNamedImportsAreMissed();
  return handleFor(() => {
    if (!state.interceptions.includes(interception)) return;
    stopTracking();
    setInterceptions(
      state,
      state.interceptions.filter((other) => other !== interception),
    );
  });
}

/**
 * Patches `node:crypto` to use the registry, so that your providers, policy and test replacements also apply to your
 * dependencies. The patch affects both `require` and `import`, and lasts until the returned handle is removed. The
 * options extend the patch to `crypto.subtle` and to signatures. It does not affect TLS, native addons, or a function
 * that was saved before this call, as in `const { createHash } = require('node:crypto')`.
 *
 * @example
 * ```ts
 * import { interceptCrypto } from 'digestry/crypto';
 * import { createHash } from 'node:crypto';
 *
 * const routing = interceptCrypto();
 * createHash('md4').update('abc').digest('hex'); // => 'a448017aaf21d8525fc10ae87aa6729d'
 * routing.remove();
 * ```
 */
export function interceptCrypto(options: InterceptOptions = {}): Handle {
  checkFields(options, FIELDS, 'Options', 'ERR_INVALID_ARGUMENT');
  return intercept(options);
}
