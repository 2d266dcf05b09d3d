// Builds the result of `registry.explain()`.
import { probe } from './kinds';
import { pinExcluding } from './pins';
import type { Route } from './route';

/** Which provider a synchronous call would use, and why. */
export interface Explanation {
  /** The canonical name. */
  algorithm: string;
  /** The provider's name, or `undefined` if the call would fail. */
  chosen: string | undefined;
  /** The providers, in the order in which they are tried. */
  candidates: {
    provider: string;
    priority: number;
    /** A provider that a pin excludes is skipped as `'policy'`. */
    skipped?: 'unavailable' | 'policy' | 'capability' | 'async-only';
    /** Why the provider is skipped, in words. For an unavailable provider, this is its own message. */
    reason?: string;
  }[];
  /** For a derived algorithm, such as HMAC-SHA-256, the explanation of each algorithm that it is built from. */
  parts?: Explanation[];
}

export function explainRoute(route: Route, key?: string | object): Explanation {
  const { facts, excluded = [] } = route;
  const skips = [
    ...route.candidates.map((candidate) => probe(route, candidate, key)),
    ...excluded.map((candidate) => ({ skipped: 'policy' as const, reason: pinExcluding(route, candidate) })),
  ];
  const all = [...route.candidates, ...excluded];
  const chosen = all.find((_, i) => !skips[i]);
  const { parts = [] } = chosen ?? all.find((candidate) => candidate.parts) ?? {};
  const distinctParts = [...new Map(parts.map((part) => [part.facts.name, part])).values()];
  return {
    algorithm: facts.name,
    chosen: chosen?.name,
    candidates: all.map(({ name, priority }, i) => ({ provider: name, priority, ...skips[i] })),
    ...(parts.length > 0 && { parts: distinctParts.map((part) => explainRoute(part)) }),
  };
}
