// Calls a provider's `engineDispose`, either at once or after the engine's owner has been garbage-collected.
import { asProviderCall } from '@digestry/registry/internal';
import type { DigestSpi } from '@digestry/spi';

/**
 * Disposes of an engine. An error becomes a warning, because throwing it would hide the call's own result or error,
 * and would crash the process if the garbage collector had started the disposal.
 */
export function disposeOf(engine: DigestSpi): void {
  try {
    asProviderCall(() => engine.engineDispose!());
  } catch (error) {
    const message = `A provider's engineDispose threw, so it may leak resources: ${Object(error).message}`;
    if (typeof globalThis.process?.emitWarning === 'function')
      process.emitWarning(message, { code: 'DIGESTRY_PROVIDER' });
    else console.warn(message);
  }
}

/** Disposes of the engines whose owners were dropped. Some runtimes, such as React Native, cannot detect that. */
export const droppedEngines =
  typeof FinalizationRegistry === 'function' ? new FinalizationRegistry(disposeOf) : undefined;
