// Creates the engines of digests and MACs, and wraps them so that their results are validated.
import { isByteArray } from '@digestry/base';
import { encode } from '@digestry/codec';
import { fromUtf8 } from '@digestry/codec/internal';
import type { Capability } from '@digestry/registry';
import {
  asProviderCall,
  skipCandidate,
  providerCalls,
  type Candidate,
  type Route,
} from '@digestry/registry/internal';
import { DigestryError, type DigestSpi } from '@digestry/spi';
import { disposeOf, droppedEngines } from './disposal';
import { checkedBytes, checkedText, providerFault, type TextEncoding } from './results';

export const NO_PARAMETERS = Object.freeze({});

/**
 * Creates an engine from one provider's service. Returns `undefined` if the service is async-only, or if the
 * engine lacks a capability that the caller requires, such as cloning.
 */
export function tryEngine(route: Route, candidate: Candidate, key?: object): CheckedEngine | undefined {
  const { outputLength, parameters = NO_PARAMETERS, require } = route;
  const { service } = candidate;
  if (!service.create) return skipCandidate(candidate, 'async-only');
  const made = service.create(
    key ? { outputLength, parameters, key: key as Uint8Array } : { outputLength, parameters },
  );
  const engine = new CheckedEngine(route, candidate, made, 'create');
  for (let i = 0; i < require.length; i++) {
    if (engine.can(require[i])) continue;
    engine.dispose();
    return skipCandidate(candidate, 'capability');
  }
  return engine;
}

/** Disposes of an engine that was created only as a test, and returns whether there was one. */
export function discard(engine: CheckedEngine | undefined): boolean {
  engine?.dispose();
  return engine !== undefined;
}

/** Calls `use` with an engine that is needed only for that call, and then disposes of the engine. */
export function useOnce<Result>(engine: CheckedEngine, use: (engine: CheckedEngine) => Result): Result {
  try {
    return use(engine);
  } finally {
    engine.dispose();
  }
}

/**
 * True if the call can use a shortcut that takes only messages, such as `hashMany`. Those cannot handle a call that has
 * parameters, required capabilities or a custom output length.
 */
export function allowsShortcuts(route: Route): boolean {
  return (
    route.parameters === undefined &&
    route.require.length === 0 &&
    route.outputLength === route.facts.digestLength
  );
}

export function unsupported(engine: CheckedEngine, capability: Capability): Error {
  const { route, candidate } = engine;
  engine.throwIfDisposed();
  return new DigestryError(
    'ERR_UNSUPPORTED',
    `Provider ${candidate.name} lacks the "${capability}" capability for ${route.facts.name}. Ask for one that has it, with { require: ['${capability}'] }.`,
  );
}

/**
 * Wraps a provider's engine to validate its results. After the engine throws, the wrapper refuses to continue until
 * `engineReset` is called. The wrapper also accepts and returns text, converting to and from bytes if the engine has no
 * text methods.
 */
export class CheckedEngine implements DigestSpi {
  readonly route: Route;
  readonly candidate: Candidate;
  declare engineClone?: () => CheckedEngine;
  declare engineExportState?: () => Uint8Array<ArrayBuffer>;
  declare engineImportState?: (state: Uint8Array) => void;
  /** The same as `dispose`, but present only if the wrapped engine has something to release. */
  declare engineDispose?: () => void;
  readonly #engine: DigestSpi;
  /**
   * True if `engineUpdate` or `engineDigest` was overridden on the wrapped engine object. Fast paths such as
   * `engineUpdateText` would bypass the override, so they are disabled.
   */
  readonly #hasOverrides: boolean;
  /**
   * True if the last call into the engine threw. The flag is set before each call and cleared after a normal return.
   */
  #hasFailed = false;
  #isDisposed = false;
  #isWatched = false;

  constructor(route: Route, candidate: Candidate, engine: DigestSpi | undefined, madeBy: string) {
    const isEngine =
      typeof engine?.engineUpdate === 'function' &&
      typeof engine.engineDigest === 'function' &&
      typeof engine.engineReset === 'function';
    if (!isEngine)
      throw providerFault(
        route,
        candidate,
        madeBy,
        engine,
        'an engine with engineUpdate, engineDigest, engineReset',
      );
    this.route = route;
    this.candidate = candidate;
    this.#engine = engine;
    const { engineUpdate, engineDigest } = Object.getPrototypeOf(engine) ?? engine;
    this.#hasOverrides =
      engineUpdate !== undefined &&
      (engineUpdate !== engine.engineUpdate || engineDigest !== engine.engineDigest);
    if (engine.engineClone) this.engineClone = this.#clone;
    if (engine.engineDispose) this.engineDispose = this.dispose;
    if (engine.engineExportState && engine.engineImportState) {
      this.engineExportState = this.#exportState;
      this.engineImportState = this.#importState;
    }
  }

  can(capability: Capability): boolean {
    return (capability === 'clone' ? this.engineClone : this.engineExportState) !== undefined;
  }

  engineUpdate(input: Uint8Array): void {
    this.#beginCall();
    try {
      this.#finishUpdate(this.#engine.engineUpdate(input));
    } finally {
      providerCalls.depth--;
    }
  }

  engineUpdateText(text: string): void {
    const engine = this.#engine;
    if (!engine.engineUpdateText || this.#hasOverrides) return this.engineUpdate(fromUtf8(text));
    // If the text ends in the first half of a surrogate pair, replace that half with U+FFFD, as encoding this text
    // alone would. Otherwise an engine that concatenates its updates could join that half to the start of the next
    // update, and give a different digest.
    const endsInHighSurrogate = text.length > 0 && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#beginCall();
    try {
      this.#finishUpdate(engine.engineUpdateText(endsInHighSurrogate ? `${text.slice(0, -1)}\ufffd` : text));
    } finally {
      providerCalls.depth--;
    }
  }

  engineDigest(): Uint8Array<ArrayBuffer> {
    this.#beginCall();
    try {
      const digest = checkedBytes(this.route, this.candidate, 'engineDigest', this.#engine.engineDigest());
      this.#hasFailed = false;
      return digest;
    } finally {
      providerCalls.depth--;
    }
  }

  engineDigestText(form: TextEncoding): string {
    const engine = this.#engine;
    if (!engine.engineDigestText || this.#hasOverrides) return encode(this.engineDigest(), form);
    this.#beginCall();
    try {
      const text = checkedText(
        this.route,
        this.candidate,
        'engineDigestText',
        form,
        engine.engineDigestText(form),
      );
      this.#hasFailed = false;
      return text;
    } finally {
      providerCalls.depth--;
    }
  }

  /**
   * Asks the wrapped engine to create an HMAC engine, if it has that fast path. The HMAC engine is not validated here,
   * because the MAC code later wraps it in another `CheckedEngine`.
   */
  engineHmac(key: Uint8Array, blockLength: number): DigestSpi | undefined {
    return this.#hasOverrides ? undefined : this.#engine.engineHmac?.(key, blockLength);
  }

  engineReset(): void {
    this.throwIfDisposed();
    this.#hasFailed = true;
    asProviderCall(() => this.#engine.engineReset());
    this.#hasFailed = false;
  }

  /** Disposes of the wrapped engine, and makes every later use throw. A second call does nothing. */
  dispose(): void {
    if (this.#isDisposed) return;
    // The methods that run for every message test only `#hasFailed`.
    this.#isDisposed = this.#hasFailed = true;
    if (this.#isWatched) droppedEngines?.unregister(this);
    if (this.engineDispose) disposeOf(this.#engine);
  }

  /**
   * Disposes of the wrapped engine if this wrapper is garbage-collected first. Call it before giving the engine to code
   * that might drop it. One-shot calls do without, because registering costs about as much as a short hash.
   */
  disposeIfDropped(): this {
    if (this.engineDispose) {
      this.#isWatched = true;
      droppedEngines?.register(this, this.#engine, this);
    }
    return this;
  }

  throwIfDisposed(): void {
    if (this.#isDisposed)
      throw new DigestryError('ERR_INVALID_STATE', `This ${this.route.facts.name} has been disposed of.`);
  }

  #clone(): CheckedEngine {
    this.#throwIfFailed();
    const copy = asProviderCall(() => this.#engine.engineClone?.());
    if (copy === this.#engine)
      throw providerFault(this.route, this.candidate, 'engineClone', copy, 'a new engine');
    return new CheckedEngine(this.route, this.candidate, copy, 'engineClone');
  }

  #exportState(): Uint8Array<ArrayBuffer> {
    this.#throwIfFailed();
    const state = asProviderCall(() => this.#engine.engineExportState?.());
    if (!isByteArray(state))
      throw providerFault(this.route, this.candidate, 'engineExportState', state, 'a Uint8Array');
    return new Uint8Array(state);
  }

  #importState(state: Uint8Array): void {
    this.throwIfDisposed();
    asProviderCall(() => this.#engine.engineImportState?.(state));
    this.#hasFailed = false;
  }

  /**
   * Records that a call into the provider's engine is starting. The caller must decrement `providerCalls.depth` when
   * that call ends. The `asProviderCall` helper would do both, but needs a closure, which would slow every update.
   */
  #beginCall(): void {
    this.#throwIfFailed();
    this.#hasFailed = true;
    providerCalls.depth++;
  }

  /** Marks an update as successful, unless the engine returned a promise: updates must be synchronous. */
  #finishUpdate(result: unknown): void {
    if (typeof result === 'object' && result !== null && 'then' in result)
      throw providerFault(
        this.route,
        this.candidate,
        'engineUpdate',
        result,
        'nothing (only hashAsync may be async)',
      );
    this.#hasFailed = false;
  }

  #throwIfFailed(): void {
    if (!this.#hasFailed) return;
    this.throwIfDisposed();
    throw new DigestryError(
      'ERR_INVALID_STATE',
      `Provider ${this.candidate.name} failed in the middle of this message. Call reset() and start again.`,
    );
  }
}

/** Feeds one string or byte array to an engine. */
export function feed(engine: CheckedEngine, piece: Uint8Array | string): CheckedEngine {
  if (typeof piece === 'string') engine.engineUpdateText(piece);
  else engine.engineUpdate(piece);
  return engine;
}

/**
 * Feeds byte arrays to an engine in order. It is used for input that had to be converted or split first, such as a
 * message of more than 1 GiB.
 */
export function feedChunks(engine: CheckedEngine, chunks: readonly Uint8Array[]): CheckedEngine {
  for (const chunk of chunks) engine.engineUpdate(chunk);
  return engine;
}
