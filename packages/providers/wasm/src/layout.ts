// Where things are in a kernel's memory. The generator and the engines share this file.

/** The running state, copied in before each call and out after it. */
export const STATE = 0;
/** One address for each lane: where its next block is. */
export const LANE_POINTERS = 400;
/** What a kernel works out from the message, such as a schedule of 80 vectors. */
export const SCRATCH = 448;
/** Everything before this is wiped after each use. */
export const CONSTANTS = SCRATCH + 80 * 16;
/** BLAKE3's chaining values. The 32 bytes before them are in use too. */
export const TREE = 3072 + 32;
export const INPUT = 5376;
export const INPUT_LENGTH = 64 * 1024;
/** The room of each lane in a batch. Not being a power of two, it spreads the lanes over the cache's sets. */
export const LANE_LENGTH = 16 * 1024 + 192;

/** How many messages of a batch run at once. Each four are one vector, and the vectors are interleaved. */
export const LANES = { MD5: 12, SHA1: 4, SHA256: 4 };

/** A CRC's input follows room for the vectors before it, which it is folded with. Its eight tables follow the input. */
export const CRC_INPUT = INPUT + 5120;
export const CRC_INPUT_LENGTH = 16 * 1024;
export const CRC_TABLES = CRC_INPUT + CRC_INPUT_LENGTH + 64;

/** BLAKE3's key, which is SHA-256's initial value where there is none. */
export const KEY = STATE + 64;
