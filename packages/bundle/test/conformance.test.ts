import { BUILT_INS } from 'digestry/built-ins';
import { describeProvider } from 'digestry/testing';

const DERIVED = {
  compound: ['MD5+SHA-1', 'COMPOUND256'],
  hmac: ['HMAC-SHA-256', 'HMAC-SHA3-224', 'HMAC-MD4'],
};

for (const provider of BUILT_INS) {
  describeProvider(provider, { describe, it, algorithms: DERIVED[provider.name], longestMessage: 300_000 });
}
