import { reportDigest } from './report.js';

globalThis.test('the application is imported after the interception', () =>
  reportDigest(() => import('./app.js')),
);
