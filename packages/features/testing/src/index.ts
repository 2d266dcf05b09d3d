export {
  checkProvider,
  describeProvider,
  type ConformanceFailure,
  type ConformanceReport,
  type TestRunner,
} from './conformance';
export {
  failingDigest,
  fakeDigest,
  spyDigest,
  type DigestCall,
  type RecordingProvider,
  type TestDouble,
} from './doubles';
export { failingKdf, fakeKdf, spyKdf, type KdfCall } from './kdf-doubles';
export type { ConformanceOptions, KnownAnswer } from './subjects';
export { swapProvider, withProvider } from './with-provider';
