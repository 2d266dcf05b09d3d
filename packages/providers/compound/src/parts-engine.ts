import { DigestSpi, type Part } from '@digestry/spi';

/** Feeds several engines the same message, and makes one digest of theirs. It can clone if they all can. */
class PartsEngine extends DigestSpi {
  readonly #engines: readonly DigestSpi[];
  readonly #combine: (digests: Uint8Array[]) => Uint8Array;

  constructor(engines: readonly DigestSpi[], combine: (digests: Uint8Array[]) => Uint8Array) {
    super();
    this.#engines = engines;
    this.#combine = combine;
    if (engines.every((engine) => engine.engineClone)) this.engineClone = this.#clone;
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
    return new PartsEngine(
      this.#engines.map((engine) => engine.engineClone!()),
      this.#combine,
    );
  }
}

/** A list of parts, in which one that is repeated is computed once. */
export class PartList {
  readonly #distinct: readonly Part[];
  readonly #positions: readonly number[];

  constructor(parts: readonly Part[]) {
    this.#distinct = [...new Map(parts.map((part) => [part.name, part])).values()];
    this.#positions = parts.map(({ name }) => this.#distinct.findIndex((part) => part.name === name));
  }

  /** The digests of a message, in the list's order. */
  hash(message: Uint8Array): Uint8Array[] {
    return this.#spread(this.#distinct.map((part) => part.hash(message)));
  }

  /** An engine whose digest is what `combine` makes of the parts' digests, in the list's order. */
  engine(combine: (digests: Uint8Array[]) => Uint8Array): DigestSpi {
    return new PartsEngine(
      this.#distinct.map((part) => part.create()),
      (digests) => combine(this.#spread(digests)),
    );
  }

  #spread(digests: readonly Uint8Array[]): Uint8Array[] {
    return this.#positions.map((position) => digests[position]);
  }
}
