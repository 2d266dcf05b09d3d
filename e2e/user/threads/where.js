// A provider that notes each long message that it is given off the main thread, and can be told to die of one.
import { adaptHasher, defineProvider, digestService } from 'digestry/spi';
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

export function providerOver(algorithm, module) {
  const create = () => {
    const hash = createHash(algorithm);
    return {
      digest: () => hash.digest(),
      update(bytes) {
        if (!isMainThread && bytes.length > 1000) {
          appendFileSync('on-a-thread', '');
          if (existsSync('die')) process.exit(rmSync('die', { force: true }));
        }
        hash.update(bytes);
      },
    };
  };
  const services = [digestService({ name: 'Where', digestLength: 32, create: () => adaptHasher(create) })];
  return defineProvider({ name: 'where', module, services });
}

export default providerOver('sha256', import.meta.url);
