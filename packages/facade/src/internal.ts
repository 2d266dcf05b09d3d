export { algorithmOfLabel, decodeExpected, splitAtLabel } from './comparison';
export { createDigest, isDigest } from './digest';
export { chunksOf, copyBytes, fitsInOneChunk } from './input';
export {
  chooseCandidate,
  finishToBytes,
  hashChunksAsync,
  hashToBytes,
  hashToHex,
  openDigest,
  toPart,
} from './kinds/digest-kind';
export { unsupported, useOnce, type CheckedEngine } from './kinds/engine';
export { macChunksAsync, openMac, resolveKey, takesKey, TAKES_BYTES_TOO } from './kinds/mac-kind';
export { forAsyncCall, peekRoute, routeTo, toAlgorithmList } from './lookup';
export { isMac } from './mac';
export { isMessageDigest } from './message-digest';
export { Pacer } from './pacer';
export { providerFault } from './kinds/results';
export { wrongKind } from './kinds/wrong-kind';
