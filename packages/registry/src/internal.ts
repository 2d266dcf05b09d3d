export { asBuiltIn, isBuiltIn } from './built-in';
export { kinds } from './kinds';
export { checkOptions, LOOKUP_FIELDS } from './needs';
export { checkOffered, passOver, serve, serveAsync, type Candidate, type Route } from './route';
export { isUnderSwap, runSwapped } from './swaps';
