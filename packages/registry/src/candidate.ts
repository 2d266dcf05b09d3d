import { fromHex, fromUtf8, toHex } from '@digestry/codec/internal';
import { DigestryError, type ErrorCode, type Service } from '@digestry/spi';
import { priorityOf, type Offer } from './catalog';
import { CheckedEngine } from './checked-engine';
import { wrongKind } from './not-found';
import type { Capability } from './options';
import { checkedDigest, fault, type Source } from './results';

/** What a lookup asks of each provider. */
export interface Request {
  readonly algorithm: string;
  readonly outputLength: number;
  readonly require: readonly Capability[];
}

/** Why a provider was passed over. */
export type Skip = 'unavailable' | 'policy' | 'capability' | 'async-only';

const SKIPS: Partial<Record<ErrorCode, Skip>> = {
  ERR_UNAVAILABLE: 'unavailable',
  ERR_POLICY_DENIED: 'policy',
  ERR_UNSUPPORTED: 'capability',
};

/** Reading every digit costs a sixth of a short hash, and a wrong alphabet shows at once. */
const HEX_RESULTS_READ_IN_FULL = 64;

/** One provider's service for one lookup. Each shortcut gives a checked result, or `undefined` if there is none. */
export class Candidate implements Source {
  readonly offer: Offer;
  readonly provider: string;
  readonly algorithm: string;
  readonly outputLength: number;
  /** Why the service can never serve this lookup, where that is known without trying it. */
  readonly skip: Skip | undefined;
  readonly #require: readonly Capability[];
  /** Shortcuts know only the default length, and say nothing about capabilities. */
  readonly #shortcuts: Partial<Service>;
  #hexResultsRead = 0;

  constructor(offer: Offer, { algorithm, outputLength, require }: Request, allowed: boolean) {
    const { service } = offer;
    const defaultLength = outputLength === service.digestLength;
    this.offer = offer;
    this.provider = offer.entry.provider.name;
    this.algorithm = algorithm;
    this.outputLength = outputLength;
    this.skip = !allowed ? 'policy' : defaultLength || service.variableLength ? undefined : 'capability';
    this.#require = require;
    this.#shortcuts = defaultLength && require.length === 0 ? service : {};
  }

  get priority(): number {
    return priorityOf(this.offer);
  }

  get isAsync(): boolean {
    return this.#shortcuts.hashAsync !== undefined;
  }

  /** A new engine, or the reason why there is none. A MAC must get a key, and a digest must not. */
  open(key?: Uint8Array): CheckedEngine | Skip {
    const { service } = this.offer;
    const { outputLength } = this;
    if ((service.kind === 'mac') !== (key !== undefined)) throw wrongKind(service);
    if (!service.create) return 'async-only';
    const engine = new CheckedEngine(
      this,
      service.create(key ? { outputLength, key } : { outputLength }),
      'create',
    );
    return this.#require.every((capability) => engine.can(capability)) ? engine : 'capability';
  }

  /** Tries the service. One that throws anything but a refusal passes, as a call would stop at it. */
  probe(): Skip | undefined {
    try {
      const engine =
        this.skip ?? this.open(this.offer.service.kind === 'mac' ? new Uint8Array(32) : undefined);
      return typeof engine === 'string' ? engine : undefined;
    } catch (error) {
      // A derived service passes on the refusal of one of its parts.
      return error instanceof DigestryError ? SKIPS[error.code] : undefined;
    }
  }

  lacksCapability(): boolean {
    return (this.#require.length > 0 ? this.probe() : this.skip) === 'capability';
  }

  hash(message: Uint8Array): Uint8Array | undefined {
    const service = this.#shortcuts;
    if (service.hash) return checkedDigest(this, 'hash', service.hash(message));
    return service.hashHex && fromHex(this.#checkedHex(service.hashHex(message)));
  }

  hashHex(message: Uint8Array | string): string | undefined {
    const service = this.#shortcuts;
    if (service.hashHex) {
      // Providers differ on lone surrogates, so none of them is shown one.
      const asItIs = typeof message !== 'string' || message.isWellFormed?.();
      return this.#checkedHex(service.hashHex(asItIs ? message : fromUtf8(message)));
    }
    return service.hash && toHex(checkedDigest(this, 'hash', service.hash(bytesOf(message))));
  }

  hashManyHex(messages: readonly (Uint8Array | string)[]): string[] | undefined {
    const service = this.#shortcuts;
    if (!service.hashMany)
      return (service.hashHex ?? service.hash) && messages.map((one) => this.hashHex(one)!);
    const digests: unknown = service.hashMany(messages.map(bytesOf));
    if (!Array.isArray(digests) || digests.length !== messages.length) {
      throw fault(this, 'hashMany', digests, `a list of ${messages.length} digests`);
    }
    return Array.from(digests, (digest) => toHex(checkedDigest(this, 'hashMany', digest)));
  }

  async hashAsync(message: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
    return checkedDigest(this, 'hashAsync', await this.#shortcuts.hashAsync?.(message));
  }

  #checkedHex(hex: unknown): string {
    if (typeof hex === 'string' && hex.length === 2 * this.outputLength) {
      if (this.#hexResultsRead === HEX_RESULTS_READ_IN_FULL) return hex;
      if (!/[^\da-f]/.test(hex)) {
        this.#hexResultsRead++;
        return hex;
      }
    }
    throw fault(this, 'hashHex', hex, `${2 * this.outputLength} lower-case hex digits`);
  }
}

export function bytesOf(message: Uint8Array | string): Uint8Array {
  return typeof message === 'string' ? fromUtf8(message) : message;
}
