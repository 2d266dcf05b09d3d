const checkCalls = require('./calls.cjs');

afterEach(() => jest.useRealTimers());

it('finishes with fake timers from before Digestry is loaded', async () => {
  jest.useFakeTimers({ doNotFake: ['Date'] });
  await checkCalls(require);
}, 60_000);

it('finishes with fake timers from after Digestry is loaded', async () => {
  jest.useFakeTimers();
  await checkCalls(require);
}, 60_000);
