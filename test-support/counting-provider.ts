// A provider that stands for a device: it counts its engines, and records any use of one that has been disposed of.
import { defineProvider, digestService, macService, UnavailableError } from 'digestry/core';
import crypto from 'node:crypto';

const { createHash, createHmac } = crypto;

export function countingProvider({ name = 'counting', clones = true } = {}) {
  const device = { created: 0, open: 0, mostOpen: 0, faults: [], failsAfter: Infinity, isDown: false };

  function createEngine(start, pieces = []) {
    if (device.isDown) throw new UnavailableError('Wrong PIN.');
    device.created++;
    device.mostOpen = Math.max(device.mostOpen, ++device.open);
    let isDisposed = false;
    const guarded = (method, body) => (input) => {
      if (isDisposed) device.faults.push(`${method} after engineDispose`);
      if (method !== 'engineDispose' && device.failsAfter-- === 0) throw new Error('The device failed.');
      return body(input);
    };
    const methods = {
      engineUpdate: (input) => void pieces.push(Buffer.from(input)),
      engineDigest: () =>
        start()
          .update(Buffer.concat(pieces.splice(0)))
          .digest(),
      engineReset: () => void pieces.splice(0),
      ...(clones && { engineClone: () => createEngine(start, [...pieces]) }),
      engineDispose() {
        isDisposed = true;
        device.open--;
      },
    };
    return Object.fromEntries(
      Object.entries(methods).map(([method, body]) => [method, guarded(method, body)]),
    );
  }

  const services = [
    digestService({ name: 'SHA-256', create: () => createEngine(() => createHash('sha256')) }),
    digestService({ name: 'MD5', create: () => createEngine(() => createHash('md5')) }),
    digestService({
      name: 'SHAKE128',
      variableLength: true,
      create: ({ outputLength }) => createEngine(() => createHash('shake128', { outputLength })),
    }),
    macService({
      name: 'HMAC-SHA-1',
      digestLength: 20,
      create: ({ key }) => createEngine(() => createHmac('sha1', key)),
    }),
  ];
  return { provider: defineProvider({ name, services }), device };
}
