// The script of a page that runs one race. The bundler fills in which.
import { raceKernel } from './kernel-races';

declare const ALGORITHM: string;

Object.assign(globalThis, { outcome: raceKernel(ALGORITHM, false) });
