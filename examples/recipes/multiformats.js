// import { from } from 'multiformats/hashes/hasher';
// const blake3 = from(multihash('blake3', 0x1e));
import { hash } from 'digestry';

/** The name and the code are those of the multicodec table. Most of its names are Digestry's too. */
export function multihash(name, code, algorithm = name) {
  return { name, code, encode: (bytes) => hash(algorithm, bytes).bytes };
}
