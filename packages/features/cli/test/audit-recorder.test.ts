import { ENTRY_POINTS } from '@digestry/node-crypto/host';
import { CallCounter } from '../src/audit/call-counter';
import { COUNT_WIDTH, type Site } from '../src/audit/log';
import { mergeLogs } from '../src/audit/records';

function watched(name: string, host: () => unknown) {
  const names: string[] = [];
  const counter = new CallCounter(() => (site) => void names.push(site.prefix + site.name));
  const entry = ENTRY_POINTS.find((one) => one.name === name)!;
  const handler = counter.watch(entry, (replaced) => replaced());
  return { names, counter, call: (...args: unknown[]) => handler(host, undefined, args) };
}

describe('counting calls', () => {
  test.each([
    ['shadowfax99', 'HMAC-(unknown)'],
    ['md4', 'HMAC-md4'],
  ])('a failed call that names %s is recorded as %s', (given, recorded) => {
    const { names, call } = watched('createHmac', () => {
      throw new Error('refused');
    });
    expect(() => call(given)).toThrow('refused');
    expect(names).toEqual([recorded]);
  });

  test('a rejected call of crypto.subtle does not reveal its first argument', async () => {
    const { names, call } = watched('digest', () => Promise.reject(new Error('refused')));
    await expect(call('shadowfax99')).rejects.toThrow('refused');
    expect(names).toEqual(['(unknown)']);
  });

  test('an unusual name is recorded once the call has succeeded', () => {
    const { names, call } = watched('createHash', () => 0);
    call('murmur3');
    expect(names).toEqual(['murmur3']);
  });

  test("a provider's own call is not counted", () => {
    const { names, counter, call } = watched('createHash', () => 0);
    counter.connect(() => true);
    call('md5');
    expect(names).toEqual([]);
  });
});

describe('joining logs', () => {
  const line = (calls: number, site: Partial<Site>) =>
    `${String(calls).padStart(COUNT_WIDTH)}${JSON.stringify({ via: 'digestry', prefix: '', name: 'MD5', status: 'broken', file: 'a', ...site })}\n`;

  test('a record sums its lines, and names the busiest', () => {
    const { records } = mergeLogs([line(2, { line: 1 }) + line(3, { line: 2 }), line(2, { line: 1 })]);
    expect(records).toMatchObject([{ calls: 7, at: 'a:1' }]);
  });

  test('a line that was cut short marks the logs as damaged', () => {
    expect(mergeLogs([line(1, {}).slice(0, 30)]).isDamaged).toBe(true);
  });
});
