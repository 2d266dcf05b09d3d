import 'digestry';
import { nameKey } from '@digestry/base';
import { describeRuling, rulingForAlgorithm } from '../src/config-flag';
import { review } from '../src/audit/review';
import { buildAllowListsByPackage } from '../src/audit/write-config';

const file = (exceptions = [], policy = { denyStatus: ['broken'] }) => ({
  path: '/shop/digestry.json',
  policy,
  writtenPolicy: policy,
  mode: 'enforce',
  exceptions: exceptions.map((one) => ({ ...one, allow: one.allow.map(nameKey) })),
  applicationPackage: 'shop',
  preferred: [],
  lines: new Map([
    ['policy.denyStatus[0]', 2],
    ['exceptions[0]', 4],
  ]),
});
const use = (algorithm, caller, rest = {}) => ({
  algorithm,
  caller,
  status: 'unrated',
  via: 'node:crypto',
  usedForSecurity: true,
  ...rest,
});
const deniedCallers = (...args) => review(...args).denials.map(({ caller }) => caller);

test('an exception allows its own package, and neither another nor an unknown caller', () => {
  const uses = ['etag', 'pg', 'pg', undefined].map((caller) => use('MD5', caller));
  expect(deniedCallers(file([{ package: 'etag', allow: ['MD5'] }]), uses)).toEqual(['pg', undefined]);
});

test('a call that is not for security passes denyStatus, but not deny', () => {
  const uses = [use('MD5', 'pg', { usedForSecurity: false })];
  expect(deniedCallers(file(), uses)).toEqual([]);
  expect(deniedCallers(file([], { deny: [nameKey('MD5')] }), uses)).toEqual(['pg']);
});

test('an allow-list denies an algorithm that only the host knows, but not a call that named none', () => {
  const uses = [use('gost94', 'pg'), use('HMAC-(unknown)', 'pg')];
  expect(review(file([], { allow: [nameKey('SHA-256')] }), uses).denials).toEqual([
    {
      algorithm: 'gost94',
      caller: 'pg',
      rule: 'policy.allow',
      citation: 'The rule is "allow": ["sha256"].',
      canBeExempted: false,
    },
  ]);
});

test('each algorithm of an exception that no use needed is listed', () => {
  const configuration = file([{ package: 'etag', allow: ['MD5', 'SHA-1'] }]);
  expect(review(configuration, [use('MD5', 'etag')]).unused).toEqual([{ index: 0, algorithm: 'SHA-1' }]);
});

test('written exceptions are sorted by package and algorithm, with unknown callers last', () => {
  const uses = [use('MD5', undefined), use('SHA-1', 'zeta'), use('MD5', 'zeta'), use('MD5', '@a/b')];
  expect(buildAllowListsByPackage(review(file(), uses).denials)).toEqual([
    { package: '@a/b', allow: ['MD5'] },
    { package: 'zeta', allow: ['MD5', 'SHA-1'] },
    { allow: ['MD5'] },
  ]);
});

test('explain names the line that denies an algorithm, and the line of each exception', () => {
  const configuration = file([{ package: 'etag', allow: ['MD5'], reason: 'Caching' }]);
  expect(describeRuling(rulingForAlgorithm(configuration, 'md5'))).toEqual([
    'Denied by /shop/digestry.json:2, policy.denyStatus[0].',
    'Allowed for etag by /shop/digestry.json:4, exceptions[0] (Caching).',
  ]);
});
