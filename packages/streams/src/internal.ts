export { Digester, EXPECT_FIELDS, inShapeOf, targetsOf, type Target } from './digester';
export { digestStream, PROGRESS_FIELDS } from './hash-stream';
export { openSource, readSource, type Reader } from './source';
export { closedEarly, Tap } from './tap';
export { untilAborted } from './abort';
export { pairOf } from './transform-stream';
