import type { KdfTask } from '@digestry/kdf/internal';
import { doTask } from '@digestry/node/internal';
import './install';

/** The calling thread has applied its policy and its limits. */
async function derive({ algorithm, provider, secret, parameters }: KdfTask): Promise<object> {
  const { deriveKey } = await import('./kdf');
  return {
    key: deriveKey(algorithm, secret, parameters, {
      provider,
      limits: { memoryBytes: Infinity, work: Infinity },
    }),
  };
}

export default (task: object): Promise<object> =>
  'kdf' in task ? derive(task.kdf as KdfTask) : doTask(task as Parameters<typeof doTask>[0]);
