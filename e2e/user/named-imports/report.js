import { interceptCrypto } from 'digestry/crypto';
import { fakeDigest, withProvider } from 'digestry/testing';

const FAKE = '00'.repeat(16);
// RFC 1321.
const KINDS = { '900150983cd24fb0d6963f7d28e17f72': 'real', [FAKE]: 'fake' };

/** Intercepts `node:crypto`, loads the application, and prints whether a fake reaches it. */
export async function reportDigest(loadApp) {
  const routing = interceptCrypto();
  try {
    const { md5 } = await loadApp();
    console.log(`digest: ${KINDS[withProvider(fakeDigest('MD5', FAKE), () => md5('abc'))]}`);
  } finally {
    routing.remove();
  }
}
