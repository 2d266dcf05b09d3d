export { registry } from './default-registry';
export type { Handle } from './handle';
export type { Capability } from './request';
export type { Policy } from './policy';
export type { Explanation } from './explain';
export { Registry, type AlgorithmInfo, type LookupOptions } from './registry';
