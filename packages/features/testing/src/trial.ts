import { describeValue, isByteArray } from '@digestry/base';
import { toHex } from '@digestry/codec/internal';
import { UnavailableError, type DigestSpi, type Service } from '@digestry/spi';
import { Resources } from './resources';
import type { Subject } from './subjects';

/** One rule of the provider contract, and the test for it. */
export interface Check {
  /** The name that identifies the check in reports. It must not change between releases. */
  readonly name: string;
  readonly rule: string;
  /** The most likely cause of a failure, for the report. */
  readonly cause: string;
  /** True if the check applies to the service. `engine` is a sample engine, if the service can create one. */
  appliesTo(subject: Subject, engine: DigestSpi | undefined): boolean;
  /** Runs the check. It tries the smallest inputs first, and throws at the first input that breaks the rule. */
  run(trial: Trial): void | Promise<void>;
}

export const hasEngine: Check['appliesTo'] = ({ service }) => service.create !== undefined;

/** The error that a check throws when a rule is broken. Any other error was thrown by the provider. */
export class ContractViolation extends Error {}

// These functions are cached here, because Jest's sandbox makes each access to a global such as Math slow.
const { floor, imul } = Math;

const MAX_BYTES_SHOWN = 32;
const TIMEOUT_MS = 4000;

function toShortHex(bytes: Uint8Array): string {
  return toHex(bytes.subarray(0, MAX_BYTES_SHOWN)) + (bytes.length > MAX_BYTES_SHOWN ? '…' : '');
}

export function bytesEqual(a: Uint8Array, b: Uint8Array): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i === a.length && i === b.length;
}

export function updateEngine(engine: DigestSpi, ...pieces: Uint8Array[]): DigestSpi {
  for (const piece of pieces) engine.engineUpdate(piece);
  return engine;
}

/**
 * The state of one conformance check while it runs on one service. It generates seeded random inputs, and remembers the
 * latest input for the failure message.
 */
export class Trial {
  /** The service under test, with its test vectors and settings. */
  readonly subject: Subject;
  readonly service: Service;
  readonly blockLength: number;
  readonly resources: Resources;
  outputLength: number;
  /** The secret key that the checks use if the service is a MAC. It is empty otherwise. */
  key: Uint8Array<ArrayBuffer>;
  parameters: Readonly<Record<string, unknown>>;
  /** A description of the current input, for the failure message. */
  inputDescription = 'a new engine';
  #randomState: number;

  constructor(subject: Subject) {
    this.subject = subject;
    this.service = subject.service;
    this.resources = new Resources(subject);
    // The checks' running time grows with the square of the block length, because they derive their message lengths
    // from it. The length is capped, as longer blocks would find no more bugs.
    this.blockLength = Math.min(
      subject.service.blockLength ?? 64,
      256,
      Math.ceil(subject.longestMessage / 4),
    );
    this.parameters = subject.parameters;
    this.outputLength = subject.service.digestLength;
    this.#randomState = subject.seed;
    this.key = this.randomBytes(subject.service.kind === 'mac' ? subject.keyLength : 0);
  }

  /** Returns a pseudo-random integer from 0 to `limit - 1`. The same seed always gives the same sequence. */
  randomBelow(limit: number): number {
    this.#randomState = (imul(this.#randomState, 1664525) + 1013904223) >>> 0;
    return floor((this.#randomState / 2 ** 32) * limit);
  }

  randomBytes(length: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(length);
    let random = this.randomBelow(2 ** 32);
    for (let i = 0; i < length; i++) bytes[i] = (random = (imul(random, 1103515245) + 12345) | 0) >>> 24;
    return bytes;
  }

  /** Returns `length` random bytes, capped at the `longestMessage` option. */
  randomMessage(length: number): Uint8Array<ArrayBuffer> {
    return this.randomBytes(Math.min(length, this.subject.longestMessage));
  }

  /**
   * Records `message` as the current input for a failure report, and returns it. `how` says how it is hashed, such as
   * "one byte at a time".
   */
  recordInput<Message extends Uint8Array>(message: Message, how = ''): Message {
    const { length } = message;
    const what = `${length} byte${length === 1 ? '' : 's'} (${toShortHex(message)})`;
    this.inputDescription = `${length === 0 ? 'the empty message' : what}${how && `, ${how}`}`;
    return message;
  }

  /** Yields random messages: one of every length up to just over two blocks, and then a few longer ones. */
  *messagesOfManyLengths(): Generator<Uint8Array<ArrayBuffer>> {
    const lengths = Array.from({ length: 2 * this.blockLength + 2 }, (_, length) => length);
    for (const length of this.resources.each([...lengths, 1023, 1024, 1025, 2049, 4096, 9217]))
      yield this.recordInput(this.randomMessage(length));
  }

  /**
   * Yields random messages with lengths near block boundaries. A check can append one more block to any of them without
   * exceeding the `longestMessage` option.
   */
  *boundaryMessages(): Generator<Uint8Array<ArrayBuffer>> {
    const block = this.blockLength;
    for (const length of this.resources.each([
      0,
      1,
      3,
      block - 1,
      block,
      block + 1,
      2 * block,
      3 * block + 5,
      1025,
      5121,
    ])) {
      yield this.recordInput(
        this.randomBytes(Math.max(0, Math.min(length, this.subject.longestMessage - block - 4))),
      );
    }
  }

  createEngine(service = this.service): DigestSpi {
    const { outputLength, parameters } = this;
    const key = service.kind === 'mac' && { key: this.#makeKeyBytesOrHandle(service) as Uint8Array };
    return this.resources.track(service.create!({ outputLength, parameters, ...key }));
  }

  clone(engine: DigestSpi): DigestSpi {
    return this.resources.track(engine.engineClone!());
  }

  /**
   * Calls the service's `macAsync` if it is a MAC, and its `hashAsync` otherwise. Rejects if the call times out.
   */
  async callAsyncMethod(message: Uint8Array<ArrayBuffer>): Promise<unknown> {
    const { service } = this;
    if (service.kind !== 'mac') return this.withTimeout(service.hashAsync!(message, {}));
    const key = await this.#makeKeyBytesOrHandle(service);
    if (service.acceptsKey && !service.acceptsKey(key))
      throw new ContractViolation('acceptsKey refused what makeKey gave');
    return this.withTimeout(service.macAsync!(message, { key }));
  }

  #makeKeyBytesOrHandle(service: Service): object {
    return service.acceptsKey ? this.resources.handleFor(this.key) : this.key.slice();
  }

  /** Returns a copy of a provider's result. Throws unless it is a Uint8Array of the output length. */
  validateAndCopyDigest(value: unknown): Uint8Array {
    if (isByteArray(value) && value.length === this.outputLength) return new Uint8Array(value);
    throw new ContractViolation(
      `got ${describeValue(value)}, not a Uint8Array of ${this.outputLength} bytes`,
    );
  }

  /**
   * Hashes `message` in the simplest way, with a new engine and a single update. The checks compare other ways of
   * hashing with this result.
   */
  baselineDigest(message: Uint8Array): Uint8Array {
    const engine = updateEngine(this.createEngine(), new Uint8Array(message));
    const digest = this.validateAndCopyDigest(engine.engineDigest());
    this.resources.dispose(engine);
    return digest;
  }

  /** Hashes `message` with a new engine, or with `hashAsync` or `macAsync` if the service cannot create engines. */
  async digest(message: Uint8Array): Promise<Uint8Array> {
    if (this.service.create) return this.baselineDigest(message);
    return this.validateAndCopyDigest(await this.callAsyncMethod(new Uint8Array(message)));
  }

  async withTimeout<Value>(promise: Promise<Value>): Promise<Value> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new ContractViolation('the promise did not settle')), TIMEOUT_MS);
    });
    return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
  }

  expectDigest(actual: unknown, expected: Uint8Array): void {
    this.expectUnchanged(this.validateAndCopyDigest(actual), expected);
  }

  expectUnchanged(actual: Uint8Array, expected: Uint8Array): void {
    if (!bytesEqual(actual, expected))
      throw new ContractViolation(`got ${toShortHex(actual)}, expected ${toShortHex(expected)}`);
  }

  /**
   * True if the service throws `UnavailableError` when asked to hash, which means that it cannot run in this
   * process.
   */
  async isUnavailable(): Promise<boolean> {
    const isUnavailable = await this.digest(new Uint8Array(0)).then(
      () => false,
      (error) => error instanceof UnavailableError,
    );
    await this.disposeQuietly();
    return isUnavailable;
  }

  /** Disposes of everything after a trial that is no check. The checks meet the same errors, and report them. */
  disposeQuietly(): Promise<void> {
    return this.resources.disposeAll().catch(() => {});
  }
}

/** Returns a copy of `bytes` in which the byte at index `at` is XORed with `bits`. */
export function copyWithFlippedBits(bytes: Uint8Array, at: number, bits: number): Uint8Array<ArrayBuffer> {
  return bytes.map((byte, i) => (i === at ? byte ^ bits : byte));
}
