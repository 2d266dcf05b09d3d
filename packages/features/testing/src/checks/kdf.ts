// Checks a key derivation function (KDF), using the parameters of its test vectors.
import { isByteArray } from '@digestry/base';
import { UnavailableError } from '@digestry/spi';
import type { Answer } from '../known-answers';
import { ContractViolation, bytesEqual, type Check, type Trial } from '../trial';

/**
 * Derives a key with both `deriveKey` and `deriveKeyAsync`, skipping a method that is missing or throws
 * `UnavailableError`.
 */
async function deriveKeys(
  trial: Trial,
  secret: Uint8Array,
  { parameters, digest }: Answer,
): Promise<Uint8Array[]> {
  const { deriveKey, deriveKeyAsync } = trial.service;
  const kdfParameters = { ...parameters, length: (trial.outputLength = digest.length) };
  const keys: Uint8Array[] = [];
  for (const method of [deriveKey, deriveKeyAsync]) {
    try {
      const key = method?.(new Uint8Array(trial.recordInput(secret)), kdfParameters, {});
      if (method)
        keys.push(
          trial.validateAndCopyDigest(
            method === deriveKey ? key : await trial.withTimeout(Promise.resolve(key)),
          ),
        );
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
    }
  }
  return keys;
}

/**
 * Returns two inputs that differ only in the last byte, to catch a KDF that treats bytes as a string. That byte
 * follows a NUL and is invalid UTF-8, so code that stops at a NUL, or decodes UTF-8, sees the inputs as equal.
 */
const nearlyEqualInputs = (length: number): Uint8Array[] =>
  [0xfe, 0xff].map((last) => Uint8Array.of(...new Array<number>(length - 2).fill(0x78), 0, last));

export const KDF_CHECKS: Check[] = [
  {
    name: 'known answers',
    rule: 'A KDF gives its known answers, by each of its methods and each time.',
    cause: 'a parameter is ignored or misread, or state is kept between calls',
    appliesTo: () => true,
    async run(trial) {
      const answers = trial.subject.answers();
      if (answers.length === 0)
        throw new ContractViolation('there are none: pass { vectors }, with the secret as message');
      let derivedKeyCount = 0;
      for (const vector of [...answers, ...answers]) {
        const keys = await deriveKeys(trial, vector.message, vector);
        derivedKeyCount += keys.length;
        if (!keys.every((key) => bytesEqual(key, vector.digest)))
          throw new ContractViolation(
            `the key is another, with ${Object.keys(vector.parameters ?? {}).join(', ') || 'no parameters'}`,
          );
      }
      if (derivedKeyCount === 0) throw new ContractViolation('it declined every vector');
    },
  },
  {
    name: 'whole input',
    rule: "A KDF's result depends on every byte of the secret and of each parameter.",
    cause: 'an input is cut, perhaps at a NUL, or read as text',
    appliesTo: () => true,
    async run(trial) {
      const vectorByInput = new Map<string | undefined, Answer>();
      for (const vector of trial.subject.answers()) {
        const names = Object.keys(vector.parameters ?? {}).filter((name) =>
          isByteArray(vector.parameters![name]),
        );
        for (const name of [undefined, ...names])
          if (!vectorByInput.has(name)) vectorByInput.set(name, vector);
      }
      for (const [name, vector] of vectorByInput) {
        // Each pass varies one input: the parameter `name`, or the secret if `name` is undefined. The lengths suit
        // bcrypt. The secret has 71 bytes, because bcrypt reads at most 72. A parameter keeps its length from the test
        // vector, because bcrypt's salt must have exactly 16 bytes.
        const inputLength = name === undefined ? 71 : (vector.parameters![name] as Uint8Array).length;
        const [a, b] = await Promise.all(
          nearlyEqualInputs(inputLength < 2 ? 16 : inputLength).map((bytes) =>
            name === undefined
              ? deriveKeys(trial, bytes, vector)
              : deriveKeys(trial, vector.message, {
                  ...vector,
                  parameters: { ...vector.parameters, [name]: bytes },
                }),
          ),
        );
        if (a.some((key, i) => b[i] && bytesEqual(key, b[i])))
          throw new ContractViolation(`two values of ${name ?? 'the secret'} gave one key`);
      }
    },
  },
];
