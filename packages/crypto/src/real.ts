import { brand, hostModule } from '@digestry/spi/internal';

export const nodeCrypto = hostModule('node:crypto');

/** On a function that intercepts: the one whose place it took. */
export const REAL = brand('intercepted');

export function real<Call extends object>(call: Call): Call {
  return (call as Call & Partial<Record<symbol, Call>>)[REAL] ?? call;
}
