import { Catalog } from './catalog';
import type { Rules } from './policy';

export interface Preference {
  readonly algorithmKey: string;
  readonly provider: string;
}

/** What one registry or swap holds. A lookup reads a list of these: swaps, the registry that was asked, its ancestors. */
export interface Level {
  readonly isSwap: boolean;
  readonly catalog: Catalog;
  /** Newest first. */
  preferences: readonly Preference[];
  rules: Rules;
  /** Counts changes, so that children can tell that their caches are stale without being known to a parent. */
  changes: number;
}

export function newLevel(): Level {
  return { isSwap: false, catalog: new Catalog(), preferences: [], rules: {}, changes: 0 };
}
