// How long the back office's screens take with 100,000 entries, in Chromium.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, ensureChromium } from '../scripts/toolchain.mjs';
import { growTo } from '../tests/support/quire-server/stores.mjs';
import { median } from './browser.mjs';
import { heading, row } from './table.mjs';

const [ENTRIES, ROUNDS] = [100_000, 5];
const TASKS = [
  'open the inbox',
  'its count',
  'next page',
  'an entry',
  'search with no match',
  'summary',
  'find a person',
];

/** Runs in the page. From an action until some text is shown. */
async function timeTasks() {
  const find = (selector, text = '') =>
    [...document.querySelectorAll(selector)].find((it) => it.textContent.includes(text));
  const shown = async (isShown) => {
    while (!isShown()) await new Promise(requestAnimationFrame);
    return performance.now();
  };
  const type = (box, value) => Object.assign(box, { value }).dispatchEvent(new Event('input', { bubbles: true }));
  async function timed(act, isShown) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    const start = performance.now();
    act();
    return (await shown(isShown)) - start;
  }
  const times = [await shown(() => find('.qa-entry')), await shown(() => find('.qa-list-head', '100,000'))];
  const first = find('.qa-entry a').id;
  times.push(
    await timed(
      () => find('button', 'Older').click(),
      () => find('.qa-entry a').id !== first,
    ),
  );
  times.push(
    await timed(
      () => find('.qa-entry a').click(),
      () => find('.qa-answers'),
    ),
  );
  await timed(
    () => find('a', 'Entries').click(),
    () => find('.qa-entry'),
  );
  times.push(
    await timed(
      () => type(find('[type=search]'), 'absent'),
      () => find('h2', 'No entry matches'),
    ),
  );
  times.push(
    await timed(
      () => find('a', 'Summary').click(),
      () => find('.qa-plot'),
    ),
  );
  await timed(
    () => find('header a', 'Settings').click(),
    () => find('a', 'Privacy'),
  );
  await timed(
    () => find('a', 'Privacy').click(),
    () => find('button', 'Find'),
  );
  type(find('input'), 'absent@example.com');
  times.push(
    await timed(
      () => find('button', 'Find').click(),
      () => find('h2', 'No entry mentions'),
    ),
  );
  return times;
}

export function backOfficeHeading() {
  const files = ['js', 'css'].map((ending) => readFileSync(new URL(`../server/dist/admin.${ending}`, import.meta.url)));
  console.log(
    `\nThe back office is ${files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0) / 1000} kB after gzip.`,
  );
  heading('Database, ms', ...TASKS);
}

/** The server has one entry of the form `test`, whose submission id is `first`. */
export async function timeBackOffice(name, store, server) {
  growTo(ENTRIES, store);
  const login = { email: 'admin@example.com', password: 'only for the benchmark' };
  await server.admin('POST', '/users', { ...login, name: 'Admin', role: 'administrator' });
  const [browser, runs] = [
    await chromium.launch({ executablePath: ensureChromium().CHROMIUM, args: CHROMIUM_FLAGS }),
    [],
  ];
  while (runs.length < ROUNDS) {
    const page = await browser.newPage();
    await page.request.post(`${server.origin}/api/login`, { data: login });
    await page.goto(`${server.origin}/admin/forms/test/entries`, { waitUntil: 'commit' });
    runs.push(await page.evaluate(timeTasks));
    await page.close();
  }
  await browser.close();
  row(name, ...TASKS.map((_, at) => median(runs.map((run) => run[at]))));
}
