// Creates the service of a CRC, Adler-32 or an xxHash.
import { decode } from '@digestry/codec';
import { digestService, type Service } from '@digestry/spi';
import { absorbWholeSteps, ChecksumEngine, type ChecksumDesign } from './checksum-engine';
import { parseSeed, type Parameters } from './parameters';
import { prepareShortHash, type Message } from './short-hash';

export interface ChecksumMetadata {
  readonly name: string;
  readonly digestLength: number;
  readonly aliases?: readonly string[];
  readonly seedBits: 32 | 64;
  readonly defaultSeed?: number;
}

/** A validated seed: its low and high 32 bits, and the checksum's initial state for that seed. */
interface SeedState {
  readonly low: number;
  readonly high: number;
  readonly state: Int32Array;
}

/**
 * How many seeds have their initial state cached. Computing that state costs more than hashing a short message, and
 * some callers, such as a Bloom filter, alternate between several seeds.
 */
const MAX_CACHED_SEEDS = 64;

/**
 * Creates the service for a checksum. `initialStateFor` returns the initial state for a seed. `load` is called on first
 * use to get the implementation, and may throw `UnavailableError`.
 */
export function checksumService(
  { seedBits, defaultSeed = 0, ...facts }: ChecksumMetadata,
  initialStateFor: (seed: bigint) => Int32Array,
  load: () => ChecksumDesign,
): Service {
  let design: ChecksumDesign | undefined;
  let oneShotState: Int32Array | undefined;
  const seedStateCache = new Map<unknown, SeedState>();

  function getSeedState(parameters: Parameters): SeedState {
    const { seed = defaultSeed } = parameters ?? {};
    const cached = seedStateCache.get(seed);
    if (cached) return cached;
    const value = parseSeed(facts.name, seedBits, seed);
    const seedState = {
      low: Number(value & 0xffffffffn) | 0,
      high: Number(value >> 32n) | 0,
      state: initialStateFor(value),
    };
    if (seedStateCache.size === MAX_CACHED_SEEDS) seedStateCache.clear();
    seedStateCache.set(seed, seedState);
    return seedState;
  }

  function hashToBytes(message: Message, seedState: SeedState): Uint8Array {
    design ??= load();
    const input = typeof message === 'string' ? decode(message, 'utf8') : message;
    const state = (oneShotState ??= seedState.state.slice());
    state.set(seedState.state);
    const tailStart = absorbWholeSteps(design, state, input, 0, input.length);
    return design.finish(state, input, tailStart, input.length, input.length);
  }

  return digestService({
    ...facts,
    status: 'non-cryptographic',
    givesWay: true,
    parameters: ['seed'],
    create: ({ parameters }) => new ChecksumEngine((design ??= load()), getSeedState(parameters).state),
    prepare({ output, parameters }) {
      const { shortHash } = (design ??= load());
      const seedState = getSeedState(parameters);
      const toBytes = (message: Message): Uint8Array => hashToBytes(message, seedState);
      if (output === 'bytes') return toBytes;
      return shortHash && prepareShortHash(shortHash, output, facts.digestLength, seedState, toBytes);
    },
  });
}
