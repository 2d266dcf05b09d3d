export { abortReason, SIGNAL, throwIfAborted, untilAborted } from './abort';
export { candidatesFor } from './comparison';
export { digestOf, isDigest } from './digest';
export { chunksOf, copyOf } from './input';
export { namesIn, routeTo } from './lookup';
export { isMessageDigest } from './message-digest';
export { Pacer } from './pacer';
