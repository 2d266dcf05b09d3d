// A provider written from scratch: the CRC-32 of zip, gzip and PNG.
import { defineProvider, digestService, DigestSpi } from 'digestry/spi';

const TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

class Crc32 extends DigestSpi {
  #crc = -1;

  engineUpdate(input) {
    let crc = this.#crc;
    for (let i = 0; i < input.length; i++) crc = (crc >>> 8) ^ TABLE[(crc ^ input[i]) & 0xff];
    this.#crc = crc;
  }

  engineDigest() {
    const crc = ~this.#crc;
    this.engineReset();
    return Uint8Array.of(crc >>> 24, crc >>> 16, crc >>> 8, crc);
  }

  engineReset() {
    this.#crc = -1;
  }
}

export default defineProvider({
  name: 'checksums',
  module: import.meta.url,
  services: [
    digestService({
      name: 'CRC-32',
      digestLength: 4,
      status: 'non-cryptographic',
      create: () => new Crc32(),
    }),
  ],
});
