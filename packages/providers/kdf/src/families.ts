// The algorithm names, metadata and parameter types that the KDF providers share.
import { prefixPattern } from '@digestry/provider-shared';
import { DigestryError, type KdfServiceDefinition, type Part } from '@digestry/spi';

export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * The parameters of one derivation, already validated by `digestry/kdf`. Each KDF receives only the fields that it
 * uses.
 */
export interface KdfParameters {
  readonly length: number;
  readonly salt: Bytes;
  readonly info?: Bytes;
  readonly context: Bytes;
  readonly iterations: number;
  readonly N: number;
  readonly r: number;
  readonly p: number;
  readonly memory: number;
  readonly passes: number;
  readonly parallelism: number;
  readonly version?: number;
  readonly secret?: Bytes;
  readonly associatedData?: Bytes;
  readonly cost: number;
}

export interface KdfMethods {
  blocking?: boolean;
  deriveKey?(secret: Bytes, parameters: KdfParameters): Uint8Array;
  deriveKeyAsync?(
    secret: Bytes,
    parameters: KdfParameters,
    call: { readonly signal?: AbortSignal },
  ): Promise<Uint8Array>;
}

type KdfMetadata = Omit<KdfServiceDefinition, keyof KdfMethods>;

export const EMPTY: Bytes = new Uint8Array(0);

export const SCRYPT: KdfMetadata = {
  name: 'scrypt',
  status: 'recommended',
  parameters: ['salt', 'N', 'r', 'p'],
};

export const ARGON2_TYPES = ['d', 'i', 'id'] as const;

export const argon2Metadata = (type: string): KdfMetadata => ({
  name: `Argon2${type}`,
  status: 'recommended',
  parameters: ['salt', 'memory', 'passes', 'parallelism', 'version', 'secret', 'associatedData'],
});

export const toServiceDefinition = (metadata: KdfMetadata, methods: KdfMethods): KdfServiceDefinition =>
  ({ ...metadata, ...methods }) as KdfServiceDefinition;

const HMAC_KDF_NAME = /* @__PURE__ */ prefixPattern('(hkdf|pbkdf2) (?:with )?(?:hmac )?');

/**
 * Parses a name such as `HKDF-SHA-256` or Java's `PBKDF2WithHmacSHA256`, and looks up its digest. Returns undefined
 * for other names.
 */
export function parseHmacKdfName(
  name: string,
  lookUp: (name: string) => Part,
): { isHkdf: boolean; part: Part; metadata: KdfMetadata } | undefined {
  const [, word, digest] = HMAC_KDF_NAME.exec(name) ?? [];
  if (word === undefined) return undefined;
  const [family, part] = [word.toUpperCase(), lookUp(digest)];
  const { digestLength, blockLength, status } = part;
  if (blockLength === undefined || blockLength < digestLength)
    throw new DigestryError(
      'ERR_NO_SUCH_ALGORITHM',
      `There is no HMAC over ${part.name}, and so no ${family}.`,
    );
  const parameters = ['salt', family === 'HKDF' ? 'info' : 'iterations'];
  return {
    isHkdf: family === 'HKDF',
    part,
    metadata: { name: `${family}-${part.name}`, status, parameters },
  };
}
