export { decide, describeAlgorithm, formatAllowEntry, type Configuration, type Decision } from './decision';
export { enforce } from './enforce';
export type { Exception } from './file';
export { providerFromExport } from './load-provider';
export { prepareConfiguration } from './prepare';
export { CONFIG_VARIABLE, configuredPath, configureThread } from './start';
export { locate } from './errors';
