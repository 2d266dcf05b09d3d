// One piece of memory for all engines, since a typed array of over 64 bytes costs as much to make as a short hash.

/** Up to here, holding a message back for the one-shot call costs less than making a `Hash`. */
export const LONGEST_HELD = 8192;

export const scratch = new Uint8Array(LONGEST_HELD);

/** Making a view costs a tenth of a short hash, so the short ones are kept. */
const views: Uint8Array[] = new Array(512);

export function scratchUpTo(length: number): Uint8Array {
  return length < views.length
    ? (views[length] ??= scratch.subarray(0, length))
    : scratch.subarray(0, length);
}

let asBuffer: Buffer | undefined;

/** Gives the number of bytes of UTF-8. */
export function writeToScratch(text: string, offset: number): number {
  asBuffer ??= globalThis.process.getBuiltinModule('node:buffer').Buffer.from(scratch.buffer);
  return asBuffer.write(text, offset);
}

export function fromBinaryText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
