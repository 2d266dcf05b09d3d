// Workers that load the library at the same moment, sign, and end in different ways. It prints their distinct tags.
import { mac, macAsync, registry } from 'digestry';
import { pkcs11Provider } from 'digestry/providers/pkcs11';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const THREADS = 4;

if (isMainThread) {
  const arrived = new Int32Array(new SharedArrayBuffer(4));
  const workers = Array.from(
    { length: THREADS },
    (_, id) => new Worker(new URL(import.meta.url), { workerData: { arrived, id } }),
  );
  const tags = await Promise.all(workers.map((worker) => once(worker, 'message')));
  console.log([...new Set(tags.flat(2))].join());
} else {
  const { arrived, id } = workerData;
  Atomics.add(arrived, 0, 1);
  while (Atomics.load(arrived, 0) < THREADS);
  const hsm = pkcs11Provider({ library: process.env.LIBRARY, token: 'app', pinEnv: 'HSM_PIN' });
  registry.add(hsm);
  const tags = new Set();
  for (let i = 0; i <= 100 * id; i++) {
    tags.add(mac('HMAC-SHA-256', hsm.key('jwt'), 'abc').hex);
    tags.add((await macAsync('HMAC-SHA-256', hsm.key('jwt'), 'abc')).hex);
  }
  if (id % 2 === 0) hsm.close();
  parentPort.postMessage([...tags]);
}
