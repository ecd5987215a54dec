import { example, snippet } from '../support/files.mjs';
import {
  expect,
  expectAccessible,
  field,
  press,
  reply,
  test,
  title,
  values,
  when,
  wizard,
} from '../support/fixtures.mjs';

test('a rating, a multiple dropdown and an other choice', async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'r', type: 'rating' },
        { alias: 'm', type: 'dropdown', multiple: true, options: ['a', 'b', 'c'] },
        { alias: 'o', type: 'radio', options: ['Red'], other: true },
      ],
    ]),
  );
  await field(page, '4 of 5').check();
  await field(page, 'm').selectOption(['a', 'c']);
  await field(page, 'Other').check();
  await press(page, 'Submit');
  await expect(page.locator('.qf-error')).toHaveText('Type your own answer.');
  await field(page, 'Your own answer').pressSequentially('Reddish');
  expect(await values(page)).toEqual({ r: 4, m: ['a', 'c'], o: 'Reddish' });
});

test('a multiple dropdown adds to its choice with a plain click or Space, and a long one scrolls', async ({
  page,
  site,
}) => {
  const options = [...'abcdefghijklmnopqrstuvwxyz'];
  await site.mount(wizard([[{ alias: 'm', type: 'dropdown', multiple: true, required: true, options }]]));
  await press(page, 'Submit');
  await page.locator('.qf-summary a').click();
  await page.keyboard.press('Space');
  for (const name of ['c', 'z', 'd', 'c']) await page.getByRole('option', { name }).click();
  expect(await values(page)).toEqual({ m: ['a', 'd', 'z'] });
  expect((await field(page, 'm').boundingBox()).height).toBeLessThan(260);
  await expectAccessible(page);
});

test('a search box finds among many options and holds several', async ({ page, site }) => {
  const options = [...Array.from({ length: 5000 }, (_, at) => `Town ${at}`), 'Côte'];
  await site.mount(wizard([[{ alias: 's', type: 'search', multiple: true, options }], ['b']]));
  const box = page.getByRole('combobox', { name: 's' });
  await box.pressSequentially('cote\n');
  await box.fill('town 499');
  await expect(page.getByRole('option')).toHaveCount(11);
  await expectAccessible(page);
  await page.getByRole('option', { name: 'Town 4991' }).click();
  expect([(await values(page)).s, await title(page).textContent()]).toEqual([['Côte', 'Town 4991'], 'one']);
  await press(page, 'Remove Côte');
  await box.fill('nowhere');
  await expect(page.locator('.qf-search-note')).toHaveText('Nothing found.');
  expect((await values(page)).s).toEqual(['Town 4991']);
});

test('a remote source is debounced, aborted, paged and retried, and its labels reach drafts and the review', async ({
  page,
  site,
}) => {
  await page.clock.install();
  await site.mount(
    wizard([[{ alias: 's', type: 'search', source: 'people' }]], { settings: { review: true } }),
    () => ({
      persist: 'session',
      optionSources: {
        people: (request) =>
          new Promise((resolve, reject) => (window.calls ??= []).push({ ...request, resolve, reject })),
      },
    }),
  );
  const box = page.getByRole('combobox', { name: 's' });
  const settle = (at, how, outcome) =>
    page.evaluate(([at, how, outcome]) => window.calls[at][how](outcome), [at, how, outcome]);
  await box.waitFor();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const keys of ['jo', 'h']) {
    await box.pressSequentially(keys);
    await page.clock.runFor(300);
  }
  expect(await page.evaluate(() => window.calls.map(({ query, signal }) => [query, signal.aborted]))).toEqual([
    ['jo', true],
    ['joh', false],
  ]);
  await settle(0, 'resolve', ['Stale']);
  await settle(1, 'resolve', { options: [{ value: 1, label: 'John' }], total: 2 });
  for (const [at, row, how] of [
    [2, 'Show more', 'reject'],
    [3, 'The search failed', 'resolve'],
  ]) {
    await page.getByRole('option', { name: row }).click();
    await page.clock.runFor(10);
    await settle(at, how, { options: [{ value: 2, label: 'Johanna' }], total: 2 });
  }
  await expect(page.getByRole('option')).toHaveText(['John', 'Johanna']);
  await box.press('Enter');
  await page.clock.resume();
  await press(page, 'Next');
  await page.reload();
  await expect(page.locator('.qf-review-answer')).toHaveText('Johanna');
  expect(await values(page)).toEqual({ s: 2 });
});

test('the docs’ own field type takes part in conditions, checks, drafts and review', async ({ page, site }) => {
  const [code] = snippet('docs/api.md', 'function dial').split('\nawait');
  site.routes['/dial.js'] = reply(200, code, { 'Content-Type': 'text/javascript' });
  const schema = wizard(
    [
      [
        { alias: 'n', type: 'dial', required: true, config: { max: 9 } },
        { alias: 'b', visibleWhen: when('n', 7) },
      ],
    ],
    { settings: { review: true } },
  );
  await site.mount(schema, () => ({ persist: 'session', fieldTypes: { dial: window.dial } }), {
    head: '<script src="/dial.js"></script>',
  });
  await press(page, 'Next');
  await page.locator('.qf-summary a').click();
  await expect(field(page, 'n')).toBeFocused();
  await expect(field(page, 'n')).toHaveAccessibleDescription('Enter an answer.');
  await field(page, 'n').fill('7');
  await page.reload();
  await expect(field(page, 'n')).toHaveValue('7');
  await press(page, 'Next');
  await expect(page.locator('.qf-review-answer')).toHaveText(['7', 'Not answered']);
});

test('rows are added and removed with focus and announcements, and reach the total, draft and review', async ({
  page,
  site,
}) => {
  await site.mount(example('order'), { persist: 'session' });
  const row = (number) => page.getByRole('group', { name: `Print ${number}` });
  await field(row(1), 'Size').selectOption('32');
  await expect(page.getByRole('button', { name: /Remove/ })).toHaveCount(0);
  for (const number of [2, 3]) {
    await press(page, 'Add a print');
    await expect(field(row(number), 'Size')).toBeFocused();
  }
  await expect(page.locator('.qf-status')).toHaveText('Print 3 added.');
  await field(row(3), 'Size').selectOption('9.9');
  await field(row(3), 'Quantity').fill('3');
  await expect(page.getByLabel('Framed')).toHaveCount(1);
  await page.getByLabel('Framed').check();
  await press(page, 'Next');
  await expect(page.locator('.qf-summary a')).toHaveText('Size (Print 2): Choose an option.');
  await press(page, 'Remove Print 2');
  await expect(page.getByRole('button', { name: 'Add a print' })).toBeFocused();
  await expect(page.locator('.qf-summary')).toHaveCount(0);
  await page.reload();
  await expect(field(row(2), 'Quantity')).toHaveValue('3');
  await expect(page.locator('output')).toHaveText('€128.04');

  await press(page, 'Next');
  await expect(page.locator('.qf-description')).toHaveText('Your order comes to €128.04.');
  await field(page, 'Courier').check();
  await expect(field(page, 'Phone')).toHaveAttribute('aria-required', 'true');
  await field(page, 'Free express').check();
  await page.evaluate(() => window.form.setValues({ street: 'a', postcode: 'b', city: 'c' }));
  await press(page, 'Next');
  await expect(page.locator('.qf-review-item', { hasText: 'Quantity (Print 2)' })).toContainText('3');
  site.replies.push(reply(422, { errors: { 'items[1].quantity': 'Out of stock' } }));
  await press(page, 'Submit');
  await expect(field(row(2), 'Quantity')).toHaveAccessibleDescription('Out of stock');
  await field(row(2), 'Quantity').fill('1');
  expect(await values(page)).toMatchObject({ shipping: null, total: 68.28 });
});

test('an answer is piped live, as its label and as text', async ({ page, site }) => {
  const plan = { alias: 'plan', type: 'dropdown', options: [{ value: 'p', label: 'Pro' }] };
  const schema = wizard([['name', plan, { alias: 'c', label: 'Why {plan}?', help: 'Dear **{name}**' }]]);
  schema.pages[0].title = 'Hi {name}';
  await site.mount(schema);
  await field(page, 'name').fill('[<b>](/x)');
  await field(page, 'plan').selectOption('p');
  await expect(field(page, 'Why Pro?')).toHaveAccessibleDescription('Dear [<b>](/x)');
  await expect(title(page)).toHaveText('Hi [<b>](/x)');
});
