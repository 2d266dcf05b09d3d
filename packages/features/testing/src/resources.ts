import { isThenable } from '@digestry/base';
import { toHex } from '@digestry/codec/internal';
import type { DigestSpi } from '@digestry/spi';
import type { Subject } from './subjects';

/** The engines and key handles that one check has created, and has not yet disposed of. */
export class Resources {
  readonly #subject: Subject;
  readonly #engines = new Set<DigestSpi>();
  /** Maps a key's hex to its handle, or to the promise of one. */
  readonly #handles = new Map<string, object>();

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** Remembers an engine for disposal, and returns it. */
  track<Engine extends DigestSpi | undefined>(engine: Engine): Engine {
    if (engine?.engineDispose) this.#engines.add(engine);
    return engine;
  }

  dispose(engine: DigestSpi): void {
    if (this.#engines.delete(engine)) engine.engineDispose!();
  }

  /** Yields each item, and afterwards disposes of the engines that were created for it. */
  *each<Item>(items: Iterable<Item>): Generator<Item> {
    for (const item of items) {
      const earlier = new Set(this.#engines);
      yield item;
      for (const engine of this.#engines) if (!earlier.has(engine)) this.dispose(engine);
    }
  }

  handleFor(key: Uint8Array<ArrayBuffer>): object {
    const hex = toHex(key);
    if (!this.#handles.has(hex)) this.#handles.set(hex, this.#subject.makeKey!(key.slice()));
    return this.#handles.get(hex)!;
  }

  /** Disposes of every engine, and then of every handle. It goes on after an error, and rejects with the first one. */
  async disposeAll(): Promise<void> {
    const handles = [...this.#handles.values()];
    this.#handles.clear();
    const outcomes = await Promise.allSettled([
      ...[...this.#engines].map(async (engine) => this.dispose(engine)),
      ...handles.map(async (handle) =>
        this.#subject.disposeKey?.(isThenable(handle) ? Object(await handle) : handle),
      ),
    ]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
}
