// Forms in Chromium, against the real quire-server.

import { expect, expectAccessible, field, press, test as base, title, wizard } from '../support/fixtures.mjs';
import { startServer } from '../support/quire-server/program.mjs';
import { startMailServer, startReceiver } from '../support/quire-server/receivers.mjs';
import { onSqlite } from '../support/quire-server/stores.mjs';

const test = base.extend({
  // Playwright reads the fixtures that are needed from this pattern.
  // eslint-disable-next-line no-empty-pattern
  async quire({}, use) {
    const [mail, provider] = await Promise.all([startMailServer(), startReceiver()]);
    const server = await startServer({ ...onSqlite().env, ...mail.env, QUIRE_CAPTCHA_URL: provider.url });
    await use({ ...server, mail, provider });
    await Promise.all([server.stop('SIGKILL'), mail.stop(), provider.stop()]);
  },
});

const TELL = { workflows: [{ type: 'email', to: 'team@example.com' }] };
const CV = {
  name: 'Zoë’s "CV".pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.from([37, 80, 68, 70, 0, 255, 13, 10]),
};
const APPLICATION = wizard([[{ alias: 'name', required: true }], [{ alias: 'cv', type: 'file' }]], TELL);

async function expectEmailWithFile(quire) {
  const [{ attachments, text }] = await quire.mail.received(1);
  expect(attachments.map(({ filename, contentType, content }) => [filename, contentType, content])).toEqual([
    Object.values(CV),
  ]);
  expect(text).toContain('Zoë');
}

test('a form on another origin posts a file, although it was republished meanwhile, and the email arrives with it', async ({
  page,
  site,
  quire,
}) => {
  await quire.publish(APPLICATION);
  await quire.configure({ allowedOrigins: [site.origin] });
  const url = `${quire.origin}/api/forms/test`;
  await site.open(`<quire-form src="${url}" action="${url}/submit"></quire-form>`, {
    head: `<script src="${quire.origin}/pkg/quire-form.js" defer></script>`,
  });
  await field(page, 'name').fill('Zoë');
  expect(await page.evaluate(() => document.querySelector('quire-form').form.warnings)).toEqual([]);
  await quire.publish(wizard([[{ alias: 'phone', required: true }]], TELL));
  await press(page, 'Next');
  await field(page, 'cv').setInputFiles(CV);
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  await expectEmailWithFile(quire);
  expect((await quire.entries())[0].revision).toBe(1);
});

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('the fragment on another site posts a file, and the email arrives with it', async ({ page, site, quire }) => {
    await quire.publish(APPLICATION);
    await site.open((await quire.request('GET', '/api/forms/test/html')).body, { head: '' });
    await quire.publish(wizard([[{ alias: 'phone', required: true }]], TELL));
    await field(page, 'name').fill('Zoë');
    await field(page, 'cv').setInputFiles(CV);
    await press(page, 'Submit');
    await expect(title(page)).toHaveText('Thank you');
    await expectEmailWithFile(quire);
  });
});

test('a form’s own page is accessible, narrow and in each theme, and breaks none of its own policy', async ({
  page,
  quire,
}) => {
  const problems = [];
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  await quire.publish({ ...APPLICATION, name: 'Apply' });
  await page.setViewportSize({ width: 320, height: 600 });
  for (const theme of ['dark', 'minimal', 'modern']) {
    await page.goto(`${quire.origin}/f/test?theme=${theme}`);
    await page.waitForFunction(() => document.querySelector('quire-form').form);
    expect(problems).toEqual([]);
    await expectAccessible(page);
    // axe itself asks for what the policy refuses.
    problems.length = 0;
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
  await field(page, 'name').fill('Zoë');
  await press(page, 'Next');
  await page.reload();
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  expect((await quire.entries())[0].values).toEqual({ name: 'Zoë', cv: [] });
});

test('the first user is made on the page behind the printed link', async ({ page, quire }) => {
  await page.goto(/user at (\S+)/.exec(quire.running.stdout)[1]);
  await expectAccessible(page);
  await field(page, 'Your name').fill('Ann');
  await field(page, 'Email').fill('ann@example.com');
  await field(page, 'Password').fill('a long password');
  await press(page, 'Create user');
  await expect(page.getByRole('button', { name: 'Ann: your account' })).toBeVisible();
  expect(
    (await quire.request('POST', '/api/login', { email: 'ann@example.com', password: 'a long password' })).status,
  ).toBe(200);
});

for (const provider of ['turnstile', 'recaptchaV2', 'recaptchaV3']) {
  test(`a form’s own page gets a token from a stand-in for ${provider}`, async ({ page, quire }) => {
    const standIn = `window.turnstile = window.grecaptcha = {
      ready: (then) => then(),
      render: (box, { sitekey, callback }) => setTimeout(callback, 0, box.isConnected && 'token for ' + sitekey),
      execute: async (sitekey) => 'token for ' + sitekey,
    };`;
    await page.route(/^https:/, (route) => route.fulfill({ contentType: 'text/javascript', body: standIn }));
    quire.provider.answer = ({ body }) => [200, {}, JSON.stringify({ success: body.includes('token+for+our-key') })];
    await quire.publish(wizard([['name']]));
    await quire.configure({ captcha: { provider, siteKey: 'our-key', secret: 'our-secret' } });
    await page.goto(`${quire.origin}/f/test`);
    await page.waitForFunction(() => document.querySelector('quire-form').form);
    await press(page, 'Submit');
    await expect(title(page)).toHaveText('Thank you');
    expect([(await quire.entries()).length, quire.provider.requests.length]).toEqual([1, 1]);
  });
}

/** Each with its own currency. The sign of a foreign one changes with the version of Unicode's data. */
const CURRENCIES = {
  ...{ en: 'USD', 'en-GB': 'GBP', 'en-IN': 'INR', ar: 'EUR', da: 'DKK', de: 'EUR', es: 'EUR', fr: 'EUR', he: 'ILS' },
  ...{ it: 'EUR', ja: 'JPY', nl: 'EUR', pl: 'PLN', pt: 'BRL', 'pt-PT': 'EUR', sv: 'SEK', tr: 'TRY', zh: 'CNY' },
};

test('dates and amounts in an email are written as the browser writes them, in every language', async ({
  page,
  site,
  quire,
}) => {
  const moments = { date: '2026-04-05', time: '15:04', 'datetime-local': '2026-12-25T10:30', month: '2026-04' };
  const amount = (alias, formula, more) => ({ alias, type: 'calculated', formula, ...more });
  const [inBrowser, inEmail] = [{}, {}];
  for (const [at, [locale, currency]] of Object.entries(CURRENCIES).entries()) {
    const fields = [
      ...Object.entries(moments).map(([type, value]) => ({ alias: type, type, default: value })),
      { alias: 'seconds', type: 'time', step: 1, default: '23:05:09' },
      { alias: 'number', type: 'number', default: 1234567.891 },
      amount('price', '1234.5', { currency }),
      amount('refund', '0 - 98765.435', { currency }),
      amount('whole', '1234.5', { currency, decimals: 0 }),
      amount('exact', '0 - 0.5', { currency, decimals: 3 }),
      amount('share', '0.1234', { format: 'percent' }),
    ];
    const message = fields.map(({ alias }) => `{${alias}:label}`).join(' | ');
    const schema = {
      fields,
      settings: { thankYou: { message } },
      workflows: [{ ...TELL.workflows[0], body: message }],
    };
    await quire.publish(schema);
    await site.mount(schema, { locale });
    const [shown, values] = await page.evaluate(() => [window.form.thankYou().message, window.form.values()]);
    await quire.submit(values, { locale });
    // The case of AM and PM changes with that version too.
    const parts = (text) => text.replace(/\b[AP]M\b/g, (it) => it.toLowerCase()).split(' | ');
    inBrowser[locale] = parts(shown);
    inEmail[locale] = parts((await quire.mail.received(at + 1))[at].html.trim());
  }
  expect(inEmail).toEqual(inBrowser);
});
