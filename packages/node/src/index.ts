export type { DigestCache } from './files/cache';
export { hashDirectory } from './files/hash-directory';
export { hashFile, hashFileSync, type HashFileOptions } from './files/hash-file';
export { hashFiles, type FileResult, type HashFilesOptions } from './files/hash-files';
export type { FilePath } from './files/paths';
export { verifyChecksums, type Verdict, type VerifyOptions } from './lists/verify-checksums';
export { DigestInputStream } from './streams/input-stream';
export { DigestOutputStream } from './streams/output-stream';
export { DigestTransform } from './streams/transform';
