export { deriveOnRoute, KDF_FIELDS } from './derive-key';
export { checkCost, resolveLimits } from './limits';
export type { KdfTask } from './offload';
export { deriveAsync, deriveSync, showKeys } from './kdf-kind';
export { bytesOf, sampleCalls, validateKdfCall } from './parameters';
