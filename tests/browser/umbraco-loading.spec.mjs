// What a page with an Umbraco form downloads, and what it does when a file does not come.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject, snippet } from '../support/files.mjs';
import { SCRIPT, expect, field as control, press, reply, test } from '../support/fixtures.mjs';
import { definition, field, rule, showIf } from '../support/umbraco.mjs';

const LIMIT = 161_000;
const DEFINITION = '/umbraco/forms/delivery/api/v1/definitions/guid';
const READER = '/pkg/quire-form-umbraco.wasm';
const SANITISER = '/pkg/quire-form-sanitiser.js';
const ELEMENT = '<quire-form umbraco-form="guid">Fallback</quire-form>';
const HTML = '<p><em>Read</em> <a href="/terms">the terms</a><img src="/none" onerror="window.ran = 1"></p>';

const PLAIN = [
  field('intro', 'Title and description', { settings: { caption: 'Hello', bodyText: 'Write to us.' } }),
  field('name'),
  field('topic', 'Dropdown', { preValues: ['Sales', 'Other'] }),
  field('message', 'Long answer', showIf(rule('topic', 'Is', 'Other'))),
  field('day', 'Date'),
  field('consent', 'Data Consent'),
];
const RICH = [field('terms', 'Rich text', { settings: { html: HTML } }), field('name')];

const fromPackage = (site) => site.requests.filter((path) => path.startsWith('/pkg/'));
const isRenderer = (path) => /\/quire-form(-lean)?\.wasm$/.test(path);
const gzipped = (paths) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(inProject(path.slice(1))), { level: 9 }).length, 0);
const neverAnswer = () => {};

async function open(site, fields, rest) {
  site.routes[DEFINITION] = reply(200, definition(fields, rest));
  await site.open(ELEMENT);
}

async function submit(page) {
  await control(page, 'name').fill('Jo');
  await press(page, 'Submit');
  await expect(page.locator('.qf-title')).toHaveText('Thank you');
}

test.beforeEach(({ page }) =>
  page.addInitScript(() =>
    addEventListener('quire:error', ({ detail }) => (window.failure = `${detail.code}: ${detail.message}`)),
  ),
);

test('a form with no rich text downloads the reader and one renderer, each once', async ({ page, site }) => {
  await open(site, PLAIN);
  await submit(page);
  const own = ['/pkg/quire-form.js', '/pkg/quire-form-umbraco.js', READER];
  expect(fromPackage(site)).toEqual([...own, site.requests.find(isRenderer)]);
});

test('a form with no rich text downloads at most 161 kB after gzip', async ({ page, site }) => {
  await open(site, PLAIN);
  await submit(page);
  expect(gzipped(fromPackage(site)), fromPackage(site).join(' ')).toBeLessThanOrEqual(LIMIT);
});

test('rich text adds the sanitiser, and is sanitised when it is first drawn', async ({ page, site }) => {
  await page.addInitScript(() =>
    addEventListener('quire:ready', () => (window.drawn = document.querySelector('.qf-html').innerHTML)),
  );
  await open(site, RICH);
  await submit(page);
  expect(await page.evaluate(() => window.drawn)).toMatch(/^<p><em>Read<\/em>.*<img src="\/none"><\/p>$/);
  expect(fromPackage(site).sort()).toEqual(
    ['/pkg/quire-form.js', '/pkg/quire-form-umbraco.js', READER, SANITISER, '/pkg/quire-form.wasm'].sort(),
  );
});

for (const [entry, head] of Object.entries({
  'a script tag': SCRIPT,
  'a script tag with no defer': SCRIPT.replace(' defer', ''),
  npm: `<script type="module">import { mountUmbraco } from '/pkg/esm/umbraco/index.js'; mountUmbraco('quire-form', 'guid');</script>`,
})) {
  test(`from ${entry}, the reader is fetched beside the definition, and the renderer after both`, async ({
    page,
    site,
  }) => {
    const held = {};
    for (const path of [DEFINITION, READER]) site.routes[path] = (response) => (held[path] = response);
    await site.open(ELEMENT, { head });
    await expect.poll(() => Object.keys(held)).toHaveLength(2);
    expect(site.requests.filter(isRenderer)).toEqual([]);

    reply(200, definition(PLAIN))(held[DEFINITION]);
    reply(200, readFileSync(inProject(READER.slice(1))))(held[READER]);
    await expect(control(page, 'name')).toBeVisible();
    expect(site.requests.filter((path) => /embedded|purify|form-sanitiser/.test(path))).toEqual([]);
  });
}

test('the preload in the docs is used', async ({ page, site }) => {
  site.routes[DEFINITION] = reply(200, definition(PLAIN));
  await site.open(ELEMENT, { head: SCRIPT + snippet('docs/umbraco.md', 'rel="preload"') });
  await expect(control(page, 'name')).toBeVisible();
  expect(site.requests.filter((path) => path === READER)).toHaveLength(1);
});

test('a missing reader is named, the fallback stays, and the failure is not remembered', async ({ page, site }) => {
  site.routes[READER] = reply(404);
  await open(site, PLAIN);
  await expect
    .poll(() => page.evaluate(() => window.failure ?? ''))
    .toMatch(/^wasmNotFound: .*quire-form-umbraco\.wasm answered 404\. Copy it from pkg/);
  await expect(page.locator('quire-form')).toHaveText('Fallback');
  delete site.routes[READER];
  await page.locator('quire-form').evaluate((element) => (element.options = {}));
  await expect(control(page, 'name')).toBeVisible();
});

test('a policy that blocks the reader is named', async ({ page, site }) => {
  site.routes[DEFINITION] = reply(200, definition(PLAIN));
  await site.open(ELEMENT, { headers: { 'Content-Security-Policy': "script-src 'self'" } });
  await expect.poll(() => page.evaluate(() => window.failure ?? '')).toMatch(/^contentSecurityPolicy/);
});

test('from npm, a lost reader is replaced by its embedded copy', async ({ page, site }) => {
  site.routes[READER] = reply(404);
  site.routes[DEFINITION] = reply(200, definition(PLAIN));
  const head = `<script type="module">import { defineElement } from '/pkg/esm/index.js'; defineElement();</script>`;
  await site.open(ELEMENT, { head });
  await submit(page);
  expect(site.requests.filter((path) => path.includes('embedded'))).toEqual(['/pkg/esm/embedded/umbraco.js']);
});

for (const [fault, route] of Object.entries({ 'is missing': reply(404), 'never comes': neverAnswer })) {
  test(`when the sanitiser ${fault}, rich text keeps its words and links`, async ({ page, site }) => {
    site.routes[SANITISER] = route;
    await open(site, RICH);
    await expect(page.locator('.qf-content')).toHaveText('Read the terms');
    await expect(page.getByRole('link', { name: 'the terms' })).toHaveAttribute('href', '/terms');
    await expect(page.locator('img')).toHaveCount(0);
    const warnings = await page.locator('quire-form').evaluate((element) => element.form.warnings);
    expect(warnings.at(-1).message).toContain('quire-form-sanitiser.js');
    await submit(page);
  });

  test(`when the sanitiser ${fault}, a stored entry is still thanked for within the timeout`, async ({
    page,
    site,
  }) => {
    site.routes[SANITISER] = route;
    site.routes[DEFINITION] = reply(200, definition(PLAIN));
    site.replies.push(reply(202, { messageOnSubmit: HTML, messageOnSubmitIsHtml: true }));
    await site.open(ELEMENT.replace('>', ' timeout="3000">'));
    await submit(page);
    await expect(page.locator('.qf-message')).toHaveText('Read the terms');
    await expect(page.locator('img')).toHaveCount(0);
  });
}

test('a message in HTML fetches the sanitiser only on sending', async ({ page, site }) => {
  await open(site, PLAIN, { messageOnSubmit: HTML, messageOnSubmitIsHtml: true });
  await expect(control(page, 'name')).toBeVisible();
  expect(site.requests).not.toContain(SANITISER);
  await submit(page);
  await expect(page.locator('.qf-message em')).toHaveText('Read');
});

test('a sanitiser that failed is asked for again for the message', async ({ page, site }) => {
  site.routes[SANITISER] = reply(503);
  await open(site, RICH, { messageOnSubmit: HTML, messageOnSubmitIsHtml: true });
  await expect(control(page, 'name')).toBeVisible();
  delete site.routes[SANITISER];
  await submit(page);
  await expect(page.locator('.qf-message em')).toHaveText('Read');
});
