// Usage: node plain.cjs node:test|sinon before|after
// The second argument says whether the timers are replaced before or after Digestry is loaded.
const checkCalls = require('./calls.cjs');

const [clock, when] = process.argv.slice(2);
const TIMERS = ['setTimeout', 'setInterval', 'setImmediate'];

if (when === 'after')
  for (const entry of ['', '/node', '/streams', '/kdf', '/passwords']) require(`digestry${entry}`);
// One run stops the clock. The other leaves it running, so that long calls reach the end of a time slice.
const apis = when === 'after' ? [...TIMERS, 'Date'] : TIMERS;
if (clock === 'sinon') require('sinon').useFakeTimers({ toFake: [...apis, 'queueMicrotask'] });
else require('node:test').mock.timers.enable({ apis });

void checkCalls(require).then(() => console.log('finished'));
