import { afterEach, it, vi } from 'vitest';
import checkCalls from './calls.cjs';

const load = (entry) => import(entry);

afterEach(() => vi.useRealTimers());

it('finishes with fake timers from before Digestry is loaded', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'setImmediate'] });
  await checkCalls(load);
}, 60_000);

it('finishes with fake timers from after Digestry is loaded', async () => {
  vi.useFakeTimers();
  await checkCalls(load);
}, 60_000);
