import type { Checksum, ListItem, ParseOptions } from '@digestry/checksums';
import { leads, secondGuesses } from '@digestry/checksums/internal';
import { routeTo } from '@digestry/core/internal';
import type { Route } from '@digestry/registry/internal';
import type { StreamSource } from '@digestry/streams';
import { dirname } from 'node:path';
import type { Job } from '../files/job';
import { isFile, Locator, under } from './locator';

export interface PlaceOptions extends ParseOptions {
  cwd?: string;
  /** Takes each name as it stands. */
  exact?: boolean;
  /** What the name `-` stands for. */
  standardInput?: { open(): StreamSource; isEmpty(): Promise<boolean> };
}

export interface Tag {
  readonly item: ListItem;
  readonly path: string;
  /** The name led nowhere. `'spelling'` means that the file might belong to another line. */
  readonly guess?: 'separators' | 'spelling' | 'sidecar';
}

/** Makes the job of hashing each line's file. */
export class JobMaker {
  readonly #options: PlaceOptions;
  readonly #locator: Locator;
  readonly #routes = new Map<string, Route[]>();

  constructor(options: PlaceOptions) {
    this.#options = options;
    this.#locator = new Locator(options.exact ?? false);
  }

  jobFor(item: ListItem): Job<Tag> {
    if (item.kind !== 'checksum') {
      // A line that might have been prose is a checksum after all if it names a file that is there.
      const checksum = leads.get(item)?.checksum;
      if (checksum && this.exists(checksum.name)) return this.jobFor(checksum);
      return { tag: { item, path: '' }, source: '', routes: [], digests: [] };
    }
    const { standardInput } = this.#options;
    const folder = this.#folderOf(item);
    const exact = under(folder, item.name);
    try {
      const routes = this.#routesOf(item);
      if (item.name === '-' && standardInput)
        return { tag: { item, path: '-' }, source: standardInput.open, routes };
      const path = this.#locator.locate(item.name, folder);
      if (path === undefined) return this.missing(item);
      const guess =
        path === exact ? undefined : path === exact.replaceAll('\\', '/') ? 'separators' : 'spelling';
      return { tag: { item, path, guess }, source: path, routes };
    } catch (error) {
      return { tag: { item, path: exact }, source: '', routes: [], error: error as Error };
    }
  }

  /** As `jobFor`, in a sidecar that names one file. If that name leads nowhere, the file beside the list is meant. */
  async jobInSidecar(item: ListItem, target: string): Promise<Job<Tag>> {
    const job = this.jobFor(item);
    if (item.kind !== 'checksum' || item.isSidecar) return job;
    const beside = this.jobFor({ ...item, name: target, isSidecar: true });
    if (beside.error || beside.tag.guess) return job;
    const leadsNowhere =
      typeof job.source === 'function'
        ? await this.#options.standardInput!.isEmpty()
        : job.error?.code === 'ENOENT';
    return leadsNowhere ? { ...beside, tag: { item, path: beside.tag.path, guess: 'sidecar' } } : job;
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

  /** Whether text that may be prose is the exact name of a file. */
  exists(name: string): boolean {
    return isFile(under(this.#options.cwd ?? '.', name));
  }

  missing(item: Checksum): Job<Tag> {
    const path = under(this.#folderOf(item), item.name);
    const error = Object.assign(new Error(`ENOENT: no such file or directory, open '${path}'`), {
      code: 'ENOENT',
      path,
    });
    return { tag: { item, path }, source: '', routes: [], error };
  }

  #routesOf(checksum: Checksum): Route[] {
    const second = secondGuesses.get(checksum)?.digest;
    const { algorithm, hex } = checksum.digest;
    const key = `${algorithm} ${hex.length} ${second?.algorithm}`;
    let routes = this.#routes.get(key);
    if (!routes) {
      const names = second ? [algorithm, second.algorithm] : [algorithm];
      routes = names.map((name) => routeTo(name, { ...this.#options, outputLength: hex.length / 2 }));
      this.#routes.set(key, routes);
    }
    return routes;
  }

  /** Looking beside the list as well would let the originals pass for an incomplete copy of them. */
  #folderOf({ isSidecar }: Checksum): string {
    return this.#options.cwd ?? (isSidecar ? dirname(this.#options.listName!) : '.');
  }
}
