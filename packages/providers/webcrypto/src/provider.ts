import { defineProvider, digestService, UnavailableError, type Provider, type Service } from '@digestry/spi';

function fromSubtle(name: string): Service {
  return digestService({
    name,
    async hashAsync(message) {
      // Browsers offer it only to secure origins.
      const subtle = globalThis.crypto?.subtle;
      if (!subtle) throw new UnavailableError('This runtime has no crypto.subtle.', { permanent: true });
      try {
        return new Uint8Array(await subtle.digest(name, message));
      } catch (cause) {
        if (Object(cause).name !== 'NotSupportedError') throw cause;
        throw new UnavailableError(`crypto.subtle cannot compute ${name} here.`, { cause, permanent: true });
      }
    },
  });
}

export const webcryptoProvider: Provider = defineProvider({
  name: 'webcrypto',
  priority: -150,
  services: ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'].map(fromSubtle),
});
