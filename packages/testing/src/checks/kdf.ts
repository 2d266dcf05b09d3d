// The checks of a KDF. Its vectors give the parameters to call it with.
import { UnavailableError } from '@digestry/spi';
import { text } from '../kdf-answers';
import type { Answer } from '../known-answers';
import { Breach, isSame, type Check, type Trial } from '../trial';

/** The key by each of the service's methods, apart from those that decline. */
async function keysOf(
  trial: Trial,
  secret: Uint8Array,
  { parameters, digest }: Answer,
): Promise<Uint8Array[]> {
  const { deriveKey, deriveKeyAsync } = trial.service;
  const call = { ...parameters, length: (trial.outputLength = digest.length) };
  const keys: Uint8Array[] = [];
  for (const method of [deriveKey, deriveKeyAsync]) {
    try {
      const key = method?.(new Uint8Array(trial.trying(secret)), call, {});
      if (method)
        keys.push(trial.result(method === deriveKey ? key : await trial.settled(Promise.resolve(key))));
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
    }
  }
  return keys;
}

export const KDF_CHECKS: Check[] = [
  {
    name: 'known answers',
    rule: 'A KDF gives its known answers, by each of its methods and each time.',
    cause: 'a parameter is ignored or misread, or state is kept between calls',
    appliesTo: () => true,
    async run(trial) {
      const answers = trial.subject.answers();
      if (answers.length === 0)
        throw new Breach('there are none: pass { vectors }, with the secret as message');
      let served = 0;
      for (const one of [...answers, ...answers]) {
        const keys = await keysOf(trial, one.message, one);
        served += keys.length;
        if (!keys.every((key) => isSame(key, one.digest))) throw new Breach('the key is another');
      }
      if (served === 0) throw new Breach('it declined every vector');
    },
  },
  {
    name: 'whole secret',
    rule: "A KDF's result depends on the last byte of the secret.",
    cause: 'the secret is cut, or read as text',
    appliesTo: () => true,
    async run(trial) {
      for (const one of trial.subject.answers().slice(0, 1)) {
        const [[a], [b]] = [
          await keysOf(trial, text(`${'x'.repeat(70)}a`), one),
          await keysOf(trial, text(`${'x'.repeat(70)}b`), one),
        ];
        if (a && b && isSame(a, b)) throw new Breach('two secrets gave one key');
      }
    },
  },
];
