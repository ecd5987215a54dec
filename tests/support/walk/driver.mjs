// Replays a planned walk in the browser, and compares what it sees with the plan after every step.

import { isDeepStrictEqual as isEqual } from 'node:util';
import { expect, reply } from '../fixtures.mjs';
import { installHostOptions, readPost } from '../random-host.mjs';
import { HOST_ERROR } from './host-steps.mjs';
import { reach, readScreen, startHost } from './in-page.mjs';

/** Replies, history and the search box arrive in their own time. Only a failing walk waits this long. */
const PATIENCE_MS = 5000;
const RECENT_STEPS = 25;

const mounted = (page) => page.evaluate(() => window.mounted);
const locate = (page, target) => page.evaluate(reach, { ...target, patienceMs: PATIENCE_MS });

async function switchTab(tabs) {
  const { page } = tabs;
  const stored = await page.evaluate(() => {
    dispatchEvent(new Event('pagehide'));
    return Object.values(localStorage).join();
  });
  if (!tabs.other) {
    tabs.other = await page.context().newPage();
    tabs.other.on('pageerror', (error) => page.uncaught.push(error.message));
    // Storage reaches another process a moment later, so the form is opened only once it has.
    await tabs.other.goto(`${page.url()}blank`);
  }
  [tabs.page, tabs.other] = [tabs.other, page];
  await tabs.page.waitForFunction((text) => Object.values(localStorage).join() === text, stored);
  if (tabs.page.url() === page.url()) return;
  await tabs.page.evaluate((url) => location.replace(url), page.url());
  await tabs.page.waitForURL(page.url());
  await mounted(tabs.page);
}

const GESTURES = {
  focus: ({ page }, selector) => locate(page, { selector, takesFocus: true }),
  await: ({ page }, target) => locate(page, target),
  click: async ({ page }, target) => page.mouse.click(...(await locate(page, target))),
  blur: ({ page }) => page.evaluate(() => document.activeElement.blur()),
  press: ({ page }, key) => page.keyboard.press(key),
  type: ({ page }, text) => page.keyboard.type(text),
  async attach({ page }, selector, { name, content }) {
    await page.setInputFiles(selector, { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    await page.evaluate(() => window.host.filesRead());
  },
  call: ({ page }, method, detail) => page.evaluate(([name, given]) => void window.form[name](given), [method, detail]),
  setSchema: ({ page }, schema) => page.evaluate((next) => window.form.setSchema(next), schema),
  echo: ({ page }) => page.evaluate(() => window.host.echo()),
  pause: ({ page }) => page.evaluate(() => window.host.pause()),
  solveCaptcha: ({ page }) => page.evaluate(() => window.host.solveCaptcha()),
  traverse: ({ page }, by) =>
    page.evaluate(async (delta) => {
      history.go(delta);
      await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
    }, by),
  async reload({ page }) {
    await page.reload();
    await mounted(page);
  },
  switchTab,
};

/** The parts of the screen that `expected` speaks of. */
async function observe(page, expected) {
  const screen = JSON.parse(await page.evaluate(`JSON.stringify((${readScreen})(${JSON.stringify(HOST_ERROR)}))`));
  // A field shows one error, which may be its own in place of the host's.
  const hostErrors = screen.errors.filter(({ name, isHosts }) => isHosts || expected.hostErrors?.includes(name));
  screen.hostErrors = hostErrors.map(({ name }) => name);
  // A locked field opens while it shows an error, and the model does not know when it does.
  screen.opensWithError = expected.opensWithError;
  const isOpened = (name) => expected.opensWithError?.includes(name) && screen.errors.some((it) => it.name === name);
  screen.controls = screen.controls?.map((shown) => (isOpened(shown[0]) ? [...shown, 'locked'] : shown));
  screen.noticeNames = expected.noticeNames?.filter((name) => screen.noticeWords.includes(name));
  return Object.fromEntries(Object.keys(expected).map((key) => [key, screen[key]]));
}

async function takeStep(tabs, site, { gestures, expected, post }) {
  if (post) site.replies.push(reply(post.reply.status, post.reply.body));
  for (const [name, ...details] of gestures) await GESTURES[name](tabs, ...details);
  if (!isEqual(await observe(tabs.page, expected), expected)) {
    const patience = { timeout: PATIENCE_MS, intervals: [5, 10, 20, 50, 200] };
    await expect.poll(() => observe(tabs.page, expected), patience).toEqual(expected);
  }
  const posts = await Promise.all(site.posts.splice(0).map(readPost));
  const posted = posts.map(({ body, files }) => ({ values: body.values, files }));
  if (post || posted.length) expect(posted).toEqual(post ? [{ values: post.values, files: post.files }] : []);
}

function story({ seed, setup, steps }, failedAt) {
  const lines = steps.map(({ name, gestures }, at) => `${at} ${name} ${JSON.stringify(gestures)}`);
  const recent = lines.slice(0, failedAt + 1).slice(-RECENT_STEPS);
  return [`Seed ${seed} failed at step ${failedAt} (${steps[failedAt].name}).`, JSON.stringify(setup), ...recent].join(
    '\n',
  );
}

export async function replay(walk, page, site) {
  await installHostOptions(page.context());
  await page.context().addInitScript(startHost, walk.setup);
  site.routes['/blank'] = reply(200, '');
  await site.mount(walk.setup.schema, () => ({ ...window.hostOptions, ...window.host.options }));
  const tabs = { page };
  for (const [at, step] of walk.steps.entries()) {
    await takeStep(tabs, site, step).catch((error) => {
      throw new Error(`${story(walk, at)}\n\n${error.message}`);
    });
  }
}
