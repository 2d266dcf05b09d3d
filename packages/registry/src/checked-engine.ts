import { DigestryError, type DigestSpi } from '@digestry/spi';
import { isByteArray } from '@digestry/spi/internal';
import type { Capability } from './options';
import { checkedDigest, fault, type Source } from './results';

const REQUIRED_METHODS = ['engineUpdate', 'engineDigest', 'engineReset'] as const;

export function unsupported({ provider, algorithm }: Source, capability: Capability): Error {
  return new DigestryError(
    'ERR_UNSUPPORTED',
    `Provider ${provider} lacks the "${capability}" capability for ${algorithm}. Ask for one that has it, with { require: ['${capability}'] }.`,
  );
}

/** Wraps a provider's engine: checks what it returns, and refuses to go on with a message that it failed in. */
export class CheckedEngine implements DigestSpi {
  readonly source: Source;
  declare engineClone?: () => CheckedEngine;
  declare engineExportState?: () => Uint8Array<ArrayBuffer>;
  declare engineImportState?: (state: Uint8Array) => void;
  readonly #engine: DigestSpi;
  /** True during each call into the engine, so it stays true after one that throws. */
  #spoiled = false;

  constructor(source: Source, engine: DigestSpi | undefined, madeBy: string) {
    if (!engine || REQUIRED_METHODS.some((method) => typeof engine[method] !== 'function')) {
      throw fault(source, madeBy, engine, `an engine with ${REQUIRED_METHODS.join(', ')}`);
    }
    this.source = source;
    this.#engine = engine;
    if (engine.engineClone) this.engineClone = this.#clone;
    if (engine.engineExportState && engine.engineImportState) {
      this.engineExportState = this.#exportState;
      this.engineImportState = this.#importState;
    }
  }

  can(capability: Capability): boolean {
    return (capability === 'clone' ? this.engineClone : this.engineExportState) !== undefined;
  }

  engineUpdate(input: Uint8Array): void {
    this.#checkSound();
    this.#spoiled = true;
    const result: unknown = this.#engine.engineUpdate(input);
    if (typeof result === 'object' && result !== null && 'then' in result) {
      throw fault(this.source, 'engineUpdate', result, 'nothing (only hashAsync may be async)');
    }
    this.#spoiled = false;
  }

  engineDigest(): Uint8Array<ArrayBuffer> {
    this.#checkSound();
    this.#spoiled = true;
    const digest = checkedDigest(this.source, 'engineDigest', this.#engine.engineDigest());
    this.#spoiled = false;
    return digest;
  }

  engineReset(): void {
    this.#spoiled = true;
    this.#engine.engineReset();
    this.#spoiled = false;
  }

  #clone(): CheckedEngine {
    this.#checkSound();
    const copy = this.#engine.engineClone?.();
    if (copy === this.#engine) throw fault(this.source, 'engineClone', copy, 'a new engine');
    return new CheckedEngine(this.source, copy, 'engineClone');
  }

  #exportState(): Uint8Array<ArrayBuffer> {
    this.#checkSound();
    const state = this.#engine.engineExportState?.();
    if (!isByteArray(state)) throw fault(this.source, 'engineExportState', state, 'a Uint8Array');
    return new Uint8Array(state);
  }

  #importState(state: Uint8Array): void {
    this.#engine.engineImportState?.(state);
    this.#spoiled = false;
  }

  #checkSound(): void {
    if (!this.#spoiled) return;
    throw new DigestryError(
      'ERR_INVALID_STATE',
      `Provider ${this.source.provider} failed in the middle of this message. Call reset() and start again.`,
    );
  }
}
