export { Digest } from './digest';
export { hash, hashMany, type HashOptions } from './hash';
export { hashAsync } from './hash-async';
export type { Input } from './input';
export { Mac } from './mac';
export { MessageDigest } from './message-digest';
export { RunningDigest } from './running-digest';
