export { asBuiltIn, isBuiltIn } from './built-in';
export { CheckedEngine, unsupported } from './checked-engine';
export { checkOptions, LOOKUP_FIELDS } from './options';
export { partOf } from './derivation';
export type { Route } from './route';
export { isUnderSwap, runSwapped } from './swaps';
