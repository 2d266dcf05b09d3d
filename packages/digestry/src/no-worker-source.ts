// Browser bundles get this file in place of the KDF worker's source, which needs `node:worker_threads`.
export const WORKER_SOURCE = undefined;
