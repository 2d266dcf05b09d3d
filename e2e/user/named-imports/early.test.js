import * as app from './app.js';
import { reportDigest } from './report.js';

globalThis.test('the application is imported before the interception', () => reportDigest(() => app));
