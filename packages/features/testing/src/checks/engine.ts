// Checks the three required methods of an engine: engineUpdate, engineDigest and engineReset.
import { ContractViolation, updateEngine, hasEngine, type Check } from '../trial';
import { viewsOf } from './views';

export const ENGINE_CHECKS: Check[] = [
  {
    name: 'split-input',
    rule: 'A message has one digest, however it is split into updates.',
    cause: 'the buffering of a partial block, above all one that becomes exactly full, or an empty update',
    appliesTo: hasEngine,
    run(trial) {
      const block = trial.blockLength;
      for (const message of trial.messagesOfManyLengths()) {
        const { length } = message;
        const expected = trial.baselineDigest(message);
        const cuts = [0, 1, block - 1, block, block + 1, length - 1, length, trial.randomBelow(length + 1)];
        const splits = [...new Set(cuts)].filter((cut) => cut >= 0 && cut <= length).map((cut) => [cut]);
        splits.push(Array.from({ length: 4 }, () => trial.randomBelow(length + 1)).sort((a, b) => a - b));
        for (const split of trial.resources.each(splits)) {
          const pieces = [0, ...split].map((start, i) => message.slice(start, split[i]));
          trial.recordInput(
            message,
            `in updates of ${pieces.map((piece) => piece.length).join(' + ')} bytes`,
          );
          trial.expectDigest(updateEngine(trial.createEngine(), ...pieces).engineDigest(), expected);
        }
      }
      for (const message of trial.boundaryMessages()) {
        const engine = trial.createEngine();
        for (const byte of trial.recordInput(message, 'one byte at a time'))
          engine.engineUpdate(Uint8Array.of(byte));
        trial.expectDigest(engine.engineDigest(), trial.baselineDigest(message));
      }
    },
  },
  {
    name: 'views',
    rule: 'An engine reads the bytes of the view that it is given, and no others.',
    cause: 'input.buffer used without byteOffset and length, or a wider view at an unaligned offset',
    appliesTo: hasEngine,
    run(trial) {
      for (const message of trial.boundaryMessages()) {
        for (const view of viewsOf(trial, message)) {
          trial.expectDigest(
            updateEngine(trial.createEngine(), view).engineDigest(),
            trial.baselineDigest(message),
          );
        }
      }
    },
  },
  {
    name: 'input-unchanged',
    rule: 'An engine does not change its input.',
    cause: 'bytes swapped, padded or wiped in place',
    appliesTo: hasEngine,
    run(trial) {
      for (const message of trial.boundaryMessages()) {
        for (const view of viewsOf(trial, message)) {
          const backingBytes = new Uint8Array(view.buffer);
          const before = backingBytes.slice();
          updateEngine(trial.createEngine(), view).engineDigest();
          trial.expectUnchanged(view, message);
          // The bytes around the view must be unchanged too. A Node Buffer is exempt: the bytes around it belong to
          // Node's shared Buffer pool, and change whenever the engine allocates another Buffer.
          if (view.constructor === Uint8Array) trial.expectUnchanged(backingBytes, before);
        }
      }
    },
  },
  {
    name: 'input-not-kept',
    rule: 'An engine does not keep its input: the caller may overwrite it after engineUpdate.',
    cause:
      'a stored array or subarray, or the slice() of a Buffer, which does not copy; use new Uint8Array(input)',
    appliesTo: hasEngine,
    run(trial) {
      for (const message of trial.boundaryMessages()) {
        for (const view of viewsOf(trial, message)) {
          const engine = updateEngine(trial.createEngine(), view);
          view.set(message.map((byte) => byte + 1 + trial.randomBelow(255)));
          trial.expectDigest(engine.engineDigest(), trial.baselineDigest(message));
        }
      }
    },
  },
  {
    name: 'synchronous',
    rule: 'engineUpdate has done its work when it returns.',
    cause: 'an async method; offer hashAsync instead',
    appliesTo: hasEngine,
    run(trial) {
      const result: unknown = trial.createEngine().engineUpdate(trial.recordInput(trial.randomBytes(1)));
      if (typeof result === 'object' && result !== null && 'then' in result)
        throw new ContractViolation('got a promise');
    },
  },
  ...(['engineDigest', 'engineReset'] as const).map((method): Check => ({
    name: method === 'engineDigest' ? 'digest-resets' : 'reset',
    rule: `After ${method}, an engine is as good as new.`,
    cause: 'a length, a buffer or a flag that is left over, or an initial state that was written to',
    appliesTo: hasEngine,
    run(trial) {
      for (const previousMessage of trial.boundaryMessages()) {
        for (const length of [0, 1, trial.blockLength + 1, 2049]) {
          const message = trial.recordInput(
            trial.randomMessage(length),
            `after ${previousMessage.length} bytes and ${method}`,
          );
          const expected = trial.baselineDigest(message);
          const engine = updateEngine(trial.createEngine(), previousMessage);
          engine[method]();
          trial.expectDigest((length > 0 ? updateEngine(engine, message) : engine).engineDigest(), expected);
        }
      }
    },
  })),
  {
    name: 'result-not-reused',
    rule: 'An engine never writes to a result that it has returned, nor reads it again.',
    cause: 'a returned view of the state, or one output array for every message',
    appliesTo: hasEngine,
    run(trial) {
      for (const message of trial.boundaryMessages()) {
        const expected = trial.baselineDigest(message);
        const engine = updateEngine(trial.createEngine(), message);
        const result = engine.engineDigest();
        const other = trial.randomMessage(trial.blockLength + 1);
        updateEngine(engine, other).engineReset();
        updateEngine(engine, other).engineDigest();
        trial.baselineDigest(other);
        trial.expectDigest(result, expected);
        result.fill(0xa5);
        trial.expectDigest(updateEngine(engine, message).engineDigest(), expected);
      }
    },
  },
  {
    name: 'independence',
    rule: 'Engines share no state with each other or with the shortcuts.',
    cause: 'a create that returns one engine, or a static or module-level buffer that holds state',
    appliesTo: hasEngine,
    run(trial) {
      for (const message of trial.boundaryMessages()) {
        const other = trial.randomMessage(message.length + 2);
        const expected = [trial.baselineDigest(message), trial.baselineDigest(other)];
        const half = (message.length + 1) >> 1;
        trial.recordInput(message, 'while a second engine is at work');
        const first = updateEngine(trial.createEngine(), message.slice(0, half));
        const second = updateEngine(trial.createEngine(), other.slice(0, half + 1));
        trial.service.hash?.(other);
        trial.service.hashHex?.(other);
        trial.service.hashMany?.([other, other]);
        trial.expectDigest(updateEngine(first, message.slice(half)).engineDigest(), expected[0]);
        trial.expectDigest(updateEngine(second, other.slice(half + 1)).engineDigest(), expected[1]);
      }
    },
  },
];
