// Stores each distinct upload once, under its digest.
import { injectDigest, type DigestFactory } from 'digestry/di';
import { inject, injectable } from 'tsyringe';

export class Store extends Map<string, Buffer> {}

@injectable()
export class Uploads {
  constructor(
    @injectDigest('SHA-256') private readonly sha256: DigestFactory,
    @inject(Store) private readonly store: Store,
  ) {}

  async save(content: Buffer): Promise<{ id: string; isNew: boolean }> {
    const id = (await this.sha256.hashAsync(content)).hex;
    const stored = this.store.get(id);
    if (stored && !stored.equals(content)) throw new Error(`Another upload has the digest ${id}.`);
    this.store.set(id, content);
    return { id, isNew: !stored };
  }
}
