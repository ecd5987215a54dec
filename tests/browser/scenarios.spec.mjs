// Faults that users of other form libraries have reported.

import { readFileSync } from 'node:fs';
import { inProject } from '../support/files.mjs';
import { expect, field, press, reply, test, title, values, when, wizard } from '../support/fixtures.mjs';

async function posted(page, site) {
  await press(page, 'Submit');
  await expect(page.locator('.qf-thank-you')).toBeVisible();
  return site.posts.at(-1).body.values;
}

test('a chain of conditions leaves the page and the POST', async ({ page, site }) => {
  await site.mount(
    wizard([['a', { alias: 'b', visibleWhen: when('a', 'yes') }, { alias: 'c', visibleWhen: when('b', 'yes') }]]),
  );
  for (const label of 'abc') await field(page, label).fill('yes');
  await field(page, 'a').fill('no');
  await expect(page.locator('.qf-field')).toHaveCount(1);
  expect(await posted(page, site)).toEqual({ a: 'no' });
});

test('an answer on a later page goes from the POST, review and rules with its trigger', async ({ page, site }) => {
  const rules = [{ conditions: [when('b', 'x')], actions: [{ type: 'show_thank_you', value: { title: 'Stale' } }] }];
  await site.mount(
    wizard([[{ alias: 'a', type: 'checkbox' }], [{ alias: 'b', visibleWhen: when('a', true) }, 'c']], {
      rules,
      settings: { review: true },
    }),
  );
  await field(page, 'a').check();
  await press(page, 'Next');
  await field(page, 'b').fill('x');
  await press(page, 'Previous');
  await field(page, 'a').uncheck();
  await press(page, 'Next');
  await press(page, 'Next');
  await expect(page.locator('dt')).toHaveText(['a', 'c']);
  expect(await posted(page, site)).toEqual({ a: false, c: null });
  await expect(title(page)).toHaveText('Thank you');
});

test('a checkbox rule written True fires on every page', async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'a', type: 'checkbox' },
        { alias: 'b', visibleWhen: when('a', 'True') },
      ],
      [{ alias: 'c', visibleWhen: when('a', 'True') }],
    ]),
  );
  await field(page, 'a').check();
  await expect(field(page, 'b')).toBeVisible();
  await press(page, 'Next');
  await expect(field(page, 'c')).toBeVisible();
});

test('the indicators count only visible pages', async ({ page, site }) => {
  const pages = [['a'], [{ alias: 'b', visibleWhen: when('a', 'x') }], ['c']];
  await site.mount(wizard(pages));
  await expect(page.getByText('Step 1 of 2')).toBeVisible();
  await site.mount(wizard(pages, { settings: { stepIndicator: 'progress' } }));
  await expect(page.getByText('50%')).toBeVisible();
  await field(page, 'a').fill('x');
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '33');
  await site.mount(wizard(pages, { settings: { stepIndicator: 'none' } }));
  await expect(page.locator('.qf-steps')).toHaveCount(0);
});

test('typing in a field that others depend on keeps its element, focus and caret', async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'b', visibleWhen: when('a', 'wo!') },
        { alias: 'a', required: true },
      ],
    ]),
  );
  await press(page, 'Submit');
  const input = await field(page, 'a').elementHandle();
  await input.fill('!');
  await page.keyboard.press('Home');
  await page.keyboard.type('word');
  expect(await input.evaluate((it) => [it === document.activeElement, it.value, it.selectionStart])).toEqual([
    true,
    'word!',
    4,
  ]);
});

test('composing Japanese and confirming with Enter changes nothing else', async ({ page, site }) => {
  await site.mount(wizard([['a', { alias: 'b', visibleWhen: { field: 'a', op: 'exists' } }], ['c']]));
  await field(page, 'a').focus();
  const browser = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほ', 'にほん'])
    await browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await browser.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
    text: '\r',
  });
  await browser.send('Input.insertText', { text: '日本' });
  await expect(field(page, 'a')).toHaveValue('日本');
  await expect(title(page)).toHaveText('one');
});

test('the last character is sent when the visitor submits at once', async ({ page, site }) => {
  await site.mount(wizard([['a']]));
  await field(page, 'a').focus();
  await page.keyboard.type('abc\n');
  await expect.poll(() => site.posts[0]?.body.values).toEqual({ a: 'abc' });
});

test('a Turkish decimal comma, and zero in a required number', async ({ page, site }) => {
  await site.mount(
    wizard([['a', 'b'].map((alias) => ({ alias, type: 'number', required: true }))]),
    {},
    { lang: 'tr' },
  );
  await field(page, 'a').fill('2,1');
  await field(page, 'b').fill('0');
  await press(page, 'Gönder');
  await expect.poll(() => site.posts[0]?.body.values).toEqual({ a: 2.1, b: 0 });
});

for (const [timezoneId, utcOffset] of [
  ['Etc/GMT-5', 300],
  ['Etc/GMT+8', -480],
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test('a date is shown and sent as picked', async ({ page, site }) => {
      await site.mount(wizard([[{ alias: 'a', type: 'date' }]], { settings: { review: true } }));
      await field(page, 'a').fill('2026-03-01');
      await press(page, 'Next');
      await expect(page.locator('.qf-review-answer')).toHaveText('March 1, 2026');
      expect([await posted(page, site), site.posts[0].body.utcOffset]).toEqual([{ a: '2026-03-01' }, utcOffset]);
    });
  });
}

test('an optional date left half typed is a format error', async ({ page, site }) => {
  await site.mount(wizard([[{ alias: 'a', type: 'date' }], ['b']]));
  await field(page, 'a').pressSequentially('03');
  await press(page, 'Next');
  await expect(page.locator('.qf-error')).toHaveText(
    'Enter a real date with day, month and year, like March 27, 2026.',
  );
  await field(page, 'a').fill('2026-03-01');
  await expect(page.locator('.qf-error')).toHaveCount(0);
});

test('odd aliases are flat keys and break nothing', async ({ page, site }) => {
  const aliases = [
    'a',
    'a.b',
    'a[b]',
    '__proto__',
    'constructor',
    'submit',
    'remove',
    'querySelector',
    'parentNode',
    'x"y z',
  ];
  await site.mount(wizard([aliases]));
  for (const alias of aliases) await field(page, alias).fill(alias);
  expect(await page.evaluate(() => Object.keys(window.form.values()))).toEqual(aliases);
  // Playwright's own click never ends on a form with a control named parentNode.
  await page.evaluate(() => window.form.submit());
  expect(Object.entries(site.posts[0].body.values)).toEqual(aliases.map((alias) => [alias, alias]));
  await expect(page.locator('form')).toHaveCount(0);
});

test('Enter acts as Next, but makes a new line in a textarea', async ({ page, site }) => {
  await site.mount(wizard([['a'], ['b', { alias: 'c', type: 'textarea' }], ['d']]));
  await press(page, 'Next');
  await field(page, 'c').pressSequentially('1\n2');
  await field(page, 'b').press('Enter');
  await expect(title(page)).toHaveText('three');
  expect([(await values(page)).c, site.posts]).toEqual(['1\n2', []]);
});

test('Back goes one step, and Forward does not skip a check', async ({ page, site }) => {
  await site.mount(wizard([['a'], [{ alias: 'b', required: true }], ['c']]), { history: true, values: { b: 'x' } });
  await press(page, 'Next');
  await press(page, 'Next');
  await page.goBack();
  await expect(title(page)).toHaveText('two');
  await field(page, 'b').fill('');
  await page.evaluate(() => history.forward());
  await expect(page.locator('.qf-summary')).toBeVisible();
  await expect(title(page)).toHaveText('two');
  await expect.poll(() => page.evaluate(() => Object.values(history.state.quireForm)[0].page)).toBe('two');
  await page.goBack();
  await expect(title(page)).toHaveText('one');
});

test('after following a link and coming back, the controls and the form agree', async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'a', type: 'checkbox' },
        { alias: 'b', visibleWhen: when('a', true) },
      ],
    ]),
    {},
    { body: '<a href="/away">Away</a><div id="form"></div>' },
  );
  await field(page, 'a').check();
  await page.getByText('Away').click();
  await page.goBack();
  const isTicked = await field(page, 'a').isChecked();
  await expect(field(page, 'b')).toHaveCount(Number(isTicked));
  expect((await values(page)).a).toBe(isTicked);
});

test('a reload after a conditional page gives the same page and answers, to the last key', async ({ page, site }) => {
  await site.mount(wizard([['a'], [{ alias: 'b', visibleWhen: when('a', 'x') }], ['c']]), { persist: 'session' });
  await field(page, 'a').fill('x');
  await press(page, 'Next');
  await press(page, 'Next');
  await field(page, 'c').pressSequentially('last ');
  await page.reload();
  await expect(field(page, 'c')).toHaveValue('last ');
  await expect(page.getByText('Step 3 of 3')).toBeVisible();
});

test('answers, draft and request survive a 500, a retry and a reload, until a success', async ({ page, site }) => {
  await site.mount(wizard([['a']]), { persist: 'local' });
  site.replies.push(reply(500), reply(500));
  await field(page, 'a').fill('kept');
  for (const attempts of [1, 2]) {
    await press(page, 'Submit');
    await expect(page.locator('.qf-failure')).toBeVisible();
    expect(site.posts).toHaveLength(attempts);
  }
  await page.reload();
  expect(await posted(page, site)).toEqual({ a: 'kept' });
  expect(new Set(site.posts.map(({ bytes }) => String(bytes))).size).toBe(1);
  await page.reload();
  await expect(field(page, 'a')).toHaveValue('');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('a server error on an earlier page opens it, clears on an edit, and the retry works', async ({ page, site }) => {
  await site.mount(wizard([['a'], ['b']]));
  site.replies.push(reply(422, { errors: { a: ['Taken'] } }));
  await press(page, 'Next');
  await press(page, 'Submit');
  await expect(field(page, 'a')).toHaveAccessibleDescription('Taken');
  await field(page, 'a').fill('free');
  await expect(page.getByText('Taken')).toHaveCount(0);
  await press(page, 'Next');
  expect(await posted(page, site)).toEqual({ a: 'free', b: null });
});

test('a double click moves one page and sends one request', async ({ page, site }) => {
  await site.mount(wizard([['a'], ['b']]));
  const slow = new Promise((resolve) => site.replies.push(resolve));
  await page.getByRole('button', { name: 'Next' }).dblclick();
  await expect(title(page)).toHaveText('two');
  expect(site.posts).toHaveLength(0);
  await page.getByRole('button', { name: 'Submit' }).dblclick();
  const response = await slow;
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Submit' })).toBeFocused();
  await expect(page.locator('.qf-status')).toHaveText('Sending…');
  reply(200)(response);
  await expect(title(page)).toBeFocused();
  expect(site.posts).toHaveLength(1);
});

test('a fresh token is asked for at each attempt', async ({ page, site }) => {
  await site.mount(wizard([['a']]), () => ({
    headers: async () => ({ 'X-Token': (window.token = (window.token ?? 0) + 1) }),
  }));
  site.replies.push(reply(403));
  await press(page, 'Submit');
  await expect(page.locator('.qf-failure')).toBeVisible();
  await posted(page, site);
  expect(site.posts.map(({ headers }) => headers['x-token'])).toEqual(['1', '2']);
});

test('the same schema twice has separate ids, radio groups, drafts and history', async ({ page, site }) => {
  site.routes['/form.json'] = reply(200, wizard([[{ alias: 'r', type: 'radio', options: ['x', 'y'] }], ['b']]));
  await site.open('<quire-form src="form.json" persist history></quire-form>'.repeat(2));
  const [first, second] = [0, 1].map((at) => page.locator('quire-form').nth(at));
  await field(first, 'x').check();
  await field(second, 'y').check();
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
  expect(new Set(ids).size).toBe(ids.length);
  await press(first, 'Next');
  await press(second, 'Next');
  await page.goBack();
  await expect(title(page)).toHaveText(['two', 'one']);
  await page.reload();
  await expect(field(second, 'y')).toBeChecked();
  await press(first, 'Previous');
  await expect(field(first, 'x')).toBeChecked();
});

test('wasm served as octet-stream loads', async ({ page, site }) => {
  site.routes['/pkg/quire-form-lean.wasm'] = reply(200, readFileSync(inProject('pkg/quire-form-lean.wasm')), {
    'Content-Type': 'application/octet-stream',
  });
  await site.mount(wizard([['a']]));
  await expect(field(page, 'a')).toBeVisible();
});

test('a strict content security policy leaves it styled and working, with no violation', async ({ page, site }) => {
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => (window.violations ??= []).push(event.violatedDirective)),
  );
  const headers = {
    'Content-Security-Policy':
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'",
  };
  const fields = [
    { alias: 'a', type: 'search', options: ['x'] },
    { alias: 'b', type: 'dropdown', options: ['y'] },
    { alias: 'c', type: 'rating' },
  ];
  await site.mount(wizard([fields, ['d']], { settings: { stepIndicator: 'progress' } }), {}, { headers });
  await expect(page.getByRole('combobox', { name: 'a' })).toHaveCSS('border-radius', '8px');
  await press(page, 'Next');
  await posted(page, site);
  expect(await page.evaluate(() => window.violations)).toBeUndefined();
});

test('the package can be imported in Node', async () => {
  expect(Object.keys(await import('quire-form')).sort()).toEqual([
    'QuireError',
    'defineElement',
    'defineSchema',
    'init',
    'mount',
  ]);
});

test('a value filled in with no event is still sent', async ({ page, site }) => {
  await site.mount(wizard([[{ alias: 'a', required: true }]]));
  await field(page, 'a').evaluate((input) => (input.value = 'autofilled'));
  expect(await posted(page, site)).toEqual({ a: 'autofilled' });
});

test('nothing moves between mouse down and mouse up on Next', async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'a', required: true },
        { alias: 'b', visibleWhen: { field: 'a', op: 'is_empty' } },
      ],
      ['c'],
    ]),
  );
  await press(page, 'Next');
  await field(page, 'a').pressSequentially('x');
  await page.getByRole('button', { name: 'Next' }).click({ delay: 50 });
  await expect(title(page)).toHaveText('two');
});

test('it works inside a host’s form, a dialog and a shadow root', async ({ page, site }) => {
  await site.open(
    '<form action="/host" method="post" onsubmit="window.hostHeard = true"><dialog><div></div></dialog></form>',
  );
  await page.evaluate(
    async (schema) => {
      const dialog = document.querySelector('dialog');
      dialog.showModal();
      await QuireForm.mount(
        dialog.firstChild.attachShadow({ mode: 'open' }).appendChild(document.createElement('div')),
        schema,
      );
    },
    wizard([[{ alias: 'a', required: true }]]),
  );
  expect((await field(page, 'a').boundingBox()).width).toBeGreaterThan(300);
  await field(page, 'a').press('Enter');
  await page.locator('.qf-summary a').click();
  await page.keyboard.type('x\n');
  await expect(title(page)).toHaveText('Thank you');
  expect([site.posts.map(({ path }) => path), await page.evaluate(() => window.hostHeard)]).toEqual([
    ['/api/forms/test/submit'],
    undefined,
  ]);
});

test('a page translator’s text is kept, and changes no answer', async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'a', type: 'dropdown', options: ['Yes'], required: true },
        { alias: 'b', visibleWhen: when('a', 'Yes') },
      ],
    ]),
  );
  await page
    .locator('.qf-label, option')
    .evaluateAll((all) => all.forEach((it) => (it.innerHTML = `<font>${it.textContent}!</font>`)));
  await press(page, 'Submit');
  await page.locator('select').selectOption({ label: 'Yes!' });
  await expect(page.locator('.qf-label')).toHaveText(['a!', 'b']);
  expect(await posted(page, site)).toEqual({ a: 'Yes', b: null });
});
