import type { Catalog } from './catalog';
import type { Rules } from './policy';

export interface Preference {
  readonly algorithmKey: string;
  readonly provider: string;
}

/** What one registry holds. A lookup reads a list of these, from the registry that was asked up to the root. */
export interface Level {
  readonly catalog: Catalog;
  /** Newest first. */
  preferences: readonly Preference[];
  rules: Rules;
  /** Counts changes, so that children can tell that their caches are stale without being known to a parent. */
  changes: number;
}
