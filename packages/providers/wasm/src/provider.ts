import { decode } from '@digestry/codec';
import { blake2Service, cshakeService, keyedBlake3Service, kmacService } from '@digestry/provider-shared';
import {
  BlockDigestSpi,
  defineProvider,
  digestService,
  type BlockDesign,
  type DigestServiceDefinition,
  type DigestSpi,
  type Provider,
  type Service,
} from '@digestry/spi';
import { hashInLanes } from './batch';
import { createBlake2Mode } from './blake2';
import { createBlake3Mode } from './blake3';
import { BufferedEngine, type Mode } from './buffered-engine';
import { CHECKSUM_SERVICES } from './checksums';
import { createCshakeMode } from './cshake';
import { instantiateOnFirstUse, type Instance } from './kernel';
import * as generated from './kernels.generated';
import { LANES } from './layout';
import { createBlockDesign, type BlockAlgorithm } from './merkle-damgard';
import { createSpongeMode } from './sponge';
import { hashWholeMessage, MAX_ONE_SHOT_LENGTH } from './whole-message';

const md5Kernel = instantiateOnFirstUse(generated.MD5);
const sha1Kernel = instantiateOnFirstUse(generated.SHA1);
const sha256Kernel = instantiateOnFirstUse(generated.SHA256);
const sha512Kernel = instantiateOnFirstUse(generated.SHA512);
const keccakKernel = instantiateOnFirstUse(generated.KECCAK);
const blake2bKernel = instantiateOnFirstUse(generated.BLAKE2B);
const blake2sKernel = instantiateOnFirstUse(generated.BLAKE2S);
const blake3Kernel = instantiateOnFirstUse(generated.BLAKE3);

/**
 * Returns a one-shot hash function that reuses one engine, because creating an engine costs as much as hashing a
 * short message.
 */
function createOneShotHash(create: () => DigestSpi): (message: Uint8Array) => Uint8Array {
  let idleEngine: DigestSpi | undefined;
  return (message) => {
    const engine = idleEngine ?? create();
    // `idleEngine` is cleared during the hash, so that an error such as a stack overflow cannot leave a half-updated
    // engine for the next call.
    idleEngine = undefined;
    engine.engineUpdate(message);
    const digest = engine.engineDigest();
    idleEngine = engine;
    return digest;
  };
}

/** Returns a service's `prepare` for a function that hashes a whole message to `length` bytes. */
function prepareBytes(
  length: number,
  hash: (message: Uint8Array) => Uint8Array,
): DigestServiceDefinition['prepare'] {
  return ({ output, outputLength }) =>
    output === 'bytes' && outputLength === length
      ? (message) => hash(typeof message === 'string' ? decode(message, 'utf8') : message)
      : undefined;
}

function merkleDamgardService(
  name: BlockAlgorithm,
  length: number,
  kernel: () => Instance,
  lanes?: number,
  batchPriority?: number,
): Service {
  let design: BlockDesign | undefined;
  const getDesign = (): BlockDesign => (design ??= createBlockDesign(name, length, kernel()));
  const create = (): DigestSpi => new BlockDigestSpi(getDesign());
  const hashLong = createOneShotHash(create);
  const hash = (message: Uint8Array): Uint8Array =>
    message.length <= MAX_ONE_SHOT_LENGTH
      ? hashWholeMessage(kernel(), getDesign(), message)
      : hashLong(message);
  const hashMany: DigestServiceDefinition['hashMany'] = lanes
    ? (messages) => hashInLanes(kernel(), getDesign(), lanes, messages, hash)
    : undefined;
  return digestService({ name, batchPriority, create, prepare: prepareBytes(length, hash), hashMany });
}

function bufferedService<State>(
  name: string,
  length: number,
  modeFor: (outputLength: number) => Mode<State>,
  variableLength = false,
): Service {
  let defaultLengthMode: Mode<State> | undefined;
  const create = ({ outputLength } = { outputLength: length }): DigestSpi =>
    new BufferedEngine(
      outputLength === length ? (defaultLengthMode ??= modeFor(length)) : modeFor(outputLength),
    );
  return digestService({
    name,
    variableLength,
    create,
    prepare: prepareBytes(length, createOneShotHash(create)),
  });
}

/**
 * The priority for hashing many MD5 messages at once. It is above the `native` provider's -100, because OpenSSL is
 * several times slower on such batches.
 */
const MD5_BATCH_PRIORITY = -90;

export const wasmProvider: Provider = defineProvider({
  name: 'wasm',
  priority: -200,
  services: [
    merkleDamgardService('MD5', 16, md5Kernel, LANES.MD5, MD5_BATCH_PRIORITY),
    merkleDamgardService('SHA-1', 20, sha1Kernel, LANES.SHA1),
    merkleDamgardService('SHA-224', 28, sha256Kernel, LANES.SHA256),
    merkleDamgardService('SHA-256', 32, sha256Kernel, LANES.SHA256),
    merkleDamgardService('SHA-384', 48, sha512Kernel),
    merkleDamgardService('SHA-512', 64, sha512Kernel),
    merkleDamgardService('SHA-512/224', 28, sha512Kernel),
    merkleDamgardService('SHA-512/256', 32, sha512Kernel),
    ...[224, 256, 384, 512].flatMap((bits) => [
      bufferedService(`SHA3-${bits}`, bits / 8, (length) =>
        createSpongeMode(keccakKernel(), 200 - bits / 4, 0x06, length),
      ),
      bufferedService(`Keccak-${bits}`, bits / 8, (length) =>
        createSpongeMode(keccakKernel(), 200 - bits / 4, 0x01, length),
      ),
    ]),
    ...[128, 256].map((bits) =>
      bufferedService(
        `SHAKE${bits}`,
        bits / 4,
        (length) => createSpongeMode(keccakKernel(), 200 - bits / 4, 0x1f, length),
        true,
      ),
    ),
    ...[160, 256, 384, 512].map((bits) =>
      bufferedService(`BLAKE2b-${bits}`, bits / 8, (length) =>
        createBlake2Mode(blake2bKernel(), 128, length),
      ),
    ),
    ...[128, 160, 224, 256].map((bits) =>
      bufferedService(`BLAKE2s-${bits}`, bits / 8, (length) => createBlake2Mode(blake2sKernel(), 64, length)),
    ),
    bufferedService('BLAKE3', 32, (length) => createBlake3Mode(blake3Kernel(), length), true),
    keyedBlake3Service((key, length) => new BufferedEngine(createBlake3Mode(blake3Kernel(), length, key))),
    ...([128, 256] as const).flatMap((bits) =>
      [cshakeService, kmacService].map((service) =>
        service(
          bits,
          (length: number, customization: Uint8Array, key?: Uint8Array) =>
            new BufferedEngine(createCshakeMode(keccakKernel(), bits, length, customization, key)),
        ),
      ),
    ),
    ...CHECKSUM_SERVICES,
  ],
  derive: (name) =>
    blake2Service(
      name,
      (variant, length, key) =>
        new BufferedEngine(
          variant === 'b'
            ? createBlake2Mode(blake2bKernel(), 128, length, key)
            : createBlake2Mode(blake2sKernel(), 64, length, key),
        ),
    ),
});
