// A provider that stands for a device with a PIN. Its messages quote the PIN, which Digestry must hide.
import { adaptHasher, defineProvider, digestService, kdfService, UnavailableError } from 'digestry/spi';
import { createHash, scryptSync } from 'node:crypto';
import { basename } from 'node:path';
import { isMainThread } from 'node:worker_threads';

export default ({ pin = 'correct-horse', slot }, { directory }) => {
  let openEngines = 0;
  function logIn() {
    if (pin !== 'correct-horse') throw new UnavailableError(`Wrong PIN ${pin}.`);
    if (process.env.DEVICE_IS_DOWN) throw new UnavailableError('The device is gone.');
  }
  function create() {
    logIn();
    openEngines++;
    return Object.assign(
      adaptHasher(() => createHash('sha256')),
      { engineDispose: () => openEngines-- },
    );
  }
  const where = () => `${isMainThread ? 'main' : 'worker'}, slot ${slot}, ${basename(directory)}`;
  return defineProvider({
    name: 'device',
    module: import.meta.url,
    services: [
      digestService({ name: 'SHA-256', create }),
      digestService({
        name: 'SHA-384',
        async hashAsync(message) {
          logIn();
          return createHash('sha384').update(message).digest();
        },
      }),
      kdfService({
        name: 'scrypt',
        parameters: ['salt', 'N', 'r', 'p'],
        deriveKey(secret, { salt, length, ...costs }) {
          logIn();
          return scryptSync(secret, salt, length, costs);
        },
      }),
      kdfService({ name: 'Where', deriveKey: (_, { length }) => Buffer.from(where().padEnd(length)) }),
    ],
    close: () => console.error(`closed with ${openEngines} engines open`),
  });
};
