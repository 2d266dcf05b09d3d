import { smoke } from './suite.js';

globalThis.outcome = smoke();
