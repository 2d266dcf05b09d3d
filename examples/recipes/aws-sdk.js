// new S3Client({ sha256: awsChecksum('SHA-256'), sha1: awsChecksum('SHA-1'), md5: awsChecksum('MD5') })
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
