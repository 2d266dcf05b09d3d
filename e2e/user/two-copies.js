import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'digestry';

esm.registry.remove('native');
const require = createRequire(import.meta.url);
const cjs = require('digestry');

assert.notEqual(cjs.Digest, esm.Digest);
assert.equal(cjs.registry, esm.registry);
assert.ok(!cjs.registry.providers().some(({ name }) => name === 'native'));
assert.ok(cjs.hash('MD5', 'abc') instanceof esm.Digest);
assert.ok(cjs.hash('MD5', 'abc').matches(esm.hash('MD5', 'abc', { registry: cjs.registry.child() })));
assert.throws(() => cjs.hash('MD5', 5), esm.DigestryError);
assert.throws(() => cjs.hash('MD6', ''), cjs.DigestryError);

esm.registry.add(require('digestry/providers/sha').shaProvider, { priority: 1 });
assert.equal(cjs.MessageDigest.getInstance('SHA-256').provider, 'sha');
