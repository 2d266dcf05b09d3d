export { checkProvider, describeProvider, type Failure, type Report, type TestRunner } from './conformance';
export { failingDigest, fakeDigest, spyDigest, type RecordingProvider } from './doubles';
export type { CheckOptions, Vector } from './subjects';
export { withProvider } from './with-provider';
