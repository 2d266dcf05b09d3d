// Known digests, sample messages and small providers that the tests of all packages share.
import { defineProvider, digestService, DigestSpi, Registry } from 'digestry/core';
import { BUILT_INS } from 'digestry/built-ins';

/** The digests of "abc", from the examples for FIPS 180-4 and from RFC 1321. */
export const SHA256_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
export const SHA1_ABC = 'a9993e364706816aba3e25717850c26c9cd0d89d';
export const MD5_ABC = '900150983cd24fb0d6963f7d28e17f72';

/**
 * Returns the bytes 0, 1, …, 250, 0, 1, …, which is the input that the known-answer files were computed from.
 */
export function pattern(length) {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = i % 251;
  return bytes;
}

/** Returns bytes that, unlike those of `pattern`, do not repeat after 251. */
export const mixedBytes = (length) => pattern(length).map((byte, i) => byte ^ (i >> 8));

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

export const fromHex = (text) => Buffer.from(text, 'hex');

export const withBuiltIns = () => new Registry(BUILT_INS);

/** A matcher for an error with this code and message, for use with `toThrow`. */
export const failsWith = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** A minimal engine whose one-byte digest is the sum of the input bytes. */
export class Sum8 extends DigestSpi {
  #sum = 0;
  engineUpdate(input) {
    for (const byte of input) this.#sum = (this.#sum + byte) & 0xff;
  }
  engineDigest() {
    const out = Uint8Array.of(this.#sum);
    this.engineReset();
    return out;
  }
  engineReset() {
    this.#sum = 0;
  }
}

/**
 * Returns a provider with one Sum8 service. `service` and `provider` override fields of their definitions.
 */
export function providerOf(name, service = {}, provider = {}) {
  const definition = { name: 'Sum8', digestLength: 1, create: () => new Sum8(), ...service };
  return defineProvider({ name, services: [digestService(definition)], ...provider });
}
