import { invalidArgument } from '@digestry/spi/internal';
import type { DigestReader } from './algorithm';
import { SignedFrame } from './clear-signed';
import { isComment, openTag, readingsOf } from './grammar';
import { listedFiles, type Checksum, type ListItem, type MalformedLine } from './items';
import { LineSplitter } from './lines';

const OUTSIDE = 'it stands outside the signed part, so it does not count';
const MOST_LINES_IN_A_NAME = 32;

const malformed = (line: number, message: string): MalformedLine => ({ kind: 'malformed', line, message });

/** Turns the bytes of one list into its items. */
export class ListParser {
  readonly #digests: DigestReader;
  readonly #splitter: LineSplitter;
  readonly #frame = new SignedFrame();
  #line = 0;
  #items: ListItem[] = [];
  #checksumsSeen = 0;
  #checksumsTaken = 0;
  /** The lines so far of an `openssl dgst` entry whose name holds line feeds. */
  #unfinished: string[] = [];

  constructor(digests: DigestReader, zero: boolean) {
    this.#digests = digests;
    this.#splitter = new LineSplitter(zero);
  }

  push(chunk: Uint8Array, isLast = false): void {
    for (const line of this.#splitter.split(chunk, isLast)) this.#readLine(line);
    if (!isLast) return;
    this.#giveUpUnfinished();
    if (this.#frame.isOpen)
      throw invalidArgument('The signed list is cut short, before the end of its signature. Fetch it again.');
  }

  /** The items since the last call. */
  take(): ListItem[] {
    this.#checksumsTaken = this.#checksumsSeen;
    return this.#items.splice(0);
  }

  #readLine(line: string): void {
    const role = this.#frame.roleOf(line);
    if (role !== 'text') this.#giveUpUnfinished();
    if (role === 'text') this.#readText(this.#frame.textOf(line));
    this.#line++;
    if (role === 'header') this.#beginSignedPart();
    if (role === 'outside' && !isComment(line)) this.#items.push(malformed(this.#line, OUTSIDE));
  }

  #beginSignedPart(): void {
    if (this.#checksumsTaken > 0) {
      throw invalidArgument(
        `The checksums before line ${this.#line} stand outside the list's signed part. Trust none of them.`,
      );
    }
    this.#items = this.#items.map(({ line }) => malformed(line, OUTSIDE));
    this.#items.push({ kind: 'signature', line: this.#line });
  }

  #readText(text: string): void {
    const line = this.#line + 1;
    const item = isComment(text) && !text.includes('\0') ? undefined : this.#itemOf(text, line);
    const { isZeroTerminated } = this.#splitter;
    if (this.#checksumsSeen === 0 && item?.kind !== 'checksum' && (isZeroTerminated || text.includes('\0'))) {
      throw invalidArgument('This is binary data, not a checksum list.');
    }
    if (item?.kind !== 'checksum' && this.#continuesName(text, line)) return;
    this.#giveUpUnfinished();
    if (item) this.#add(item);
  }

  #continuesName(text: string, line: number): boolean {
    if (this.#digests.knows(openTag(text) ?? '') && !text.includes(')=')) this.#giveUpUnfinished();
    else if (this.#unfinished.length === 0 || this.#unfinished.length === MOST_LINES_IN_A_NAME) return false;
    const whole = this.#itemOf([...this.#unfinished, text].join('\n'), line - this.#unfinished.length);
    if (whole.kind === 'checksum') this.#add(whole);
    this.#unfinished = whole.kind === 'checksum' ? [] : [...this.#unfinished, text];
    return true;
  }

  #giveUpUnfinished(): void {
    if (this.#unfinished.length === 0) return;
    const first = this.#line + 1 - this.#unfinished.length;
    this.#unfinished.splice(0).forEach((text, i) => {
      if (!isComment(text)) this.#add(this.#itemOf(text, first + i));
    });
  }

  #add(item: ListItem): void {
    if (item.kind === 'checksum') this.#checksumsSeen++;
    this.#items.push(item);
  }

  #itemOf(text: string, line: number): Checksum | MalformedLine {
    if (text.includes('\0')) return malformed(line, 'it holds a NUL byte');
    const { sidecarTarget } = this.#digests;
    let problem: string | undefined;
    let listed: string | undefined;
    for (const { tag, name, digest } of readingsOf(text)) {
      const found = this.#digests.read(digest, tag);
      if (typeof found === 'string') {
        problem ??= found;
        if (this.#isWhole(digest, tag)) listed ??= name;
      } else if (sidecarTarget !== undefined && !name?.trim()) {
        return { kind: 'checksum', line, name: sidecarTarget, ...found, isSidecar: true };
      } else if (name) {
        return { kind: 'checksum', line, name, ...found, isSidecar: false };
      } else {
        return malformed(
          line,
          'the digest has no file name, and the list is not named after a file, as app.zip.sha256 is',
        );
      }
    }
    const item = malformed(line, problem ?? 'it holds no digest');
    if (listed) listedFiles.set(item, listed);
    return item;
  }

  /** Whether text that fits no algorithm here looks like the whole digest of some other one. */
  #isWhole(digest: string, tag: string | undefined): boolean {
    if (tag !== undefined && !this.#digests.knows(tag)) return /^[\w+/=-]{8,}$/.test(digest);
    return digest.length % 8 === 0 && /^[\da-f]{16,}$/i.test(digest);
  }
}
