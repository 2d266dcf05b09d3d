// What S3 will report for a file that is uploaded in parts of one size: await multipartSums('big.iso', 8 * 2 ** 20, 'SHA-256')
import { MessageDigest } from 'digestry';
import { createReadStream } from 'node:fs';

export async function multipartSums(file, partSize, algorithm) {
  if (!(Number.isInteger(partSize) && partSize > 0))
    throw new RangeError('partSize is a whole number of bytes.');
  // Each is the digest of the parts' digests.
  const sums = ['MD5', algorithm].map((name) => {
    const open = () => MessageDigest.getInstance(name, { usedForSecurity: false });
    return { part: open(), whole: open() };
  });
  let [parts, room] = [1, partSize];
  const endPart = () => sums.forEach(({ part, whole }) => whole.update(part.digest()));

  for await (const chunk of createReadStream(file, { highWaterMark: 2 ** 20 })) {
    for (let start = 0; start < chunk.length;) {
      if (room === 0) {
        endPart();
        [parts, room] = [parts + 1, partSize];
      }
      const length = Math.min(room, chunk.length - start);
      for (const { part } of sums) part.update(chunk, start, length);
      [start, room] = [start + length, room - length];
    }
  }
  endPart();
  return {
    etag: `${sums[0].whole.digest('hex')}-${parts}`,
    checksum: `${sums[1].whole.digest('base64')}-${parts}`,
  };
}
