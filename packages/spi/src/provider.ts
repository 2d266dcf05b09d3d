import {
  brand,
  checkFields,
  checkName,
  DigestryError,
  DISPOSE,
  FUNCTION,
  hasBrand,
  isText,
  NAME,
  nameKey,
  NUMBER,
  quote,
  seal,
  type FieldRules,
} from '@digestry/base';
import type { AlgorithmFacts, AlgorithmName } from './algorithms';
import type { DigestSpi } from './digest-spi';
import { asService } from './service';
import type { Service } from './service-definitions';

/**
 * A digest that another algorithm is built from, such as MD5 in "MD5+SHA-1". The caller's registry chooses which
 * provider computes this digest.
 */
export interface Part extends AlgorithmFacts {
  /** Makes a new engine. If it has `engineDispose`, call that from your own engine's `engineDispose`. */
  create(): DigestSpi;
  /** Hashes a whole message, with the provider's one-shot method if it has one. */
  hash(message: Uint8Array): Uint8Array;
  /** Creates an HMAC engine for a key of at most one block, if the provider's engine has `engineHmac`. */
  hmac?(key: Uint8Array): DigestSpi | undefined;
}

/** The description of a provider, as passed to {@link defineProvider}. */
export interface ProviderDefinition {
  /** The provider's name, which must be unique within a registry and its ancestors. */
  name: string;
  services?: readonly Service[];
  version?: string;
  /** Providers with a higher priority are tried first. The default is 0, which is above every built-in. */
  priority?: number;
  /**
   * The URL of a module whose default export is this provider, so that worker threads can load it. If the export is a
   * function that returns the provider, workers can load it only if a configuration file or `--plugin` called that.
   */
  module?: string | { readonly href: string };
  /**
   * Creates a service on demand for a name that is not registered, such as "MD5+SHA-1". Return `undefined` for a name
   * that you do not recognize. `name` is spelled as the caller wrote it. Call `lookUp` to get each component, such as
   * MD5. The registry's policy and any test overrides (swaps) apply to those components.
   */
  derive?: (name: string, lookUp: (name: AlgorithmName) => Part) => Service | undefined;
  /**
   * Recognizes bytes that stand for a key that this provider holds. It is called with every MAC key that is text or
   * bytes, so it must be quick, and must not keep or change them. If it returns a handle, the call uses the handle
   * instead, and so goes only to a service whose `acceptsKey` takes it. It also sees the secret and the byte parameters
   * of every KDF call, so that it can warn or throw. Its result is ignored there.
   */
  resolveKey?: (key: Uint8Array, algorithm: AlgorithmFacts) => object | undefined;
  /**
   * Releases what the provider holds, such as a connection. The provider's owner calls it, directly or with `using`. A
   * registry never does, because a provider can be in several.
   */
  close?: () => void;
}

/** A named set of services, ready for `registry.add`. */
export interface Provider extends Readonly<ProviderDefinition> {
  readonly services: readonly Service[];
  readonly priority: number;
  readonly module?: string;
}

const PROVIDER_BRAND = brand('provider');

function unwrapUrl(url: unknown): unknown {
  return typeof url === 'object' && url !== null && 'href' in url ? url.href : url;
}

const PROVIDER_RULES: FieldRules = {
  name: NAME,
  services: [Array.isArray, 'a list of services'],
  version: [isText, 'a string'],
  priority: NUMBER,
  module: [
    (value) => /^[a-z][a-z\d+.-]+:/i.test(String(unwrapUrl(value))),
    'an absolute URL, such as import.meta.url',
  ],
  derive: FUNCTION,
  resolveKey: FUNCTION,
  close: FUNCTION,
};

/** Creates a provider that has a `close` method, and so can be declared with `using`. */
export function defineProvider(
  definition: ProviderDefinition & { close(): void },
): Provider & Disposable & { close(): void };
/**
 * Creates a provider from a name and a list of services.
 *
 * @throws `ERR_INVALID_PROVIDER`, with the name of the field at fault.
 * @example
 * ```ts
 * import { createHash } from 'node:crypto';
 * import { adaptHasher, defineProvider, digestService, registry } from 'digestry';
 *
 * const service = digestService({ name: 'SHA-256', create: () => adaptHasher(() => createHash('sha256')) });
 * registry.add(defineProvider({ name: 'acme', services: [service] }));
 * ```
 */
export function defineProvider(definition: ProviderDefinition): Provider;
export function defineProvider(definition: ProviderDefinition): Provider {
  const subject = isText(definition?.name) ? `Provider ${quote(definition.name)}` : 'A provider';
  const invalid = (problem: string): Error =>
    new DigestryError('ERR_INVALID_PROVIDER', `${subject}: ${problem}.`);
  checkFields(definition, PROVIDER_RULES, subject, 'ERR_INVALID_PROVIDER');
  const { name, version, priority = 0, derive, resolveKey } = definition;
  if (name === undefined) throw invalid('name is required');
  checkName(name);

  const services = Array.from(definition.services ?? [], asService);
  if (services.length === 0 && !derive)
    throw invalid('services must hold a service, unless there is a derive');
  const keys = services.map((service) => nameKey(service.name));
  const repeated = services.find((_, index) => keys.indexOf(keys[index]) !== index);
  if (repeated) throw invalid(`services holds ${repeated.name} twice`);

  const module = definition.module === undefined ? undefined : String(unwrapUrl(definition.module));
  const close = definition.close?.bind(definition);
  // These fields are left out if they are not set, because an older copy of the package rejects a copy that has them.
  const optional = { ...(close && { close, [DISPOSE]: close }), ...(resolveKey && { resolveKey }) };
  return trustProvider({ name, services, version, priority, module, derive, ...optional });
}

/** Freezes a provider that is known to be valid, and marks it so that it is not checked again. */
export function trustProvider(provider: Provider): Provider {
  Object.freeze(provider.services);
  return seal(provider, PROVIDER_BRAND);
}

/** Checks a provider that did not come from `defineProvider`, such as a spread copy of one. */
export function asProvider(provider: Provider): Provider {
  return hasBrand(provider, PROVIDER_BRAND) ? provider : defineProvider(provider);
}
