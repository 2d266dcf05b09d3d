// Decodes a checksum line's digest and identifies its algorithm. The first of these that applies decides: an algorithm
// named on the line (its tag), the `algorithm` option, the list's file name, or the digest's length.
import { nameKey, quote } from '@digestry/base';
import { decode } from '@digestry/codec';
import { decodePasted, toHex } from '@digestry/codec/internal';
import { createDigest, peekRoute } from '@digestry/facade/internal';
import type { LookupOptions } from '@digestry/registry';
import { isNewerBuiltIn, type Route } from '@digestry/registry/internal';
import { DigestryError, type AlgorithmFacts } from '@digestry/spi';
import type { Checksum } from './items';
import {
  algorithmsInName,
  BIT_LENGTH_PLACEHOLDER,
  hasBetaReleaseSuffix,
  isSfv,
  sidecarTarget,
} from './list-name';

const ALGORITHM_BY_DIGEST_LENGTH = new Map([
  [16, 'MD5'],
  [20, 'SHA-1'],
  [28, 'SHA-224'],
  [32, 'SHA-256'],
  [48, 'SHA-384'],
  [64, 'SHA-512'],
]);

const MAX_CACHED_LOOKUPS = 256;

export const NO_DIGEST_MESSAGE = 'it holds no digest';

/**
 * Decodes the text in every encoding that fits it, such as hex, base64 or base32, and returns each result as hex.
 * Text of 16 or more hex digits is decoded only as hex.
 */
function possibleDecodings(text: string): string[] {
  if (text.length >= 16 && !/[^\da-f]/i.test(text)) return text.length % 2 ? [] : [text.toLowerCase()];
  const values = decodePasted(text);
  try {
    if (!/[^A-Z2-7=]/.test(text)) values.unshift(decode(text, 'base32'));
  } catch {
    // The text uses the base32 alphabet but is not valid base32.
  }
  if (/^(?:%[\dA-F]{2}|[\w.~-])+$/.test(text) && (text.includes('%') || text.length < 16)) {
    values.push(decode(text, 'percent'));
  }
  return values.map(toHex);
}

export type IdentifiedDigest = Pick<Checksum, 'digest' | 'algorithmFrom'>;

/** Decodes the digests of one checksum list and identifies their algorithms. */
export class DigestReader {
  /** The file that a digest without a name belongs to: `app.zip` if the list is `app.zip.sha256`. */
  readonly sidecarTarget: string | undefined;
  readonly isSfv: boolean;
  /**
   * True if a line that names its algorithm, as in `SHA256 (file) = ...`, must agree with the `algorithm`
   * option.
   */
  readonly isExact: boolean;
  readonly #options: LookupOptions;
  /** The `algorithm` option. It applies to lines that do not name an algorithm themselves. */
  readonly #requestedAlgorithm: string | undefined;
  /** The algorithms that the list's name suggests, the likeliest first. */
  readonly #suggestedAlgorithms: readonly string[];
  /**
   * True if `b2` or `b3` in the list's file name probably means a beta release and not BLAKE2 or BLAKE3, as
   * in `tool-1.0-b2-checksums.txt`.
   */
  readonly #nameMayMeanBetaRelease: boolean;
  readonly #routeCache = new Map<string, Route | undefined>();

  constructor(options: LookupOptions & { algorithm?: string; listName?: string; exact?: boolean }) {
    const { algorithm, listName = '' } = options;
    this.#options = options;
    this.#suggestedAlgorithms = algorithmsInName(listName, (name) => this.knows(name));
    this.#nameMayMeanBetaRelease =
      this.#suggestedAlgorithms.at(0)?.startsWith('BLAKE') === true && hasBetaReleaseSuffix(listName);
    this.sidecarTarget = sidecarTarget(listName, this.#suggestedAlgorithms.length > 0);
    this.isSfv = isSfv(listName);
    this.isExact = options.exact === true && algorithm !== undefined;
    if (algorithm !== undefined)
      this.#requestedAlgorithm = /^blake2b$/i.test(algorithm)
        ? `BLAKE2b-${BIT_LENGTH_PLACEHOLDER}`
        : peekRoute(algorithm, options).facts.name;
  }

  /** True if `name`, taken from a line or from the list's file name, is an algorithm that the registry offers. */
  knows(name: string): boolean {
    const route = this.#lookUpAlgorithm(name);
    // Built-in aliases such as "xxhash128" are deliberately treated as unknown. So in a list called xxhash128.txt, the
    // algorithm is guessed from the digest's length: 16 bytes mean MD5, not XXH3-128.
    return (
      route !== undefined &&
      !(isNewerBuiltIn(route) && nameKey(name).startsWith('xxhash') && /^XXH\d/.test(route.facts.name))
    );
  }

  /** Returns the digest, or a message that explains why the text is not a usable digest. */
  read(text: string, tag?: string): IdentifiedDigest | string {
    if (tag !== undefined) return this.#readTagged(text, tag);
    if (this.#requestedAlgorithm !== undefined)
      return this.#decodeWithAlgorithm(text, this.#requestedAlgorithm, 'option');
    const found = this.#guessAlgorithm(text, this.#nameMayMeanBetaRelease ? 1 : 0);
    return typeof found === 'string' && this.#nameMayMeanBetaRelease ? this.#guessAlgorithm(text, 0) : found;
  }

  /**
   * Returns a second guess at the algorithm of a digest. For example, a 32-byte digest in `kt128.txt` is first taken
   * as KT128. That file name might be a coincidence, so the second guess is SHA-256. Returns `undefined` if the
   * algorithm in `first` was not guessed, or if no other algorithm fits.
   */
  fallbackGuess(text: string, first: IdentifiedDigest): IdentifiedDigest | undefined {
    if (
      this.#suggestedAlgorithms.length === 0 ||
      first.algorithmFrom === 'tag' ||
      first.algorithmFrom === 'option'
    )
      return undefined;
    // Fast path: there is no second guess if the list's file name (SHA256SUMS) and the digest's length (32 bytes) point
    // to the same algorithm.
    const { algorithm, hex } = first.digest;
    if (
      this.#suggestedAlgorithms.length === 1 &&
      !this.#nameMayMeanBetaRelease &&
      ALGORITHM_BY_DIGEST_LENGTH.get(hex.length / 2) === algorithm
    )
      return undefined;
    const found = this.#guessAlgorithm(text, this.#nameMayMeanBetaRelease ? 0 : 1);
    return typeof found !== 'string' && found.digest.algorithm !== algorithm ? found : undefined;
  }

  /**
   * Guesses a digest's algorithm from the list's file name, or else from the digest's length. The file name can
   * suggest several algorithms, and `skipped` is the number of leading suggestions to ignore. Returns an error
   * message on failure.
   */
  #guessAlgorithm(text: string, skipped: number): IdentifiedDigest | string {
    const name = this.#suggestedAlgorithms.at(skipped);
    if (name === undefined) return this.#decodeWithAlgorithm(text, undefined, 'length');
    const found = this.#decodeWithAlgorithm(text, name, 'list-name');
    if (typeof found !== 'string') return found;
    const nextGuess = this.#guessAlgorithm(text, skipped + 1);
    return typeof nextGuess === 'string' || this.#isTooShortFor(name, nextGuess) ? found : nextGuess;
  }

  /**
   * True if the digest is too short for `name`, the algorithm that the list's file name suggests. For example, a
   * 16-byte digest in SHA256SUMS was cut short, and must not pass as MD5. Only MD5, SHA-1 and SHA-224 to SHA-512 are
   * checked.
   */
  #isTooShortFor(name: string, { digest }: IdentifiedDigest): boolean {
    const facts = this.#lookUpAlgorithm(name)?.facts;
    if (!facts || ALGORITHM_BY_DIGEST_LENGTH.get(facts.digestLength) !== facts.name) return false;
    return digest.hex.length < 2 * facts.digestLength;
  }

  #readTagged(text: string, tag: string): IdentifiedDigest | string {
    // `xxhsum --little-endian` appends _LE to the tag and reverses the digest's bytes.
    if (/^XXH\d+_LE$/.test(tag) && /^(?:[\da-f]{8}){1,4}$/.test(text))
      return this.#readTagged(text.match(/../g)!.reverse().join(''), tag.slice(0, -3));
    if (!this.knows(tag)) return `no provider offers ${quote(tag)}`;
    const found = this.#decodeWithAlgorithm(text, tag, 'tag');
    if (!this.isExact || typeof found === 'string') return found;
    const requested = this.read(found.digest.hex);
    const agrees = typeof requested !== 'string' && requested.digest.algorithm === found.digest.algorithm;
    return agrees ? found : `its algorithm is ${found.digest.algorithm}, and another was asked for`;
  }

  #decodeWithAlgorithm(
    text: string,
    name: string | undefined,
    algorithmFrom: Checksum['algorithmFrom'],
  ): IdentifiedDigest | string {
    const values = possibleDecodings(text);
    for (const hex of values) {
      const length = hex.length / 2;
      const route = this.#lookUpAlgorithm(
        name?.replace(BIT_LENGTH_PLACEHOLDER, String(8 * length)) ??
          ALGORITHM_BY_DIGEST_LENGTH.get(length) ??
          '',
      );
      // Almost any word is valid base64 for a few bytes, and could be mistaken for a short checksum such as CRC-32.
      // So if the line does not name its algorithm, a digest under 16 bytes must be in hex or end in `=` padding.
      if (
        route &&
        isNewerBuiltIn(route) &&
        length < 16 &&
        algorithmFrom !== 'tag' &&
        hex !== text.toLowerCase() &&
        !text.endsWith('=')
      )
        continue;
      const facts = route?.facts;
      if (facts && this.#isValidDigestLength(facts, length))
        return { digest: createDigest(facts.name, hex), algorithmFrom };
    }
    if (!/^(?:[\w+/=%:.~-]{16,}|[\da-f]{8}|[\dA-F]{8})$/.test(text) && algorithmFrom !== 'tag')
      return NO_DIGEST_MESSAGE;
    const size = values.length > 0 ? `of ${values[0].length / 2} bytes` : `of ${text.length} characters`;
    if (name === undefined)
      return `no usual algorithm has a digest ${size}: the line is cut, or the algorithm must be given`;
    const source = algorithmFrom === 'list-name' ? ", which the list's name suggests" : '';
    return `a digest ${size} does not fit ${this.#lookUpAlgorithm(name)?.facts.name ?? `any ${name.replace(`-${BIT_LENGTH_PLACEHOLDER}`, '')} that is offered`}${source}`;
  }

  /**
   * True if the algorithm can have a digest of `length` bytes. With a variable-length algorithm such as SHAKE128, a
   * digest that was accidentally cut short would still match the file. A length below the default is therefore
   * rejected, with two exceptions: the length in the `outputLength` option, and half of SHAKE's default length, which
   * OpenSSL writes.
   */
  #isValidDigestLength({ name, digestLength, variableLength }: AlgorithmFacts, length: number): boolean {
    if (!variableLength) return length === digestLength;
    if (this.#options.outputLength !== undefined) return length === this.#options.outputLength;
    return length >= digestLength || (name.startsWith('SHAKE') && 2 * length === digestLength);
  }

  #lookUpAlgorithm(name: string): Route | undefined {
    if (this.#routeCache.has(name)) return this.#routeCache.get(name);
    if (this.#routeCache.size === MAX_CACHED_LOOKUPS) this.#routeCache.clear();
    try {
      // A word in a list or its name, such as the "adler" of adler.txt, is not read as a protocol's name.
      const route = peekRoute(name, { registry: this.#options.registry });
      this.#routeCache.set(name, route.isProtocolName ? undefined : route);
    } catch (error) {
      if (!(error instanceof DigestryError)) throw error;
      this.#routeCache.set(name, undefined);
    }
    return this.#routeCache.get(name);
  }
}
