export { digestOf, isDigest } from './digest';
export { chunksOf } from './input';
export { namesIn, routeTo } from './lookup';
export { Pacer } from './pacer';
