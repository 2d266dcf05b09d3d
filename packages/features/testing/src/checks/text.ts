// Checks an engine's optional methods for text: engineUpdateText and engineDigestText.
import { describeValue, quote } from '@digestry/base';
import { decode, encode } from '@digestry/codec';
import { concatBytes } from '@digestry/codec/internal';
import { ContractViolation, updateEngine, type Check, type Trial } from '../trial';

const SAMPLE_TEXTS = [
  '',
  'a',
  '00',
  '\0',
  'é',
  '€',
  '😀',
  '\ufeffa\r\n',
  'añ€😀'.repeat(100),
  'x€'.repeat(9000),
];
const LONE_SURROGATE_TEXTS = ['\ud83da', '\ude00', 'a\ude00\ud83d.'];

const toUtf8Bytes = (piece: string | Uint8Array): Uint8Array =>
  typeof piece === 'string' ? decode(piece, 'utf8') : piece;

export function getSampleTexts(trial: Trial, withLoneSurrogates = false): string[] {
  const texts = withLoneSurrogates ? [...SAMPLE_TEXTS, ...LONE_SURROGATE_TEXTS] : SAMPLE_TEXTS;
  return texts.filter((text) => toUtf8Bytes(text).length <= trial.subject.longestMessage);
}

export const TEXT_CHECKS: Check[] = [
  {
    name: 'engineUpdateText',
    rule: 'engineUpdateText is engineUpdate with UTF-8, in any mixture with bytes, clones and resets.',
    cause:
      'another encoding, a lone surrogate that is not U+FFFD, or held text that is out of order or left over',
    appliesTo: (_, engine) => engine?.engineUpdateText !== undefined,
    run(trial) {
      const texts = getSampleTexts(trial, true);
      const randomTextOrBytes = (): string | Uint8Array =>
        trial.randomBelow(3)
          ? texts[trial.randomBelow(texts.length)]
          : trial.randomMessage(trial.randomBelow(200));
      const mixtures = Array.from({ length: 100 }, (_, i) =>
        Array.from({ length: 2 + (i >> 4) }, randomTextOrBytes),
      );
      const engine = trial.createEngine();
      for (const pieces of trial.resources.each([...texts.map((text) => [text]), ...mixtures])) {
        const message = concatBytes(pieces.map(toUtf8Bytes));
        if (message.length > trial.subject.longestMessage) continue;
        trial.inputDescription = pieces
          .map((piece) => (typeof piece === 'string' ? quote(piece) : `${piece.length} bytes`))
          .join(', then ');
        const expected = trial.baselineDigest(message);
        for (const piece of pieces) {
          if (typeof piece === 'string') engine.engineUpdateText!(piece);
          else engine.engineUpdate(piece);
        }
        if (engine.engineClone) trial.expectDigest(trial.clone(engine).engineDigest(), expected);
        trial.expectDigest(engine.engineDigest(), expected);
        engine.engineUpdateText!('x');
        engine.engineReset();
      }
    },
  },
  {
    name: 'engineDigestText',
    rule: 'engineDigestText is engineDigest in hex, base64 or base64url.',
    cause: 'upper case, the wrong alphabet or padding, or no reset',
    appliesTo: (_, engine) => engine?.engineDigestText !== undefined,
    run(trial) {
      const engine = trial.createEngine();
      for (const message of trial.boundaryMessages()) {
        for (const encoding of ['hex', 'base64', 'base64url'] as const) {
          const expected = encode(
            trial.baselineDigest(trial.recordInput(message, `in ${encoding}`)),
            encoding,
          );
          const text: unknown = updateEngine(engine, message).engineDigestText!(encoding);
          if (text !== expected)
            throw new ContractViolation(
              `got ${typeof text === 'string' ? quote(text) : describeValue(text)}, expected ${quote(expected)}`,
            );
        }
      }
    },
  },
];
