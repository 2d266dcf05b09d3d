// Runs one request at a time on a worker. A new request, or `stop`, ends the current one.
const LOAD_FAILURE = 'The worker that hashes could not be loaded. Check the connection, and start again.';

export class Hasher {
  #worker;
  #isBusy = false;

  /** Each job is `{ blob, algorithms, provider }`. worker.js describes the messages. */
  start(jobs, onMessage) {
    this.stop();
    if (jobs.length === 0) return;
    let unfinished = jobs.length;
    this.#isBusy = true;
    this.#worker ??= new Worker('dist/worker.js', { type: 'module' });
    this.#worker.onmessage = ({ data }) => {
      if (data.bytes === undefined) this.#isBusy = --unfinished > 0;
      onMessage(data);
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.stop();
      for (let index = jobs.length - unfinished; index < jobs.length; index++)
        onMessage({ index, error: LOAD_FAILURE });
    };
    this.#worker.postMessage(jobs);
  }

  stop() {
    if (!this.#isBusy) return;
    Object.assign(this.#worker, { onmessage: null, onerror: null }).terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
