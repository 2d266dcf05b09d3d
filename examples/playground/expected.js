// Reads what was pasted as the expected checksum, with Digestry's own parsers, and judges the inputs by it.
import { Digest, registry } from 'digestry';
import { parseChecksums } from 'digestry/checksums';

/** The labels of an integrity string, strongest first. Only the strongest that the string has counts. */
const INTEGRITY_LABELS = ['sha512', 'sha384', 'sha256'];

/** The list parser gives a digest without a file name only to the file that the list's own name points to. */
const AS_SIDECAR = { listName: 'input.checksum' };

const baseName = (path) => path.split(/[\\/]/).at(-1);

/** An expectation that any one of these digests fulfils. One that does not fit the algorithm can match nothing. */
function expectAnyOf(label, texts) {
  const { algorithm } = registry.explain(label);
  const digests = texts.flatMap((text) => {
    try {
      return [Digest.from(algorithm, text)];
    } catch {
      return [];
    }
  });
  return { algorithm, digests };
}

/** Reads an integrity string, or one digest after its algorithm's name. */
function readLabelled(text) {
  const words = text.split(/\s+/).map((word) => word.split('?')[0]);
  const entriesOf = (label) => words.filter((word) => word.toLowerCase().startsWith(`${label}-`));
  const strongest = INTEGRITY_LABELS.find((label) => entriesOf(label).length > 0);
  const [, label] = /^([^\s:=]{1,40})[:=]\s*\S{8,}$/.exec(text) ?? [];
  if (label && registry.has(label)) return expectAnyOf(label, [text]);
  const isIntegrity = strongest && words.every((word) => /^sha\d+-[\w+/-]{16,}=*$/i.test(word));
  return isIntegrity ? expectAnyOf(strongest, entriesOf(strongest)) : undefined;
}

/**
 * Returns `{ expectations, problem }`. An expectation has an `algorithm` and its acceptable `digests`, and may have the
 * `name` of a file. `problem` says what could not be read.
 */
export async function readExpected(pasted) {
  const text = pasted.trim();
  const labelled = readLabelled(text);
  if (labelled) return { expectations: [labelled] };
  const expectations = [];
  let problem;
  try {
    for await (const { kind, name, isSidecar, digest, algorithmFrom, line, message } of parseChecksums(
      text,
      AS_SIDECAR,
    )) {
      if (kind === 'malformed') problem ??= `Line ${line} is not a checksum: ${message}.`;
      if (kind === 'signature') problem ??= "The list's signature is not checked.";
      if (kind !== 'checksum') continue;
      const isGuess = algorithmFrom !== 'tag';
      expectations.push({
        name: isSidecar ? undefined : name,
        algorithm: digest.algorithm,
        digests: [digest],
        isGuess,
      });
    }
  } catch (error) {
    return { expectations: [], problem: `This is not a checksum. ${error.message}` };
  }
  // A bare checksum of four or eight bytes could be any of several algorithms, so it is compared with those that are ticked.
  if (expectations.length === 0 && /^(?:[\da-f]{8}){1,2}$/i.test(text))
    return {
      expectations: [{ ...expectAnyOf(text.length === 8 ? 'CRC-32' : 'XXH64', [text]), isGuess: true }],
    };
  if (expectations.length === 0 && text !== '')
    problem =
      'This is not a checksum. Paste a whole digest, an integrity string, or the lines of a checksum file.';
  return { expectations, problem };
}

/** Returns the expectations for one input. A single line also covers a file that has been renamed. */
export function expectationsFor(name, allNames, { expectations }) {
  const isAbout = (file) => (one) => one.name === undefined || baseName(one.name) === file;
  const isRenamed = expectations.length === 1 && !allNames.some((file) => isAbout(file)(expectations[0]));
  return isRenamed ? expectations : expectations.filter(isAbout(name));
}

/** Returns the computed digest that fulfils an expectation. If its algorithm was guessed, any algorithm may. */
function findMatch({ digests, isGuess }, computed) {
  return computed.find((actual) => digests.some((digest) => actual.matches(isGuess ? digest.bytes : digest)));
}

/** Returns the verdict's text, and the digests that match. All of a path's lines must match. */
export function judge(expectations, computed) {
  if (expectations.length === 0) return { text: 'Not listed', matches: [] };
  // Files in different folders of a list can have the same name, and the browser does not say which this is.
  for (const { name } of expectations) {
    const matches = expectations.filter((one) => one.name === name).map((one) => findMatch(one, computed));
    if (matches.every(Boolean)) return { text: `✓ Matches ${matches[0].algorithm}`, matches };
  }
  const { algorithm, digests, isGuess } = expectations.find((one) => !findMatch(one, computed));
  const detail =
    digests.length === 0
      ? `: that is no ${algorithm} digest`
      : isGuess
        ? ` for ${algorithm}, or any ticked algorithm`
        : ` for ${algorithm}`;
  return { text: `✗ No match${detail}`, matches: [] };
}
