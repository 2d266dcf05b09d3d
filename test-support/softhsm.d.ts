import type { Cryptoki, Handle } from '../packages/providers/pkcs11/src/library';

export const PIN: string;
export const LIBRARY: string;
export function createTokens(folder: string, labels: string[]): string;
export function openByHand(label: string): {
  api: Cryptoki;
  session: Handle;
  importKey(label: string, bytes: Uint8Array): Handle;
};
