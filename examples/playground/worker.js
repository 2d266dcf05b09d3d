// Hashes the page's inputs, reading each one once for all algorithms. For the job at `index`, it posts `bytes` as it
// goes, and then `results` or an `error`. To cancel, the page terminates this worker.
import { DigestryError, hash, MessageDigest, registry } from 'digestry';

const SAMPLE = new Uint8Array(2 ** 18);
const sampleSpeeds = new Map();

/** Returns the bytes per second on a fixed sample. It is used when the input is too short to time. */
function sampleSpeed(algorithm, provider) {
  const key = `${algorithm} ${provider}`;
  if (!sampleSpeeds.has(key)) {
    hash(algorithm, SAMPLE, { provider });
    const start = performance.now();
    let bytes = 0;
    for (; performance.now() - start < 20; bytes += SAMPLE.length) hash(algorithm, SAMPLE, { provider });
    sampleSpeeds.set(key, (1000 * bytes) / (performance.now() - start));
  }
  return sampleSpeeds.get(key);
}

async function hashBlob({ blob, algorithms, provider }, onProgress) {
  const runs = algorithms.map((name) => ({ md: MessageDigest.getInstance(name, provider), milliseconds: 0 }));
  const reader = blob.stream().getReader();
  let done = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    for (const run of runs) {
      const start = performance.now();
      run.md.update(next.value);
      run.milliseconds += performance.now() - start;
    }
    onProgress((done += next.value.length));
  }
  return runs.map(({ md, milliseconds }) => ({
    ...registry.explain(md.algorithm),
    hex: md.digest('hex'),
    isSampled: milliseconds < 20,
    speed: milliseconds < 20 ? sampleSpeed(md.algorithm, provider) : (1000 * blob.size) / milliseconds,
  }));
}

onmessage = async ({ data: jobs }) => {
  for (const [index, job] of jobs.entries()) {
    try {
      postMessage({ index, results: await hashBlob(job, (bytes) => postMessage({ index, bytes })) });
    } catch (error) {
      const unreadable = 'This cannot be read. It may be a folder, or have changed since it was chosen.';
      postMessage({ index, error: error instanceof DigestryError ? error.message : unreadable });
    }
  }
};
