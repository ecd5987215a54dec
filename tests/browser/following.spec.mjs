import { compile } from 'quire-form/engine';
import { expect, field, press, test, values, wizard } from '../support/fixtures.mjs';

const labels = (page, alias) => page.locator(`[data-field="${alias}"] .qf-choice`);

test('a default and a bound follow the typing, until the visitor gives their own answer', async ({ page, site }) => {
  const to = { alias: 'to', type: 'date', default: { expr: 'addDays({from}, 7)' }, min: { expr: '{from}' } };
  await site.mount(wizard([[{ alias: 'from', type: 'date' }, to]]));
  await field(page, 'from').fill('2030-01-28');
  await expect(field(page, 'to')).toHaveValue('2030-02-04');
  await field(page, 'to').fill('2030-01-30');
  await field(page, 'from').fill('2030-02-01');
  await expect(field(page, 'to')).toHaveValue('2030-01-30');
  await expect(field(page, 'to')).toHaveAttribute('min', '2030-02-01');
  await press(page, 'Submit');
  await expect(page.locator('.qf-error')).toHaveText('Enter February 1, 2030 or later.');
  await field(page, 'from').fill('2030-01-01');
  await expect(page.locator('.qf-error')).toHaveCount(0);
});

test('a lock covers a whole group, keeps its answers, and lifts again', async ({ page, site }) => {
  const fields = [
    { alias: 'a', label: 'a' },
    { alias: 'b', label: 'b', type: 'checkbox', required: true },
  ];
  const rows = { alias: 'rows', type: 'group', repeat: true, readOnlyWhen: { expr: '{lock}' }, fields };
  await site.mount(wizard([[{ alias: 'lock', type: 'checkbox' }, rows]]));
  await field(page, 'a').fill('mine');
  await field(page, 'lock').check();
  await expect(field(page, 'a')).not.toBeEditable();
  await expect(field(page, 'b')).toBeDisabled();
  await expect(page.locator('.qf-add, .qf-remove')).toHaveCount(0);
  await field(page, 'lock').uncheck();
  await expect(page.locator('.qf-add, .qf-remove')).toHaveCount(2);
  await field(page, 'lock').check();
  await press(page, 'Submit');
  await expect.poll(() => site.posts[0]?.body.values).toEqual({ lock: true, rows: [{ a: 'mine', b: false }] });
});

test('“None” unticks the others, and what was chosen is offered later', async ({ page, site }) => {
  const options = ['Bus', 'Car', 'Tram', { value: 'None', exclusive: true }];
  await site.mount(
    wizard([
      [
        { alias: 'used', type: 'checkboxList', options, other: true },
        { alias: 'best', type: 'radio', optionsFrom: 'used' },
      ],
    ]),
  );
  const tick = (name) => labels(page, 'used').filter({ hasText: name }).click();
  for (const name of ['Bus', 'None', 'Tram', 'Car', 'Other']) await tick(name);
  await page.locator('.qf-other').fill('<b>{used}');
  await expect(labels(page, 'best')).toHaveText(['Car', 'Tram', '<b>{used}']);
  await labels(page, 'best').nth(1).click();
  await tick('Car');
  expect(await values(page)).toEqual({ used: ['Tram', '<b>{used}'], best: 'Tram' });
  await expect(labels(page, 'best').first().locator('input')).toBeChecked();
  await tick('None');
  expect(await values(page)).toEqual({ used: ['None'], best: null });
  await expect(page.locator(':checked')).toHaveCount(1);
});

test('a random order differs between visitors, and stays the same for one', async ({ page, site }) => {
  const letters = [...'abcdefghijklmnop'];
  const pick = { alias: 'pick', type: 'checkboxList', shuffle: true, other: true };
  const schema = wizard([[{ ...pick, options: [...letters, { value: 'None', exclusive: true }] }], ['later']]);
  await site.mount(schema, { persist: 'local' });
  const order = await labels(page, 'pick').allTextContents();
  expect([order.slice(0, -2).sort(), order.slice(-2)]).toEqual([letters, ['None', 'Other']]);
  await press(page, 'Next');
  await page.reload();
  await press(page, 'Previous');
  await expect(labels(page, 'pick')).toHaveText(order);
  await site.mount(schema);
  expect(await labels(page, 'pick').allTextContents()).not.toEqual(order);
});

test('an answer that is asked for twice is one answer, and an error finds the visible place', async ({
  page,
  site,
}) => {
  const first = { alias: 'name', visibleWhen: { expr: 'not {later}' } };
  await site.mount(wizard([[{ alias: 'later', type: 'checkbox' }, first, { alias: 'again', sameAs: 'name' }]]));
  await field(page, 'name').fill('Ann');
  await expect(field(page, 'again')).toHaveValue('Ann');
  await field(page, 'later').check();
  expect(await values(page)).toEqual({ later: true, name: 'Ann' });
  await page.evaluate(() => window.form.setErrors({ name: 'Taken.' }));
  await expect(page.locator('[data-field=again] .qf-error')).toHaveText('Taken.');
});

test('a lock waits for the typing to end, and opens for an answer that is wrong', async ({ page, site }) => {
  await site.mount(wizard([[{ alias: 'email', type: 'email', readOnlyWhen: { expr: '{email}' } }]]));
  await field(page, 'email').pressSequentially('ann');
  await page.keyboard.press('Tab');
  await expect(field(page, 'email')).not.toBeEditable();
  await press(page, 'Submit');
  await field(page, 'email').press('End');
  await page.keyboard.type('@example.com');
  await page.keyboard.press('Tab');
  await expect(field(page, 'email')).not.toBeEditable();
  expect(await values(page)).toEqual({ email: 'ann@example.com' });
});

test('what was typed in the second of two twins before the takeover counts', async ({ page, site }) => {
  const schema = wizard([['a', { alias: 'b', sameAs: 'a' }]]);
  const html = (await compile(schema)).renderHtml({ values: { a: 'old' } });
  await site.open(`<div id="form">${html}</div>`);
  await field(page, 'b').fill('new');
  await page.evaluate(async (schema) => void (window.form = await QuireForm.mount('#form', schema)), schema);
  expect(await values(page)).toEqual({ a: 'new' });
  await expect(page.locator('[name^=qf-drawn]')).toHaveCount(0);
});
