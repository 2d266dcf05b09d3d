// Hashes a batch with one message in each SIMD lane. When a message ends, the next one takes its lane.
import type { BlockDesign } from '@digestry/spi';
import type { Instance } from './kernel';
import { INPUT, LANE_LENGTH, LANE_POINTERS } from './layout';
import { pad, readDigest, startState } from './whole-message';

const BLOCK = 64;
/** Leaves room for the padding. */
const PIECE = LANE_LENGTH - 2 * BLOCK;

class Lane {
  /** Its message's place in the batch, or -1 while it has none. */
  place = -1;
  /** The addresses of the blocks that are still to be compressed. */
  next: number;
  end: number;
  /** How far its room has been written to. */
  used = 0;
  isPadded = false;
  readonly room: number;
  readonly #instance: Instance;
  readonly #design: BlockDesign;
  readonly #number: number;
  readonly #lanes: number;
  #message: Uint8Array = new Uint8Array(0);
  #copied = 0;

  constructor(instance: Instance, design: BlockDesign, number: number, lanes: number) {
    this.#instance = instance;
    this.#design = design;
    this.#number = number;
    this.#lanes = lanes;
    this.room = this.next = this.end = INPUT + number * LANE_LENGTH;
  }

  start(message: Uint8Array, place: number): void {
    startState(this.#instance, this.#design, this.#number, this.#lanes);
    this.place = place;
    this.#message = message;
    this.#copied = 0;
    this.refill();
  }

  refill(): void {
    const { length } = this.#message;
    const piece = Math.min(PIECE, length - this.#copied);
    this.#instance.write(this.room, this.#message, this.#copied, (this.#copied += piece));
    this.next = this.room;
    this.end = this.room + piece;
    this.isPadded = this.#copied === length;
    if (this.isPadded) this.end = pad(this.#instance, this.#design, this.end, length);
    this.used = Math.max(this.used, this.end - this.room);
  }

  finish(): Uint8Array {
    this.place = -1;
    this.next = this.room;
    return readDigest(this.#instance, this.#design, this.#number, this.#lanes);
  }
}

export function hashInLanes(
  instance: Instance,
  design: BlockDesign,
  laneCount: number,
  messages: readonly Uint8Array[],
  hashOne: (message: Uint8Array) => Uint8Array,
): Uint8Array[] {
  // A lane is slower than the plain kernel, so a message that would run on alone does not get one.
  const total = messages.reduce((sum, { length }) => sum + length + BLOCK, 0);
  const digests = messages.map((message) =>
    3 * (message.length + BLOCK) > total ? hashOne(message) : undefined,
  );
  const lanes = Array.from(
    { length: laneCount },
    (_, number) => new Lane(instance, design, number, laneCount),
  );

  for (let place = 0; ;) {
    let shortest = Infinity;
    for (let number = 0; number < laneCount; number++) {
      const lane = lanes[number];
      if (lane.place >= 0 && lane.next === lane.end) {
        if (lane.isPadded) digests[lane.place] = lane.finish();
        else lane.refill();
      }
      for (; lane.place < 0 && place < messages.length; place++)
        if (!digests[place]) lane.start(messages[place], place);
      if (lane.place >= 0) shortest = Math.min(shortest, lane.end - lane.next);
      instance.words[LANE_POINTERS / 4 + number] = lane.next;
    }
    if (shortest === Infinity) break;
    instance.compressLanes(shortest);
    for (const lane of lanes) if (lane.place >= 0) lane.next += shortest;
  }

  for (const { room, used } of lanes) instance.wipe(room, used);
  return digests as Uint8Array[];
}
