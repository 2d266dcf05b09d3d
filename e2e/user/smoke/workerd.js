import { smoke } from './suite.js';

export default { test: async () => console.log(await smoke()) };
