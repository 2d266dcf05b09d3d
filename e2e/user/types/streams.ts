// Covers streams, files, checksum lists and HTTP.
import { MessageDigest, type Digest } from 'digestry';
import { formatChecksum, parseChecksums } from 'digestry/checksums';
import {
  createContentDigest,
  createIntegrity,
  digestBody,
  verifyBody,
  verifyContentDigest,
  verifyIntegrity,
} from 'digestry/http';
import {
  DigestInputStream,
  DigestOutputStream,
  DigestTransform,
  hashDirectory,
  hashFile,
  hashFiles,
  hashFileSync,
  verifyChecksums,
} from 'digestry/node';
import { DigestTransformStream, hashStream } from 'digestry/streams';
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

export async function streams(blob: Blob, expected: Digest) {
  (await hashStream('MD5', blob.stream(), { expect: expected })) satisfies Digest;
  (await hashStream(['MD5', MessageDigest.getInstance('SHA-1')], createReadStream('a'))) satisfies Digest[];
  const web = new DigestTransformStream('SHA-256');
  new Response(blob.stream().pipeThrough(web));
  (await web.result) satisfies Digest;
  const input = new DigestInputStream('MD5', blob);
  const transform = new DigestTransform(['MD5', 'SHA-1']);
  const output = new DigestOutputStream('MD5', [createWriteStream('b')]);
  await pipeline(input, transform, output);
  input.enabled = false;
  transform.peek() satisfies Digest[];
  output.bytesDigested satisfies number;
  // @ts-expect-error Several algorithms give several digests.
  (await transform.result) satisfies Digest;
  // @ts-expect-error A response is not a stream, but its body is.
  await hashStream('MD5', new Response());
}

export async function files(signal: AbortSignal) {
  (await hashFile('MD5', new URL('file:///a'), {
    offset: 1,
    size: 2,
    cache: new Map(),
    signal,
  })) satisfies Digest;
  hashFileSync(['MD5', 'SHA-1'], 'a') satisfies Digest[];
  (await hashDirectory('SHA-256', '.', { filter: (path) => path.endsWith('.js') })) satisfies Digest;
  for await (const result of hashFiles('MD5', ['a', 'b'], { concurrency: 2 })) {
    if (result.error) result.error.code satisfies string | undefined;
    else formatChecksum({ name: result.path, digest: result.digest }, { tag: true }) satisfies Uint8Array;
    // @ts-expect-error A file that could not be read has no digest.
    result.digest satisfies Digest;
  }
  // @ts-expect-error Many files cannot share one running digest.
  hashFiles(MessageDigest.getInstance('MD5'), ['a']);
}

export async function checksumLists(text: string) {
  for await (const item of parseChecksums(text, { listName: 'SHA256SUMS' })) {
    if (item.kind === 'checksum') formatChecksum(item);
    // @ts-expect-error A malformed line or a signature is no checksum.
    formatChecksum(item);
  }
  const summary = await verifyChecksums('SHA256SUMS', {
    ignoreMissing: true,
    onVerdict: ({ path, status }) => console.log(path, status === 'ok'),
  });
  summary.verified satisfies number;
}

export async function http(request: Request, response: Response) {
  verifyIntegrity('a', createIntegrity(['SHA-256', 'SHA-384'], 'a')) satisfies Digest;
  response.headers.set('Content-Digest', createContentDigest('SHA-256', 'a'));
  verifyContentDigest('a', request.headers.get('Content-Digest')) satisfies Digest;
  verifyBody(response, { integrity: 'sha256-…' }) satisfies Response;
  const { message, result } = digestBody('SHA-256', request);
  message satisfies Request;
  (await result) satisfies Digest;
  // @ts-expect-error A request stays a request.
  verifyBody(request) satisfies Response;
}
