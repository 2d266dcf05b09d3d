import { toHex } from '@digestry/codec/internal';
import { DigestryError, UnavailableError, type AlgorithmFacts } from '@digestry/spi';
import { bytesOf, type Candidate, type Request } from './candidate';
import type { Offer } from './catalog';
import type { CheckedEngine } from './checked-engine';
import type { DerivedOffer } from './derivation';
import { refusal, type Miss } from './refusal';

/** Which provider a synchronous call would use, and why. */
export interface Explanation {
  /** The canonical name. */
  algorithm: string;
  /** The provider's name, or `undefined` if the call would fail. */
  chosen: string | undefined;
  /** In the order in which they are tried. */
  candidates: {
    provider: string;
    priority: number;
    skipped?: 'unavailable' | 'policy' | 'capability' | 'async-only';
  }[];
}

interface Plan {
  readonly facts: AlgorithmFacts;
  readonly request: Request;
  readonly candidates: readonly Candidate[];
  readonly ban: string | undefined;
  /** The error for having no candidates. */
  readonly absence: () => DigestryError;
}

/** One kind of call: how a shortcut serves it, and how an engine does where there is none. */
interface Call<Input, Output> {
  shortcut(candidate: Candidate, input: Input): Output | undefined;
  engine(engine: CheckedEngine, input: Input, candidate: Candidate): Output;
}

function digestWith(engine: CheckedEngine, message: Uint8Array | string): Uint8Array {
  engine.engineUpdate(bytesOf(message));
  return engine.engineDigest();
}

const OPEN: Call<undefined, CheckedEngine> = { shortcut: () => undefined, engine: (engine) => engine };
const CHOOSE: Call<undefined, Offer> = { shortcut: () => undefined, engine: (_, __, { offer }) => offer };
const HASH: Call<Uint8Array, Uint8Array> = {
  shortcut: (candidate, message) => candidate.hash(message),
  engine: digestWith,
};
const HASH_HEX: Call<Uint8Array | string, string> = {
  shortcut: (candidate, message) => candidate.hashHex(message),
  engine: (engine, message) => toHex(digestWith(engine, message)),
};
const HASH_MANY_HEX: Call<readonly (Uint8Array | string)[], string[]> = {
  shortcut: (candidate, messages) => candidate.hashManyHex(messages),
  engine: (engine, messages) => messages.map((message) => toHex(digestWith(engine, message))),
};

/**
 * The result of a lookup: an algorithm and its candidates in order. Each call goes to the first that can
 * serve it. Only `create` and the shortcuts fail over, so no message is ever split between providers.
 */
export class Route {
  readonly facts: AlgorithmFacts;
  readonly outputLength: number;
  /** Why policy forbids the algorithm, if it does. */
  readonly ban: string | undefined;
  readonly #plan: Plan;
  /** The last miss of each candidate, for the error when all have missed. */
  readonly #misses = new Map<Candidate, Miss>();
  /** The candidates that are still worth trying. */
  #hopeful: readonly Candidate[];

  constructor(plan: Plan) {
    this.facts = plan.facts;
    this.outputLength = plan.request.outputLength;
    this.ban = plan.ban;
    this.#plan = plan;
    this.#hopeful = plan.candidates.filter(({ skip }) => !skip);
    for (const candidate of plan.candidates) this.#misses.set(candidate, candidate.skip ?? 'unavailable');
  }

  open(key?: Uint8Array): CheckedEngine {
    return this.#serve(OPEN, undefined, key);
  }

  hash(message: Uint8Array): Uint8Array {
    return this.#serve(HASH, message);
  }

  hashHex(message: Uint8Array | string): string {
    return this.#serve(HASH_HEX, message);
  }

  hashManyHex(messages: readonly (Uint8Array | string)[]): string[] {
    return this.#serve(HASH_MANY_HEX, messages);
  }

  /** Uses a candidate's `hashAsync` if it has one, and otherwise gives its engine to `feed`. */
  async hashAsync(
    message: Uint8Array<ArrayBuffer>,
    feed: (engine: CheckedEngine) => Promise<Uint8Array>,
  ): Promise<Uint8Array> {
    for (const candidate of this.#hopeful) {
      try {
        if (candidate.isAsync) return await candidate.hashAsync(message);
        const engine = this.#open(candidate);
        // Not awaited here: an error in mid-message must not fail over.
        if (engine) return feed(engine);
      } catch (error) {
        this.#failOver(candidate, error);
      }
    }
    throw this.refusal();
  }

  /** Tries every candidate. */
  explain(): Explanation {
    const candidates = this.#plan.candidates.map((candidate) => {
      const { provider, priority } = candidate;
      const skipped = candidate.probe();
      return skipped ? { provider, priority, skipped } : { provider, priority };
    });
    return {
      algorithm: this.facts.name,
      chosen: candidates.find(({ skipped }) => !skipped)?.provider,
      candidates,
    };
  }

  /** The offer that an engine would come from. Throws what `open` would. */
  chosen(): Offer | DerivedOffer {
    return this.#serve(CHOOSE, undefined);
  }

  /** Throws if nobody offers the algorithm. */
  checkOffered(): this {
    if (this.#plan.candidates.length === 0) throw this.#plan.absence();
    return this;
  }

  refusal(): DigestryError {
    if (this.ban) return new DigestryError('ERR_POLICY_DENIED', this.ban);
    return this.#plan.candidates.length === 0
      ? this.#plan.absence()
      : refusal(this.#plan.request, this.#misses);
  }

  #serve<Input, Output>(call: Call<Input, Output>, input: Input, key?: Uint8Array): Output {
    const hopeful = this.#hopeful;
    for (let i = 0; i < hopeful.length; i++) {
      let engine: CheckedEngine | undefined;
      try {
        const output = call.shortcut(hopeful[i], input);
        if (output !== undefined) return output;
        engine = this.#open(hopeful[i], key);
      } catch (error) {
        this.#failOver(hopeful[i], error);
      }
      if (engine) return call.engine(engine, input, hopeful[i]);
    }
    throw this.refusal();
  }

  #open(candidate: Candidate, key?: Uint8Array): CheckedEngine | undefined {
    const engine = candidate.open(key);
    if (typeof engine !== 'string') return engine;
    this.#misses.set(candidate, engine);
    return undefined;
  }

  #failOver(candidate: Candidate, error: unknown): void {
    if (!(error instanceof UnavailableError)) throw error;
    this.#misses.set(candidate, error);
    if (error.permanent) this.#hopeful = this.#hopeful.filter((other) => other !== candidate);
  }
}
