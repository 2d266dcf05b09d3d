// Tests the playground in Chromium.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { assertFitsWidth, save, testOnEachScreen, withPage } from './pages.js';
import { PROJECT, run, SHA256_ABC } from './project.js';

const server = spawn('node', ['examples/playground/serve.js'], {
  cwd: PROJECT,
  stdio: ['ignore', 'pipe', 'ignore'],
});
const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
after(() => server.kill());

const LARGE = join(PROJECT, 'disk-image.iso');
writeFileSync(LARGE, 'abc');
truncateSync(LARGE, 2 ** 31 + 5);

const digestOf = (algorithm, encoding = 'hex', text = 'abc') =>
  createHash(algorithm).update(text).digest(encoding);
const integrityOf = (algorithm, text) => `${algorithm}-${digestOf(algorithm, 'base64', text)}`;

async function open(page) {
  await page.goto(url);
  await page.locator('.hex').first().waitFor();
}

const drop = (page, files) =>
  page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, Object.entries(files));

const status = (page, hasText) => page.locator('#status', { hasText }).waitFor({ state: 'attached' });

async function paste(page, text, verdict) {
  await page.getByLabel('Expected checksum').fill('');
  await status(page, /^$/);
  await page.getByLabel('Expected checksum').fill(text);
  await status(page, verdict).catch(async () =>
    assert.fail(`${text} gave: ${await page.textContent('#status')}`),
  );
}

async function assertInView(page, selector) {
  const { y, height } = await page.locator(selector).boundingBox();
  assert.ok(y >= 0 && y + height <= page.viewportSize().height, `${selector} is at ${y}`);
}

testOnEachScreen('each form of checksum gets its verdict, in view', async (page) => {
  await open(page);
  await drop(page, { 'a\\b.txt': 'abc' });
  for (const [text, verdict] of [
    [integrityOf('sha384'), '✓ Matches SHA-384'],
    [integrityOf('sha512'), '✓ Matches SHA-512'],
    [`${digestOf('sha512')}  abc.txt`, '✓ Matches SHA-512'],
    [`${digestOf('sha1')} *abc.txt\n`, '✓ Matches SHA-1'],
    [`SHA-256:${SHA256_ABC}`, '✓ Matches SHA-256'],
    [`sha3-256:${digestOf('sha3-256')}`, '✓ Matches SHA3-256'],
    [
      `${integrityOf('sha256')} ${integrityOf('sha384', 'other')} ${integrityOf('sha384')}?ct=text`,
      '✓ Matches SHA-384',
    ],
    [`\\${SHA256_ABC}  a\\\\b.txt`, '✓ Matches SHA-256'],
    [SHA256_ABC.toUpperCase(), '✓ Matches SHA-256'],
    ['352441c2', '✓ Matches CRC-32'],
    [`${integrityOf('sha256')} ${integrityOf('sha512', 'other')}`, '✗ No match'],
    [`sha512-${digestOf('sha256', 'base64')}`, '✗ No match'],
    [`sha512-${SHA256_ABC}`, '✗ No match'],
    [`sha256:${digestOf('md5')}`, '✗ No match'],
    [`sha3-256:${SHA256_ABC}`, '✗ No match'],
    [`${'0'.repeat(64)}  ${SHA256_ABC}`, '✗ No match'],
    [SHA256_ABC.slice(0, 32), '✗ No match'],
    ['Please see the release notes', 'This is not a checksum'],
    ['a'.repeat(70_000), 'This is not a checksum'],
  ]) {
    await paste(page, text, verdict);
    await assertInView(page, '#status');
  }
});

testOnEachScreen(
  'each file is checked against its own line of a list, and can be removed',
  async (page, screen) => {
    await open(page);
    const hostile = `<img src=x onerror=alert(1)>${'long'.repeat(20)}.txt`;
    await drop(page, { 'a.txt': 'abc', 'b.txt': 'abc', [hostile]: 'abc' });
    await paste(
      page,
      `${SHA256_ABC}  dist/a.txt\n${digestOf('sha256', 'hex', 'other')}  b.txt\n`,
      '✗ 1 of 3 files match',
    );
    const verdicts = await page.locator('article .verdict').allTextContents();
    assert.deepEqual(
      verdicts.map((text) => text.slice(0, 10)),
      ['✓ Matches ', '✗ No match', 'Not listed'],
    );
    assert.equal(await page.locator('article .name').last().textContent(), hostile);
    assert.equal(await page.evaluate(() => document.images.length), 0);
    await assertFitsWidth(page);
    await save(page, `list-${screen}`, false);
    for (const name of [hostile, 'b.txt']) await page.getByRole('button', { name: `Remove ${name}` }).click();
    await status(page, '✓ Matches SHA-256');
    await page.getByRole('button', { name: 'Remove a.txt' }).click();
    await page.getByText('Your text', { exact: true }).waitFor();
  },
);

testOnEachScreen('text is hashed and a digest is copied, by keyboard alone', async (page) => {
  await open(page);
  for (const key of ['Tab', 'Control+A', 'a', 'b', 'c']) await page.keyboard.press(key);
  await page.locator('.hex', { hasText: SHA256_ABC }).waitFor();
  for (
    let i = 0;
    i < 20 && (await page.evaluate(() => document.activeElement.ariaLabel)) !== 'Copy SHA-256';
    i++
  )
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByText('Copied').waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), SHA256_ABC);
});

testOnEachScreen(
  'after Back, the digests are those of the text that is shown',
  async (page) => {
    await open(page);
    await page.getByLabel('Text', { exact: true }).fill('abc');
    await page.goto(`${url}style.css`);
    await page.goBack();
    await page.locator('.hex', { hasText: SHA256_ABC }).waitFor();
    assert.equal(await page.inputValue('#text'), 'abc');
  },
  /404/,
);

testOnEachScreen('a run shows its progress in view, and can be cancelled and started again', async (page) => {
  await open(page);
  await page.getByLabel('Expected checksum').scrollIntoViewIfNeeded();
  await page.setInputFiles('#files', LARGE);
  for (const button of ['Cancel', 'Start again', 'Cancel']) {
    if (button === 'Cancel') {
      await page.waitForFunction(
        () => !document.querySelector('progress').hidden && document.querySelector('progress').value > 0,
      );
      await assertInView(page, '#progress');
    } else await status(page, 'Cancelled.');
    await page.getByRole('button', { name: button }).click();
  }
});

testOnEachScreen(
  'a worker that does not load is reported, and can be tried again',
  async (page) => {
    await page.context().route('**/worker.js', (route) => route.abort());
    await page.goto(url);
    await status(page, 'could not be loaded');
    await page.context().unroute('**/worker.js');
    await page.getByRole('button', { name: 'Start again' }).click();
    await page.locator('.hex').first().waitFor();
  },
  /Failed to load resource/,
);

testOnEachScreen(
  'the panel explains a name, and another provider gives the same digest',
  async (page, screen) => {
    await open(page);
    await page.getByLabel('Text', { exact: true }).fill('abc');
    const outputOf = (provider) =>
      page
        .locator('#candidates li', { has: page.getByRole('radio', { name: new RegExp(`^${provider}`) }) })
        .locator('.output', { hasText: SHA256_ABC });
    await outputOf('wasm').waitFor();
    await page.getByRole('radio', { name: 'sha', exact: true }).check();
    await outputOf('sha').waitFor();
    assert.equal(await page.locator('#candidates .speed', { hasText: 'B/s' }).count(), 2);
    await assertFitsWidth(page);
    await save(page, `explain-${screen}`);
    for (const [name, meaning] of [
      ['HS256', 'This is HMAC-SHA-256. Its SHA-256 comes from wasm.'],
      ['RS256', 'Its digest is SHA-256'],
      ['SHA-265', 'Did you mean "SHA-256"'],
      ['<img src=x>', 'No provider offers "<img src=x>"'],
    ]) {
      await page.getByLabel('Look up any name').fill(name);
      await page.locator('#meaning', { hasText: meaning }).waitFor();
    }
  },
);

test('a file of 2 GiB has the digest that openssl computes', () =>
  withPage('desktop', async (page) => {
    await open(page);
    for (const name of ['MD5', 'BLAKE3']) await page.getByRole('checkbox', { name, exact: true }).uncheck();
    await page
      .getByLabel('Expected checksum')
      .fill(run('openssl', ['dgst', '-r', '-sha256', 'disk-image.iso']));
    await page.setInputFiles('#files', LARGE);
    await page.locator('#status', { hasText: '✓ Matches SHA-256' }).waitFor({ timeout: 120_000 });
    await save(page, 'playground');
  }));
