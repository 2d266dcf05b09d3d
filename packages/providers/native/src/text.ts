/** Bun, Deno and workerd have a `node:crypto` of their own making. */
export const IS_NODE = !('Bun' in globalThis || 'Deno' in globalThis || 'WebSocketPair' in globalThis);

/** Text in which this runtime will hash a lone surrogate as U+FFFD. Node does that unaided. */
export function safeText(text: string): string {
  return IS_NODE || text.isWellFormed?.() ? text : text.replace(/[\ud800-\udfff]/gu, '\ufffd');
}

export function fromBinaryText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
