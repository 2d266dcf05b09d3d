// Tests the site that `npm run reference` builds, from its files, in Chromium.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assertFitsWidth, save, testOnEachScreen } from './pages.js';
import { ROOT, run } from './project.js';

const SITE = join(ROOT, 'docs/reference');
// CI has just built the site.
if (!process.env.REFERENCE_IS_BUILT) run('node', ['tools/reference.js'], { cwd: ROOT });

const GUIDES = { 'custom provider': /custom provider/, 'look up': /^Look up/, mock: /^Testing/ };
const documents = readdirSync(join(SITE, 'documents')).filter((file) => file.endsWith('.html'));

/** Opens a page of the site, with the network off. */
async function open(page, file) {
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(join(SITE, file)).href);
}

testOnEachScreen('search finds the main guides, and takes any text', async (page) => {
  await open(page, 'index.html');
  await page.locator('#tsd-search-trigger').click();
  for (const [query, title] of [
    ...Object.entries(GUIDES),
    ['node:crypto', /node:crypto/],
    ['MD5+SHA-1', /./],
  ]) {
    await page.locator('#tsd-search-input').fill(query);
    await page.waitForTimeout(400);
    const found = await page.locator('#tsd-search-results li .text').allInnerTexts();
    assert.ok(
      found.slice(0, 3).some((text) => title.test(text)),
      `${query} found ${found}`,
    );
  }
  for (const query of ['a^b', '~', 'title:', '\\', '- +']) {
    await page.locator('#tsd-search-input').fill(query);
    await page.waitForTimeout(300);
  }
});

testOnEachScreen('each main use is one click from the front page', async (page, screen) => {
  await open(page, 'index.html');
  await save(page, `reference-${screen}`, false);
  for (const [link, title] of [
    ['Writing a provider', GUIDES['custom provider']],
    ['Lookup and policy', GUIDES['look up']],
    ['Testing', GUIDES.mock],
  ]) {
    await open(page, 'index.html');
    await page.locator('.col-content').getByRole('link', { name: link, exact: true }).first().click();
    assert.match(await page.title(), title);
  }
});

testOnEachScreen('every page of the manual stays in its column, and links to pages', async (page, screen) => {
  for (const file of [
    'index.html',
    ...documents.filter((one) => !/^Examples.+\..+\./.test(one)).map((one) => `documents/${one}`),
  ]) {
    await open(page, file);
    await assertFitsWidth(page);
    const { overflow, links } = await page.locator('.col-content').evaluate((column) => ({
      overflow:
        Math.max(
          ...[...column.querySelectorAll('table, pre, img, p')]
            .filter((block) => !block.parentElement.closest('table'))
            .map((block) => block.getBoundingClientRect().right),
        ) - column.getBoundingClientRect().right,
      links: [...column.querySelectorAll('a[href]')].map((link) => [
        link.href.split('#')[0],
        link.textContent,
      ]),
    }));
    assert.ok(overflow <= 1, `${file} overflows by ${overflow} pixels`);
    for (const [href, text] of links) {
      assert.doesNotMatch(text, /^ASP\.NET$/);
      if (href.startsWith('file:'))
        assert.ok(href.endsWith('.html') && existsSync(new URL(href)), `${file} links to ${href}`);
    }
    assert.doesNotMatch(readFileSync(join(SITE, file), 'utf8'), /class="mermaid"/);
    if (/Architecture|custom_provider/.test(file)) await save(page, `${file.slice(10, 17)}-${screen}`, false);
  }
});

testOnEachScreen('a link to an example opens a page with its code', async (page, screen) => {
  await open(page, `documents/${documents.find((file) => /custom_provider/.test(file))}`);
  await page.locator('.col-content').getByRole('link', { name: 'crc32.js' }).click();
  await page.locator('.col-content pre', { hasText: 'defineProvider' }).waitFor();
  await save(page, `example-${screen}`, false);
});

testOnEachScreen('every export of core and spi has a summary', async (page, screen) => {
  for (const module of ['core', 'spi']) {
    await open(page, `modules/digestry_${module}.html`);
    const summaries = await page.locator('dd.tsd-member-summary').allTextContents();
    assert.ok(summaries.length > 10 && summaries.every((text) => text.trim().length > 10), module);
  }
  await save(page, `spi-${screen}`, false);
});
