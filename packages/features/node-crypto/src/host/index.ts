export { AUDIT_HOOK, type AuditHook } from './audit-hook';
export { ENTRY_POINTS, type AlgorithmUse, type EntryPoint } from './entry-points';
export { PatchSite, syncNamedImports, type Handler, type HostFunction } from './patcher';
export { findCaller, type Caller } from './caller';
export { APPLICATION, packageOf } from './packages';
export { judgeObstacle, NODE_OPTIONS_WITH_VALUE, type Obstacle } from './obstacles';
export { environmentFor, preloadFiles, requireFlags, SHIM_FOLDER, type Preload } from './preload';
export { propagateToChildren, propagateToWorkers } from './propagation';
