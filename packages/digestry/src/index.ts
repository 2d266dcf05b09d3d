/**
 * Hash data, compute MACs and register providers. Importing this module installs the built-in digest and MAC providers.
 *
 * @module digestry
 */
import './install';
import './unapplied-config';

export * from '@digestry/codec';
export * from '@digestry/facade';
export * from '@digestry/registry';
export * from '@digestry/spi';
