import { outcomeInChromium } from '@digestry/e2e/chromium';
import { buildSync } from 'esbuild';
import { CONTESTS } from './kernel-races';
import type { Figure, Row } from './row';

/** An isolated page has a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export const BROWSER_ROWS: Row[] = Object.keys(CONTESTS).map((algorithm) => ({
  work: `${algorithm} in Chromium, 1 MiB`,
  async measure() {
    const define = { ALGORITHM: JSON.stringify(algorithm) };
    const [script] = buildSync({
      entryPoints: ['src/in-browser.ts'],
      bundle: true,
      format: 'esm',
      write: false,
      define,
      tsconfigRaw: {},
    }).outputFiles;
    return (await outcomeInChromium(() => script.text, ISOLATED)) as Figure[];
  },
}));
