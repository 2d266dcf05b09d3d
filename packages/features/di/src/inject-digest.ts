import { checkName } from '@digestry/base';
import { hash, hashAsync, MessageDigest, type Digest, type Input } from '@digestry/facade';
import type { LookupOptions, Registry } from '@digestry/registry';
import { checkCallOptions } from '@digestry/registry/internal';
import type { AlgorithmName } from '@digestry/spi';
import { REGISTRY } from './container';
import { injectWithTransform } from './peers.cjs';

/**
 * Hashes with one algorithm from a container's registry. Each call looks the algorithm up again, so it uses
 * providers that were added after injection, including test doubles installed by `withProvider`.
 */
export interface DigestFactory {
  create(): MessageDigest;
  hash(data: Input): Digest;
  hashAsync(data: Input): Promise<Digest>;
}

/** tsyringe's `injectWithTransform` calls this class to turn the container's registry into a `DigestFactory`. */
class DigestFactoryTransform {
  transform(registry: Registry, algorithm: string, lookup: LookupOptions | undefined): DigestFactory {
    const options = { ...lookup, registry };
    return {
      create: () => MessageDigest.getInstance(algorithm, options),
      hash: (data) => hash(algorithm, data, options),
      hashAsync: (data) => hashAsync(algorithm, data, options),
    };
  }
}

/**
 * Injects a {@link DigestFactory} into a constructor's parameter. An unknown name is an error only when it is used,
 * because its provider may be added, or swapped in, after the class has been resolved.
 *
 * @example
 * ```ts
 * import { configureContainer, injectDigest, type DigestFactory } from 'digestry/di';
 * import { container, injectable } from 'tsyringe';
 *
 * @injectable()
 * class Uploads {
 *   constructor(@injectDigest('MD5') readonly md5: DigestFactory) {}
 * }
 *
 * configureContainer(container);
 * container.resolve(Uploads).md5.hash('abc').hex; // => '900150983cd24fb0d6963f7d28e17f72'
 * ```
 */
export function injectDigest(
  algorithm: AlgorithmName,
  options?: Omit<LookupOptions, 'registry'>,
): ParameterDecorator {
  checkName(algorithm);
  checkCallOptions(options);
  return injectWithTransform(REGISTRY, DigestFactoryTransform, algorithm, options);
}
