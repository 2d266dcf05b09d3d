export { asBuiltIn, isBuiltIn } from './built-in';
export { handleFor } from './handle';
export { kinds } from './kinds';
export { checkOptions, LOOKUP_FIELDS } from './needs';
export {
  asProviderCall,
  checkOffered,
  passOver,
  providerCalls,
  serve,
  serveAsync,
  type Candidate,
  type Route,
} from './route';
export { isUnderSwap, runSwapped, swapForAll } from './swaps';
