export { asBuiltIn, isBuiltIn } from './built-in';
export { CheckedEngine, unsupported } from './checked-engine';
export { checkOptions, LOOKUP_FIELDS } from './options';
export type { Route } from './route';
