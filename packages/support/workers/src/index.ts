export { mayStartWorker } from './may-start';
export { freeThreads, isBundled, runTask, warmUp } from './pool';
export {
  describeModule,
  importProvider,
  rememberFactoryArguments,
  type FactoryArguments,
  type ProviderModule,
} from './provider-module';
export { WorkerPool } from './worker-pool';
export { isPoolWorker, serveTasks } from './worker-side';
