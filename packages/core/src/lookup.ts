import { registry, type LookupOptions } from '@digestry/registry';
import type { Route } from '@digestry/registry/internal';
import { invalidArgument } from '@digestry/spi/internal';

/** Looks a name up in the registry that the options choose. The caller has checked the options. */
export function routeTo(name: string, options: LookupOptions | undefined): Route {
  return (options?.registry ?? registry).route(name, options);
}

/** The members of an argument that is one algorithm or a list of them. */
export function namesIn<Name>(algorithms: Name | readonly Name[]): readonly Name[] {
  const names = Array.isArray(algorithms) ? [...algorithms] : [algorithms];
  if (names.length === 0) throw invalidArgument('The list of algorithms is empty. Name at least one.');
  return names;
}
