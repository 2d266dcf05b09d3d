// Checks an engine's optional methods: cloning, HMAC, exporting and importing state, and disposal.
import { describeValue, isByteArray } from '@digestry/base';
import { concatBytes } from '@digestry/codec/internal';
import type { DigestSpi } from '@digestry/spi';
import { ContractViolation, updateEngine, type Check, type Trial } from '../trial';

const hasStateMethods: Check['appliesTo'] = (_, engine) =>
  (engine?.engineExportState ?? engine?.engineImportState) !== undefined;

function exportState(engine: DigestSpi): Uint8Array {
  if (!engine.engineExportState || !engine.engineImportState)
    throw new ContractViolation('one of the two is missing');
  const state = engine.engineExportState();
  if (!isByteArray(state))
    throw new ContractViolation(`got ${describeValue(state)} as the state, not a Uint8Array`);
  return state;
}

/**
 * Checks that `engine` has hashed exactly `prefix` so far, by adding random bytes and comparing its digest with the
 * digest of the whole message.
 */
function expectEngineContinuesFrom(trial: Trial, engine: DigestSpi, prefix: Uint8Array): void {
  const rest = trial.randomBytes(
    Math.min(trial.blockLength + 3, trial.subject.longestMessage - prefix.length),
  );
  trial.expectDigest(
    updateEngine(engine, rest).engineDigest(),
    trial.baselineDigest(concatBytes([prefix, rest])),
  );
}

export const CAPABILITY_CHECKS: Check[] = [
  {
    name: 'clone',
    rule: 'engineClone gives an independent engine with the same message so far.',
    cause: 'an array that is shared instead of copied, or a length or a buffer that is not copied',
    appliesTo: (_, engine) => engine?.engineClone !== undefined,
    run(trial) {
      for (const prefix of trial.boundaryMessages()) {
        const original = updateEngine(trial.createEngine(), trial.recordInput(prefix, 'then a clone'));
        const copy = trial.clone(original);
        const engines = [copy, original, trial.clone(copy), trial.clone(original)];
        // Each engine is updated with a different byte before any digest is computed. If a clone shares a buffer
        // with its original, one byte overwrites another, and a digest comes out wrong.
        const prefixes = engines.map((engine, i) => {
          engine.engineUpdate(Uint8Array.of(i + 1));
          return concatBytes([prefix, Uint8Array.of(i + 1)]);
        });
        engines.forEach((engine, i) => expectEngineContinuesFrom(trial, engine, prefixes[i]));
        for (const used of [original, copy, trial.clone(original)])
          expectEngineContinuesFrom(trial, used, new Uint8Array(0));
      }
    },
  },
  {
    name: 'engineHmac',
    rule: 'engineHmac gives an engine of HMAC over the digest.',
    cause: 'another block length, a key that is not padded with zeros, or state shared with the digest',
    appliesTo: ({ service }, engine) => service.kind === 'digest' && engine?.engineHmac !== undefined,
    run(trial) {
      const blockLength = trial.service.blockLength ?? 64;
      for (const key of [0, 1, blockLength].map((length) => trial.randomBytes(length))) {
        const xorKeyWithPad = (pad: number): Uint8Array =>
          new Uint8Array(blockLength).map((_, i) => (key[i] ?? 0) ^ pad);
        const digestEngine = trial.createEngine();
        const engine = trial.resources.track(digestEngine.engineHmac!(key.slice(), blockLength));
        trial.resources.dispose(digestEngine);
        for (const message of engine
          ? [...trial.boundaryMessages(), trial.randomMessage(40_000).subarray(blockLength)]
          : []) {
          const inner = trial.baselineDigest(
            concatBytes([
              xorKeyWithPad(0x36),
              trial.recordInput(message, `with a key of ${key.length} bytes`),
            ]),
          );
          trial.expectDigest(
            updateEngine(engine!, message).engineDigest(),
            trial.baselineDigest(concatBytes([xorKeyWithPad(0x5c), inner])),
          );
        }
      }
    },
  },
  {
    name: 'state',
    rule: 'engineImportState resumes what engineExportState saved, and neither shares memory with the state.',
    cause: 'a length or a partial block that is not saved, or a state that is a view of the engine',
    appliesTo: hasStateMethods,
    run(trial) {
      for (const prefix of trial.boundaryMessages()) {
        const original = updateEngine(trial.createEngine(), trial.recordInput(prefix, 'then an export'));
        const state = exportState(original);
        const saved = new Uint8Array(state);
        expectEngineContinuesFrom(trial, original, prefix);
        trial.expectUnchanged(state, saved);
        for (const bytesBeforeImport of [0, trial.blockLength - 1]) {
          const engine = updateEngine(trial.createEngine(), trial.randomBytes(bytesBeforeImport));
          const view = concatBytes([Uint8Array.of(0), saved]).subarray(1);
          engine.engineImportState!(view);
          trial.expectUnchanged(view, saved);
          view.fill(0xa5);
          expectEngineContinuesFrom(trial, engine, prefix);
        }
      }
    },
  },
  {
    name: 'bad-state',
    rule: 'engineImportState throws for a state that is cut short, and leaves the engine as it is.',
    cause: 'fields that are written before the length of the state is checked',
    appliesTo: hasStateMethods,
    run(trial) {
      const state = exportState(updateEngine(trial.createEngine(), trial.randomBytes(trial.blockLength + 2)));
      for (const length of new Set([0, state.length >> 1, state.length - 1])) {
        const prefix = trial.randomBytes(3);
        const engine = updateEngine(trial.createEngine(), prefix);
        trial.inputDescription = `the first ${length} of a state's ${state.length} bytes`;
        try {
          engine.engineImportState!(state.slice(0, length));
        } catch {
          expectEngineContinuesFrom(trial, engine, prefix);
          continue;
        }
        throw new ContractViolation('it was accepted');
      }
    },
  },
  {
    name: 'dispose',
    rule: 'engineDispose works at any point of a message, and harms no other engine, clone or result.',
    cause: 'a resource that is shared or was never acquired, or a result that is a view of freed memory',
    appliesTo: (_, engine) => engine?.engineDispose !== undefined,
    run(trial) {
      const points: Record<string, (engine: DigestSpi) => Uint8Array | void> = {
        'in mid-message': () => {},
        'after engineReset': (engine) => engine.engineReset(),
        'after engineDigest': (engine) => engine.engineDigest(),
      };
      trial.resources.dispose(trial.createEngine());
      for (const [point, reach] of trial.resources.each(Object.entries(points))) {
        const message = trial.recordInput(trial.randomMessage(3), `and an engine disposed of ${point}`);
        const [engine, other] = [0, 1].map(() => updateEngine(trial.createEngine(), message));
        const survivors = engine.engineClone ? [other, trial.clone(engine)] : [other];
        const result = reach(engine);
        trial.resources.dispose(engine);
        if (other.engineClone) trial.resources.dispose(trial.clone(other));
        if (isByteArray(result)) trial.expectDigest(result, trial.baselineDigest(message));
        for (const survivor of survivors) expectEngineContinuesFrom(trial, survivor, message);
      }
    },
  },
];
