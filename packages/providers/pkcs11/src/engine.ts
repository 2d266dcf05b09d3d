import { MessageBuffer } from '@digestry/provider-shared';
import { DigestSpi, UnavailableError } from '@digestry/spi';
import { MAX_PART_LENGTH, type Operation, type Operations, type PartialMessage } from './operations';

/** How much of a message is kept in memory while the token has no session to spare. */
const MAX_WAITING_BYTES = 16 * 2 ** 20;

/**
 * Collects a message in memory, and takes a session only once the message is long. So any number of engines can be
 * open or abandoned, and a short message survives a lost connection.
 */
export class TokenEngine extends DigestSpi {
  readonly #operations: Operations;
  readonly #operation: Operation;
  readonly #buffer = new MessageBuffer();
  #onToken: PartialMessage | undefined;

  constructor(operations: Operations, operation: Operation) {
    super();
    this.#operations = operations;
    this.#operation = operation;
  }

  engineUpdate(input: Uint8Array): void {
    const length = this.#buffer.length + input.length;
    if (length <= MAX_PART_LENGTH) return this.#buffer.append(input);
    // A message that fails has given its session back, so it is held here only between successful calls.
    const onToken = this.#takeMessage() ?? this.#operations.startParts(this.#operation);
    if (!onToken) {
      if (length <= MAX_WAITING_BYTES) return this.#buffer.append(input);
      throw new UnavailableError(
        'The token has no session to spare for a message of over 16 MiB (CKR_SESSION_COUNT). Dispose of unfinished instances.',
      );
    }
    onToken.update(this.#buffer.bytes);
    onToken.update(input);
    this.#buffer.clear();
    this.#onToken = onToken;
  }

  engineDigest(): Uint8Array {
    const onToken = this.#takeMessage();
    onToken?.update(this.#buffer.bytes);
    const result = onToken ? onToken.finish() : this.#operations.compute(this.#operation, this.#buffer.bytes);
    this.#buffer.clear();
    return result;
  }

  engineReset(): void {
    this.#takeMessage()?.cancel();
    this.#buffer.clear();
  }

  override engineDispose(): void {
    this.engineReset();
  }

  #takeMessage(): PartialMessage | undefined {
    const onToken = this.#onToken;
    this.#onToken = undefined;
    return onToken;
  }
}
