import { DigestSpi, type Part } from '@digestry/spi';

function disposeOfAll(engines: readonly DigestSpi[]): void {
  for (const engine of engines) engine.engineDispose?.();
}

/** Creates one engine for each item. If one cannot be created, the earlier ones are disposed of. */
function createAll<Item>(items: readonly Item[], create: (item: Item) => DigestSpi): DigestSpi[] {
  const engines: DigestSpi[] = [];
  try {
    for (const item of items) engines.push(create(item));
    return engines;
  } catch (error) {
    disposeOfAll(engines);
    throw error;
  }
}

/**
 * Feeds the same message to several engines and combines their digests. Cloning is supported only if every engine can
 * be cloned.
 */
class MultiAlgorithmEngine extends DigestSpi {
  readonly #engines: readonly DigestSpi[];
  readonly #combine: (digests: Uint8Array[]) => Uint8Array;

  constructor(engines: readonly DigestSpi[], combine: (digests: Uint8Array[]) => Uint8Array) {
    super();
    this.#engines = engines;
    this.#combine = combine;
    if (engines.every((engine) => engine.engineClone)) this.engineClone = this.#clone;
    if (engines.some((engine) => engine.engineDispose)) this.engineDispose = () => disposeOfAll(engines);
  }

  engineUpdate(input: Uint8Array): void {
    for (const engine of this.#engines) engine.engineUpdate(input);
  }

  engineDigest(): Uint8Array {
    return this.#combine(this.#engines.map((engine) => engine.engineDigest()));
  }

  engineReset(): void {
    for (const engine of this.#engines) engine.engineReset();
  }

  #clone(): DigestSpi {
    return new MultiAlgorithmEngine(
      createAll(this.#engines, (engine) => engine.engineClone!()),
      this.#combine,
    );
  }
}

/** The component digests of a compound digest. A component that is listed twice is computed only once. */
export class PartList {
  readonly #distinctAlgorithms: readonly Part[];
  readonly #distinctIndexByPosition: readonly number[];

  constructor(parts: readonly Part[]) {
    this.#distinctAlgorithms = [...new Map(parts.map((part) => [part.name, part])).values()];
    this.#distinctIndexByPosition = parts.map(({ name }) =>
      this.#distinctAlgorithms.findIndex((part) => part.name === name),
    );
  }

  /** Hashes a message with every component algorithm. The digests are in the order given to the constructor. */
  hash(message: Uint8Array): Uint8Array[] {
    return this.#toComponentOrder(this.#distinctAlgorithms.map((part) => part.hash(message)));
  }

  /**
   * Creates an engine that runs every component algorithm. `combine` receives their digests, in the order given to the
   * constructor, and returns the final digest.
   */
  engine(combine: (digests: Uint8Array[]) => Uint8Array): DigestSpi {
    return new MultiAlgorithmEngine(
      createAll(this.#distinctAlgorithms, (part) => part.create()),
      (digests) => combine(this.#toComponentOrder(digests)),
    );
  }

  #toComponentOrder(digests: readonly Uint8Array[]): Uint8Array[] {
    return this.#distinctIndexByPosition.map((index) => digests[index]);
  }
}
