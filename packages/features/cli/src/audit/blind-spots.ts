// Describes the hashing that an audit cannot see: any that bypasses `node:crypto`, WebCrypto and Digestry.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Well-known packages that compute digests or derive keys in JavaScript, WebAssembly or a native addon. */
const HASH_PACKAGES = new Set(
  `@aws-crypto/sha256-js @noble/hashes @smithy/md5-js argon2-browser bcryptjs blakejs blueimp-md5 crypto-es
  crypto-js fast-sha256 hash-wasm hash.js js-md4 js-md5 js-sha1 js-sha256 js-sha3 js-sha512 jsrsasign jssha
  libsodium libsodium-sumo md5 md5.js node-forge ripemd160 rusha scrypt-js sha.js sha1 sha3 sjcl spark-md5
  ts-md5 tweetnacl webpack xxhash-wasm xxhashjs
  @napi-rs/blake-hash @node-rs/argon2 @node-rs/bcrypt @node-rs/crc32 @node-rs/xxhash @rspack/core argon2 bcrypt
  blake2 blake3 keccak pkcs11js sodium-native xxhash-addon`.split(/\s+/),
);

/** pnpm and Bun keep each package in `node_modules/STORE/NAME@VERSION/node_modules`. */
const PACKAGE_STORES = new Set(['.pnpm', '.bun']);

/** Searches the `node_modules` of the project and of its parent folders, as Node does to resolve an import. */
function findHashPackages(projectFolder: string): { installed: string[]; unreadable: string[] } {
  const installed = new Set<string>();
  const unreadable: string[] = [];
  const visited = new Set<string>();

  /** Lists each real folder only once, because the links between workspace packages can form a cycle. */
  function listOnce(folder: string): string[] {
    try {
      const realFolder = realpathSync.native(folder);
      if (visited.has(realFolder)) return [];
      visited.add(realFolder);
      return readdirSync(realFolder);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') unreadable.push(folder);
      return [];
    }
  }

  function searchDependenciesOf(owner: string): void {
    const modules = join(owner, 'node_modules');
    const names = listOnce(modules).flatMap((entry) =>
      entry.startsWith('@') || PACKAGE_STORES.has(entry)
        ? listOnce(join(modules, entry)).map((child) => `${entry}/${child}`)
        : [entry],
    );
    for (const name of names) {
      const folder = join(modules, name);
      if (HASH_PACKAGES.has(name) && existsSync(join(folder, 'package.json'))) installed.add(name);
      // Digestry's own dependencies are not blind spots, because the audit records every call to Digestry.
      if (name !== 'digestry') searchDependenciesOf(folder);
    }
  }

  for (let folder = resolve(projectFolder); ; folder = dirname(folder)) {
    searchDependenciesOf(folder);
    if (folder === dirname(folder)) return { installed: [...installed].sort(), unreadable };
  }
}

/** Returns sentences that say what an audit of the project cannot see. */
export function blindSpots(projectFolder: string): string[] {
  const { installed, unreadable } = findHashPackages(projectFolder);
  const sentences = [
    'An audit cannot see hashing in native addons, in TLS, or in packages that compute in JavaScript or WebAssembly.',
  ];
  if (installed.length > 0) sentences.push(`Such packages are installed here: ${installed.join(', ')}.`);
  if (unreadable.length > 0)
    sentences.push(`These folders could not be searched for such packages: ${unreadable.join(', ')}.`);
  return sentences;
}
