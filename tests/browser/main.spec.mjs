import { readFileSync } from 'node:fs';
import { example, lacks, reference } from '../support/files.mjs';
import {
  CONTACT_VALUES,
  completeContact,
  expect,
  field,
  press,
  reply,
  test,
  title,
  values,
  when,
  wizard,
} from '../support/fixtures.mjs';

test('one script tag reveals, checks, posts what is visible and shows the thank-you', async ({ page, site }) => {
  site.routes['/contact.json'] = reply(200, example('contact'));
  await site.open('<quire-form src="contact.json">Loading</quire-form>', { query: '?utm_source=ads&other=1' });
  await completeContact(page);
  const [{ path, body, headers }] = site.posts;
  expect(path).toBe('/api/forms/contact-us/submit');
  expect(body).toEqual({
    formId: null,
    formAlias: 'contact-us',
    submissionId: expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/),
    submittedUtc: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z$/),
    utcOffset: expect.any(Number),
    locale: 'en',
    values: CONTACT_VALUES,
    hiddenFields: { utm_source: 'ads' },
    thankYouRule: 'Business',
    signals: { honeypot: '', elapsedMs: expect.any(Number) },
  });
  expect(headers['idempotency-key']).toBe(body.submissionId);
  expect(site.requests.filter((request) => request.startsWith('/pkg')).sort()).toEqual([
    '/pkg/quire-form-lean.wasm',
    '/pkg/quire-form.js',
  ]);
});

test('step schemas from the reference material mount as a wizard', async ({ page, site }) => {
  const source = 'background/003_multi-step-form-wizards.txt';
  test.skip(Boolean(lacks(source)), 'The reference material is not here');
  const steps = [...readFileSync(reference(source), 'utf8').matchAll(/^\{\n"title"[^]*?^\]\n\}/gm)].map(([text]) =>
    JSON.parse(text),
  );
  await site.mount(steps);
  expect(await page.evaluate(() => window.form.warnings)).toEqual([]);
  await expect(page.locator('.qf-description')).toHaveText(steps[0].description);
  await page.evaluate(() =>
    window.form.setValues({ email: 'a@b.test', username: 'abc', fullName: 'Jo', role: 'Other', plan: 'Free' }),
  );
  for (const name of ['Next', 'Next', 'Submit']) await press(page, name);
  await expect(title(page)).toHaveText('Thank you');
});

test('every basic type posts its kind of value', async ({ page, site }) => {
  const typed = {
    text: 'a',
    textarea: 'a\nb',
    email: 'a@b.test',
    tel: '+1 2',
    url: 'https://a.test',
    password: ' p ',
    date: '2026-01-02',
    time: '09:30',
    'datetime-local': '2026-01-02T09:30',
  };
  const choices = ['dropdown', 'radio', 'checkboxList'].map((type, at) => ({
    alias: type,
    type,
    options: [at, 'none'],
  }));
  const rest = [
    { alias: 'hidden', type: 'hidden', default: 'h' },
    { type: 'content', content: '<i>One</i> **two**\n\n[bad](javascript:alert(1)) [ok](mailto:a@b.test)' },
  ];
  await site.mount(
    wizard([
      [
        ...[...Object.keys(typed), 'number', 'checkbox', 'consent'].map((type) => ({ alias: type, type })),
        ...choices,
        ...rest,
      ],
    ]),
  );
  for (const [label, text] of Object.entries({ ...typed, number: '1,234.5' })) await field(page, label).fill(text);
  await field(page, 'dropdown').selectOption('0');
  for (const label of ['1', '2', 'consent']) await field(page, label).check();
  await expect(page.locator('.qf-content p')).toHaveText(['<i>One</i> two', 'bad ok']);
  await expect(page.locator('.qf-content a')).toHaveAttribute('href', 'mailto:a@b.test');
  await expect(page.locator('.qf-steps')).toHaveCount(0);
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  expect(site.posts[0].body.values).toEqual({
    ...typed,
    number: 1234.5,
    checkbox: false,
    consent: true,
    dropdown: 0,
    radio: 1,
    checkboxList: [2],
    hidden: 'h',
  });
});

test('halves share a row until the form’s own box is narrow', async ({ page, site }) => {
  await site.mount(wizard([['a', 'b'].map((alias) => ({ alias, width: 'half' }))]));
  const top = async (label) => (await field(page, label).boundingBox()).y;
  expect(await top('a')).toBe(await top('b'));
  await page.locator('#form').evaluate((box) => (box.style.width = '320px'));
  expect(await top('b')).toBeGreaterThan(await top('a'));
});

test('text over its limit gets a counter and an error, and is not cut', async ({ page, site }) => {
  await site.mount(wizard([[{ alias: 'a', maxLength: 3 }]]));
  await field(page, 'a').pressSequentially('abcde');
  await press(page, 'Submit');
  await expect(field(page, 'a')).toHaveAccessibleDescription('Use at most 3 characters. 2 characters too many');
  await expect(field(page, 'a')).toHaveValue('abcde');
});

test('the thank-you is resolved before the POST, and its redirect followed only after it', async ({ page, site }) => {
  const rules = [
    {
      name: 'Go',
      conditions: [when('a', 'x&y')],
      actions: [{ type: 'show_thank_you', value: { redirectUrl: '/done?a={a}' } }],
    },
  ];
  await site.mount(wizard([['a']], { rules }), { values: { a: 'x&y' } });
  expect(await page.evaluate(() => window.form.thankYou())).toMatchObject({ rule: 'Go', redirectUrl: '/done?a=x%26y' });
  site.replies.push(reply(500));
  await press(page, 'Submit');
  await expect(page.locator('.qf-failure')).toBeVisible();
  await press(page, 'Submit');
  await page.waitForURL('**/done?a=x%26y');
});

test('a thank-you in the reply replaces the local one, but cannot redirect to a script', async ({ page, site }) => {
  await site.mount(wizard([['a']]), { values: { a: '[x](/y)' } });
  site.replies.push(
    reply(201, { thankYou: { title: 'Server', message: 'You said [x](/y)', redirectUrl: 'javascript:alert(1)' } }),
  );
  await press(page, 'Submit');
  await expect(page.locator('.qf-thank-you')).toHaveText('ServerYou said [x](/y)');
});

test('methods and events, which a listener may call back into or throw from', async ({ page, site }) => {
  await site.mount(wizard([[{ alias: 'a', required: true }, 'echo'], ['b']]), { values: { b: 'start' } });
  const log = await page.evaluate(async () => {
    const [{ form }, log] = [window, []];
    for (const name of ['page', 'invalid', 'submit', 'success'])
      document.addEventListener(`quire:${name}`, () => log.push(name));
    form.on('change', () => {
      throw new Error('host');
    })();
    form.on('change', ({ field, values }) => field === 'a' && form.setValues({ echo: values.a }));
    log.push(await form.next());
    form.setValues({ a: 1 });
    log.push(await form.goTo('two'), await form.next(), await form.back(), form.values());
    const stop = form.on('submit', (event) => event.preventDefault());
    log.push(await form.submit());
    stop();
    form.on('submit', () => {
      throw new Error('host');
    });
    log.push(await form.submit());
    form.reset();
    return log;
  });
  expect(log).toEqual([
    'invalid',
    false,
    'page',
    'page',
    true,
    false,
    true,
    { a: '1', echo: '1', b: 'start' },
    'submit',
    false,
    'submit',
    'success',
    true,
  ]);
  expect([site.posts.length, page.uncaught.splice(0)]).toEqual([1, ['host']]);
  expect(await values(page)).toEqual({ a: null, echo: null, b: 'start' });

  await page.evaluate(() => window.form.setErrors({ b: 'No good' }));
  await expect(field(page, 'b')).toHaveAccessibleDescription('No good');
  await page.evaluate(() => window.form.on('change', () => window.form.destroy()));
  await page.keyboard.press('Tab');
  await field(page, 'b').fill('x');
  await expect(page.locator('#form')).toBeEmpty();
  expect((await values(page)).b).toBe('x');
});

test('a wrong schema is an Error with a code, a path and every problem', async ({ page, site }) => {
  await site.open('<div id="form">Fallback</div>');
  const error = await page.evaluate(() =>
    QuireForm.mount('#form', { fields: [{ type: 'txt' }] }).catch((error) => [
      error instanceof Error,
      error.code,
      error.path,
      error.errors.length,
    ]),
  );
  expect(error).toEqual([true, 'unknownType', 'fields[0].type', 2]);
  await expect(page.locator('#form')).toHaveText('Fallback');
});

test('the element takes an inline schema or a property, survives a move and ends when removed', async ({
  page,
  site,
}) => {
  const early = `<script>document.querySelector('#early').schema = ${JSON.stringify(wizard([['b']]))}</script>`;
  const inline = `<script type="application/json">${JSON.stringify(wizard([['a']]))}</script>`;
  await site.open(
    `<quire-form id="inline" values='{"a":"x"}'>${inline}</quire-form><quire-form id="early"></quire-form>${early}`,
  );
  await expect(field(page, 'b')).toBeVisible();
  await field(page, 'a').pressSequentially('y');
  const element = await page.locator('#inline').elementHandle();
  await element.evaluate((inline) => document.body.append(inline));
  await expect(field(page, 'a')).toHaveValue('yx');
  await element.evaluate((inline) => inline.remove());
  expect(await element.evaluate((inline) => [inline.form, inline.children.length])).toEqual([undefined, 0]);
});

test('an archived form says that it is closed', async ({ page, site }) => {
  await site.mount(wizard([['a']], { archived: true }));
  await expect(page.locator('#form')).toHaveText('This form is closed.');
});

test('the example server stores a submission once, with its plan, and answers 422', async ({ page, www, request }) => {
  const url = `${www.origin}/api/forms/contact-us/submit`;
  expect(await (await request.get(`${www.origin}/api/forms/contact-us`)).text()).not.toContain('hello@example.com');
  const refused = await request.post(url, { data: { values: { ...CONTACT_VALUES, email: 'x' } } });
  expect([refused.status(), (await refused.json()).errors[0].field]).toEqual([422, 'email']);
  const data = { submissionId: 'same', values: { ...CONTACT_VALUES, name: '<i>Once</i>' } };
  for (const attempt of [1, 2]) expect([attempt, (await request.post(url, { data })).status()]).toEqual([attempt, 200]);
  await www.open('/submissions');
  await expect(page.locator('.arrival', { hasText: '<i>Once</i>' })).toContainText(['"type": "add_tag"']);
  await www.open('/examples/contact');
  await completeContact(page);
  await www.open('/bundled/');
  await expect(field(page, 'Username')).toHaveCSS('border-radius', '8px');
});
