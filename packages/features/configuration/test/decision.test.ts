import { decide, describeAlgorithm, formatAllowEntry } from '@digestry/configuration';
import { nameKey } from '@digestry/base';
import { registry } from 'digestry';
import 'digestry/kdf';
import fc from 'fast-check';

const keysOf = (names) => names?.map((name) => nameKey(registry.route(name).facts.name));

function decisionOf({ policy, exceptions = [] }, name, caller?, usedForSecurity?) {
  const configuration = {
    path: '/app/digestry.json',
    policy: { ...policy, allow: keysOf(policy.allow), deny: keysOf(policy.deny) },
    writtenPolicy: policy,
    mode: 'enforce' as const,
    exceptions: exceptions.map((one) => ({ ...one, allow: keysOf(one.allow) })),
    applicationPackage: 'shop',
    lines: new Map(),
  };
  return decide(configuration, describeAlgorithm(registry.route(name)), caller, usedForSecurity);
}

it("denies exactly what setPolicy denies with the file's policy", () => {
  const names = [
    'MD5',
    'SHA-1',
    'SHA-256',
    'SHA3-256',
    'CRC-32',
    'RIPEMD-160',
    'MD5+SHA-1',
    'HMAC-SHA-1',
    'HMAC-SHA-256',
    'HMAC-MD5+SHA-1',
    'PBKDF2-SHA-1',
    'HKDF-SHA-256',
    'scrypt',
  ];
  const policies = fc.record(
    {
      allow: fc.subarray(names),
      deny: fc.subarray(names, { maxLength: 3 }),
      denyStatus: fc.subarray(['broken', 'non-cryptographic', 'legacy', 'unrated', 'recommended'], {
        maxLength: 2,
      }),
      providers: fc.subarray(registry.providers().map(({ name }) => name)),
    },
    { requiredKeys: [] },
  );
  const canServe = ({ candidates }) =>
    candidates.some(
      ({ skip, service, parts = [] }) =>
        skip !== 'policy' && (service.create || service.deriveKey) && parts.every(canServe),
    );
  fc.assert(
    fc.property(policies, fc.boolean(), (policy, usedForSecurity) => {
      const child = registry.child();
      child.setPolicy(policy);
      expect(
        names.filter((name) => decisionOf({ policy }, name, 'etag', usedForSecurity).outcome === 'denied'),
      ).toEqual(names.filter((name) => !canServe(child.route(name, { usedForSecurity }))));
    }),
    { numRuns: 300 },
  );
});

it.each([
  [{ deny: ['MD4', 'MD5'] }, 'HMAC-MD5', 'policy.deny[1]'],
  [{ denyStatus: ['legacy', 'broken'] }, 'MD5', 'policy.denyStatus[1]'],
  [{ denyStatus: ['broken'] }, 'CRC-32', 'policy.denyStatus[0]'],
  [{ allow: ['SHA-256'] }, 'MD5', 'policy.allow'],
  [{ providers: [] }, 'MD5', 'policy.providers'],
])('says that under %j, %s is denied by %s', (policy, name, rule) => {
  expect(decisionOf({ policy }, name).rule).toBe(rule);
});

it.each([
  [{ deny: ['md4', 'ssl3-md5'] }, 'HMAC-MD5', 'The rule is "deny": ["md4", "ssl3-md5"].'],
  [{ denyStatus: ['broken'] }, 'MD5', 'The rule is "denyStatus": ["broken"].'],
  [
    { denyStatus: ['broken'] },
    'CRC-32',
    'The rule is "denyStatus": ["broken"], and "broken" covers the built-in checksums too.',
  ],
  [
    { providers: ['webcrypto'] },
    'SHA-256',
    'The rule is "providers": ["webcrypto"]. None of those can serve this call.',
  ],
])('quotes %j as it is spelt when it denies %s', (policy, name, citation) => {
  expect(decisionOf({ policy }, name).citation).toBe(citation);
});

describe('an exception', () => {
  const file = {
    policy: { deny: ['MD4', 'MD5', 'SHA-1'] },
    exceptions: [
      { package: 'etag', allow: ['sha1'] },
      { allow: ['HMAC-SHA-1'] },
      { package: '(your code)', allow: ['MD5'] },
    ],
  };

  it.each([
    ['applies to its package', 'SHA-1', 'etag', 'excepted'],
    ['applies to no other package', 'SHA-1', 'pg', 'denied'],
    ['of a package does not apply to an unknown caller', 'SHA-1', undefined, 'denied'],
    ['applies to no other algorithm', 'MD4', 'etag', 'denied'],
    ['does not extend to what is built on its algorithm', 'PBKDF2-SHA-1', 'etag', 'denied'],
    ['without a package applies to an unknown caller', 'HMAC-SHA-1', undefined, 'excepted'],
    ['for the application applies to the package that holds the file', 'MD5', 'shop', 'excepted'],
    ['for the application applies to code in no package', 'MD5', '(your code)', 'excepted'],
    ['for the application does not apply to a dependency', 'MD5', 'etag', 'denied'],
    ['is not needed for what the policy allows', 'SHA-256', 'etag', 'allowed'],
  ])('%s', (_, name, caller, outcome) => {
    expect(decisionOf(file, name, caller).outcome).toBe(outcome);
  });

  it('is suggested as JSON that keeps any package name', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a[] "\\\n') }), (name) => {
        expect(JSON.parse(formatAllowEntry('MD5', name))).toEqual({ package: name, allow: ['MD5'] });
      }),
    );
  });
});
