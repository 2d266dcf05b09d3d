// new S3Client({ checksumAlgorithms: awsCrcs, sha256: awsChecksum('SHA-256'), md5: awsChecksum('MD5') })
import { Mac, MessageDigest } from 'digestry';

export function awsChecksum(algorithm) {
  return class {
    #running;

    // The signer passes a secret when it wants an HMAC.
    constructor(secret) {
      this.#running =
        secret === undefined
          ? MessageDigest.getInstance(algorithm)
          : Mac.getInstance(`HMAC-${algorithm}`, secret);
    }

    update(data) {
      this.#running.update(data);
    }

    async digest() {
      return this.#running.digest();
    }

    reset() {
      this.#running.reset();
    }
  };
}

/** The SDK's names for them are Digestry's too. */
export const awsCrcs = Object.fromEntries(
  ['CRC32', 'CRC32C', 'CRC64NVME'].map((name) => [name, awsChecksum(name)]),
);
