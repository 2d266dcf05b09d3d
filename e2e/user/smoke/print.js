import { smoke } from './suite.js';

console.log(await smoke());
