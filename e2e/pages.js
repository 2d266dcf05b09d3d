// What the browser tests of the playground and the reference share. Set SCREENSHOTS to a folder to save screenshots there.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from './chromium.js';

export const SCREENS = {
  desktop: { viewport: { width: 1120, height: 760 } },
  phone: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true, colorScheme: 'dark' },
};

const browser = await launchChromium();
after(() => browser.close());

/** Runs `body` with a new page. It fails on any error in the console, except those that match `expectedError`. */
export async function withPage(screen, body, expectedError) {
  const context = await browser.newContext({
    ...SCREENS[screen],
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const errors = new Set();
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => errors.add(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.add(message.text()));
    await body(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(
    [...errors].filter((error) => !expectedError?.test(error)),
    [],
  );
}

export function testOnEachScreen(name, body, expectedError) {
  for (const screen in SCREENS)
    test(`${name}, on a ${screen}`, () => withPage(screen, (page) => body(page, screen), expectedError));
}

export async function assertFitsWidth(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width, `${page.url()} is ${width} pixels wide`);
}

export const save = (page, name, fullPage = true) =>
  process.env.SCREENSHOTS &&
  page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage });
