export function outcomeInChromium(
  scriptAt: (path: string) => string | Uint8Array,
  headers?: Record<string, string>,
): Promise<unknown>;
