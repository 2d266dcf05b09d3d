import type { Checksum, ListItem, ParseOptions } from '@digestry/checksums';
import { routeTo } from '@digestry/core/internal';
import type { StreamSource } from '@digestry/streams';
import { dirname } from 'node:path';
import type { Job } from '../files/jobs';
import { Locator, under } from './locator';

export interface PlaceOptions extends ParseOptions {
  cwd?: string;
  /** What the name `-` stands for. */
  standardInput?: () => StreamSource;
}

export interface Tag {
  readonly item: ListItem;
  readonly path: string;
  /** Whether the file might belong to another line. Other separators alone do not make it so. */
  readonly isGuess?: boolean;
}

/** Makes the job of hashing each line's file. */
export class JobMaker {
  readonly #options: PlaceOptions;
  readonly #locator = new Locator();

  constructor(options: PlaceOptions) {
    this.#options = options;
  }

  jobFor(item: ListItem): Job<Tag> {
    if (item.kind !== 'checksum') return { tag: { item, path: '' }, routes: [] };
    const { name, digest } = item;
    const { standardInput } = this.#options;
    const folder = this.#folderOf(item);
    const tag = { item, path: under(folder, name) };
    try {
      const routes = [routeTo(digest.algorithm, { ...this.#options, outputLength: digest.hex.length / 2 })];
      if (name === '-' && standardInput) return { tag, source: standardInput, routes };
      const path = this.#locator.locate(name, folder);
      if (path === undefined) return this.missing(item);
      return {
        tag: { item, path, isGuess: path !== tag.path && path !== tag.path.replaceAll('\\', '/') },
        path,
        routes,
      };
    } catch (error) {
      return { tag, error: error as Error, routes: [] };
    }
  }

  /** Where the file of a line that cannot be used is, or would be. */
  placeOf(name: string): { path: string; isMissing: boolean } {
    const folder = this.#options.cwd ?? '.';
    try {
      const path = this.#locator.locate(name, folder);
      return { path: path ?? under(folder, name), isMissing: path === undefined };
    } catch {
      return { path: under(folder, name), isMissing: false };
    }
  }

  missing(item: Checksum): Job<Tag> {
    const path = under(this.#folderOf(item), item.name);
    const error = Object.assign(new Error(`ENOENT: no such file or directory, open '${path}'`), {
      code: 'ENOENT',
      path,
    });
    return { tag: { item, path }, error, routes: [] };
  }

  /** Looking beside the list as well would let the originals pass for an incomplete copy of them. */
  #folderOf({ isSidecar }: Checksum): string {
    return this.#options.cwd ?? (isSidecar ? dirname(this.#options.listName!) : '.');
  }
}
