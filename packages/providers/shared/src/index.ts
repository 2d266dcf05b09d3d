export { ADLER_MODULUS, absorbAdlerBytes, adlerService } from './adler';
export { blake2Service, keyedBlake3Service } from './blake';
export { CRCS, crcService, type Crc } from './crc';
export { cshakeService, kmacService, turboShakeService, kangarooService } from './keccak';
export type { Absorb } from './checksum-engine';
export type { ShortHash } from './short-hash';
export type { Operations } from './operations';
export { finishXxh3, XXH3_MAX_SHORT_LENGTH, XXH3_SECRET_AT, XXH3_SEED_AT, xxh3Service } from './xxh3';
export { finishXxh32, finishXxh64, PRIMES_32, PRIMES_64, xxhService, type XxhLoops } from './xxhash';
export { runToCompletion, runInTimeSlices } from './steps';
export { prefixPattern, withoutSeparators } from './names';
export { MessageBuffer } from './message-buffer';
export { requirePeer } from './peers';
export {
  checkFields,
  hostModule,
  isRecord,
  nextTask,
  quote,
  Semaphore,
  type FieldRules,
} from '@digestry/base';
