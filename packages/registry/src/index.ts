export { registry } from './default-registry';
export type { Handle } from './handle';
export type { Capability, LookupOptions } from './options';
export type { Policy } from './policy';
export { Registry, type AlgorithmInfo } from './registry';
export type { Explanation } from './route';
