// Checks that a service computes the algorithm that it claims to.
import { hasTestVectors } from '../subjects';
import {
  ContractViolation,
  updateEngine,
  bytesEqual,
  copyWithFlippedBits,
  type Check,
  type Trial,
} from '../trial';

function referenceDigest(trial: Trial, message: Uint8Array): Uint8Array {
  return updateEngine(trial.createEngine(trial.subject.reference), message).engineDigest();
}

/**
 * Checks a digest's type, length and repeatability. This check runs first, because all the others rely on a valid
 * digest.
 */
export const RESULT_CHECK: Check = {
  name: 'result',
  rule: 'A digest is a Uint8Array of digestLength bytes, and the same each time.',
  cause: 'a wrong digestLength (it counts bytes), a result of another type, or state outside the engine',
  appliesTo: () => true,
  async run(trial) {
    for (const message of trial.boundaryMessages()) {
      trial.expectDigest(await trial.digest(message), await trial.digest(message));
    }
  },
};

/**
 * True if `message` still hashes to `digest` after a parameter was removed, which means that the service ignores that
 * parameter. Before calling this, compute `digest` with the parameter, and then remove it from `trial.parameters`. An
 * exception counts as false, because it shows that the service needs the parameter.
 */
function ignoresRemovedParameter(trial: Trial, message: Uint8Array, digest: Uint8Array): boolean {
  try {
    return bytesEqual(trial.baselineDigest(message), digest);
  } catch {
    return false;
  }
}

async function checkLargeMessage(trial: Trial, message: Uint8Array): Promise<void> {
  const singleUpdateDigest = await trial.digest(trial.recordInput(message, 'in one update'));
  if (trial.subject.reference) trial.expectDigest(singleUpdateDigest, referenceDigest(trial, message));
  if (!trial.service.create) return;
  const engine = trial.createEngine();
  trial.recordInput(message, 'in one update and in updates of 4,093 bytes');
  for (let at = 0; at < message.length; at += 4093) engine.engineUpdate(message.slice(at, at + 4093));
  trial.expectDigest(engine.engineDigest(), singleUpdateDigest);
  trial.resources.dispose(engine);
  if (trial.service.hash && Object.keys(trial.parameters).length === 0)
    trial.expectDigest(trial.service.hash(trial.recordInput(message, 'given to hash')), singleUpdateDigest);
}

export const ANSWER_CHECKS: Check[] = [
  {
    name: 'known-answers',
    rule: 'A service gives the known answers of its algorithm.',
    cause: 'the padding or the length field, if shorter messages pass; else a constant or the byte order',
    appliesTo: hasTestVectors,
    async run(trial) {
      for (const { message, digest, key, parameters } of trial.subject.answers()) {
        if (key) trial.key = key;
        trial.parameters = parameters ?? {};
        if (trial.service.variableLength) trial.outputLength = digest.length;
        trial.expectDigest(await trial.digest(trial.recordInput(message)), digest);
        // Each vector may have a key of its own.
        await trial.resources.disposeAll();
      }
    },
  },
  {
    name: 'second-opinion',
    rule: 'A service agrees with the built-in providers of its algorithm.',
    cause: 'a lost carry or a sign, or padding that fails at one length',
    appliesTo: ({ reference }) => reference !== undefined,
    async run(trial) {
      for (const random of trial.messagesOfManyLengths()) {
        for (const message of [random, random.map(() => 0xff), random.map(() => 0)]) {
          trial.expectDigest(await trial.digest(trial.recordInput(message)), referenceDigest(trial, message));
        }
      }
    },
  },
  {
    name: 'reads-input',
    rule: 'A digest depends on the first and the last byte of the message.',
    cause: 'a loop that starts late or stops early, or a last partial block that is dropped',
    appliesTo: () => true,
    async run(trial) {
      for (const message of trial.boundaryMessages()) {
        for (const at of message.length > 0 ? [0, message.length - 1] : []) {
          const original = await trial.digest(trial.recordInput(message, `with byte ${at} changed`));
          // With a short checksum, two messages can have the same digest by chance. So each of the byte's eight
          // bits is flipped in turn, and the check fails only if none of them changes the digest.
          let bit = 0;
          while (
            bit < 8 &&
            bytesEqual(original, await trial.digest(copyWithFlippedBits(message, at, 1 << bit)))
          )
            bit++;
          if (bit === 8) throw new ContractViolation('the digest stayed the same');
        }
      }
    },
  },
  {
    name: 'reads-parameters',
    rule: 'A digest depends on each parameter, and no engine keeps those of another.',
    cause: 'a parameter that create ignores, a value that equals the default, or state outside the engine',
    appliesTo: ({ parameters }) => Object.keys(parameters).length > 0,
    run(trial) {
      const allParameters = trial.parameters;
      const messages = [...trial.boundaryMessages()];
      const engines = messages.map(() => trial.createEngine());
      const expected = messages.map((message) => trial.baselineDigest(message));
      for (const name of Object.keys(allParameters)) {
        trial.inputDescription = `messages with and without the parameter ${name}`;
        trial.parameters = Object.fromEntries(
          Object.entries(allParameters).filter(([other]) => other !== name),
        );
        if (messages.every((message, i) => ignoresRemovedParameter(trial, message, expected[i])))
          throw new ContractViolation('the digests stayed the same');
      }
      engines.forEach((engine, i) =>
        trial.expectDigest(updateEngine(engine, messages[i]).engineDigest(), expected[i]),
      );
    },
  },
  {
    name: 'large-input',
    rule: 'A large message is digested like any other.',
    cause: 'a counter that overflows, a buffer of fixed size, or input spread into arguments',
    appliesTo: () => true,
    async run(trial) {
      const message = trial.randomBytes(trial.subject.longestMessage);
      const passesAtLength = (length: number): Promise<boolean> =>
        checkLargeMessage(trial, message.slice(0, length)).then(
          () => true,
          () => false,
        );
      let [passingLength, failingLength] = [0, message.length];
      if (await passesAtLength(failingLength)) return;
      // A binary search narrows the failure down to a shorter message, which is easier to debug.
      while (failingLength - passingLength > 1) {
        const middle = Math.floor((passingLength + failingLength) / 2);
        if (await passesAtLength(middle)) passingLength = middle;
        else failingLength = middle;
      }
      await checkLargeMessage(trial, message.slice(0, failingLength));
      throw new ContractViolation('it failed once, and passed when tried again');
    },
  },
  {
    name: 'output-length',
    rule: 'A service with variableLength honours any outputLength, in every message and in clones.',
    cause: 'a length that a reset or a clone forgets, or output past the first block',
    appliesTo: ({ service }) => service.variableLength && service.create !== undefined,
    run(trial) {
      const block = trial.blockLength;
      for (const outputLength of [1, 7, block - 1, block, block + 1, 2 * block + 3, 70_001]) {
        trial.outputLength = Math.max(1, outputLength);
        for (const length of trial.resources.each([0, 3, 1025])) {
          const message = trial.recordInput(
            trial.randomMessage(length),
            `with an outputLength of ${trial.outputLength}`,
          );
          const expected = trial.subject.reference
            ? referenceDigest(trial, message)
            : trial.baselineDigest(message);
          const engine = updateEngine(trial.createEngine(), message);
          if (engine.engineClone) trial.expectDigest(trial.clone(engine).engineDigest(), expected);
          trial.expectDigest(engine.engineDigest(), expected);
          trial.expectDigest(updateEngine(engine, message).engineDigest(), expected);
        }
      }
    },
  },
];
