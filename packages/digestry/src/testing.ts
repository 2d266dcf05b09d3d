/**
 * Tools for tests: temporary provider overrides (swaps), test doubles, and conformance tests for providers.
 *
 * @module digestry/testing
 */
import './install-kdf';

export * from '@digestry/testing';
