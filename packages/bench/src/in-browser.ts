// The script of a page that runs one race. The bundler fills in which.
import { raceChecksum } from './checksum-races';
import { raceKernel } from './kernel-races';

export const RACES = { raceChecksum, raceKernel };

declare const RACE: [keyof typeof RACES, unknown[]];

Object.assign(globalThis, { outcome: Reflect.apply(RACES[RACE[0]], undefined, RACE[1]) });
