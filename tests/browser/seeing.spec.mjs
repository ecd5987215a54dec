// The visitor sees what they need.

import { compile } from 'quire-form/engine';
import { expect, expectAccessible, field, press, test, title, values, wizard } from '../support/fixtures.mjs';

const SITE_STYLES = {
  'no styles': '',
  'tall fields and smooth scrolling': 'html { scroll-behavior: smooth } .qf-root .qf-input { height: 9em }',
  'no scroll anchoring': '* { overflow-anchor: none } .qf-root .qf-label { padding: 3em 0 }',
  'a fixed header and footer':
    'main::before, main::after { content: ""; position: fixed; inset: 0 0 auto; height: 150px; z-index: 9; background: red } main::after { inset: auto 0 0 }',
  'a scrolling box': '#form { height: 300px; overflow: auto }',
};

for (const [name, css] of Object.entries(SITE_STYLES)) {
  test(`the summary’s link brings a far field into view, with ${name}`, async ({ page, site }) => {
    const fields = Array.from({ length: 60 }, (_, at) => ({ alias: `f${at}`, required: at === 50 }));
    await site.mount(wizard([fields]), {}, { head: `<style>${css}</style>` });
    const isSeen = () =>
      page.evaluate(async () => {
        for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
        const { x, y, width, height } = document.activeElement.getBoundingClientRect();
        return document.activeElement.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    await field(page, 'f0').press('Enter');
    expect(await isSeen()).toBe(true);
    await page.locator('.qf-summary a').press('Enter');
    await expect(field(page, 'f50')).toBeFocused();
    expect(await isSeen()).toBe(true);
  });
}

for (const type of ['radio', 'dropdown', 'checkboxList']) {
  test(`the link for an empty Other of a ${type} leads to its box`, async ({ page, site }) => {
    await site.mount(wizard([[{ alias: 'pick', type, options: ['a'], other: true }]]));
    await (type === 'dropdown' ? field(page, 'pick').selectOption('Other') : field(page, 'Other').check());
    await press(page, 'Submit');
    await page.locator('.qf-summary a').click();
    await expect(field(page, 'Your own answer')).toBeFocused();
    await expect(field(page, 'Your own answer')).toHaveAccessibleDescription('Type your own answer.');
  });
}

test('an optional radio or rating can be taken back, and nothing moves', async ({ page, site }) => {
  const radio = (alias, required) => ({ alias, type: 'radio', options: [`${alias}1`], required });
  await site.mount(wizard([[radio('may'), radio('must', true), { alias: 'stars', type: 'rating', default: 3 }]]));
  const submitBox = () => page.locator('.qf-forward').boundingBox();
  const before = await submitBox();
  for (const label of ['must1', 'may1']) await field(page, label).check();
  expect(await submitBox()).toEqual(before);
  await expect(page.getByRole('button', { name: 'Clear' })).toHaveCount(2);
  await expectAccessible(page);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(field(page, 'may1')).toBeFocused();
  await press(page, 'Clear stars');
  await expect(page.locator(':checked')).toHaveCount(1);
  expect(await values(page)).toEqual({ may: null, must: 'must1', stars: null });
});

test('answers are piped into options, and a token can give what the form showed', async ({ page, site }) => {
  const options = [{ value: 'r1', label: 'A room for {guest}' }, 'None for {guest} or {room}'];
  const total = { alias: 'total', type: 'calculated', formula: '411.5', format: 'currency', currency: 'EUR' };
  const text = '{room} for {total}, {room:label} for {total:label}';
  const schema = wizard(
    [['guest', { alias: 'room', type: 'radio', options }, total, { alias: 'x', label: '{room}?' }]],
    {
      settings: { thankYou: { title: text } },
      workflows: [{ type: 'email', settings: { to: 'a@example.com', subject: text, body: '{room:label}' } }],
    },
  );
  await site.mount(schema);
  await field(page, 'guest').fill('Al');
  await field(page, 'A room for Al').check();
  await field(page, 'guest').fill('<Jo> {total}');
  await expect(field(page, 'A room for <Jo> {total}?')).toBeVisible();
  await press(page, 'Submit');
  const expected = 'r1 for 411.5, A room for <Jo> {total} for €411.50';
  await expect(title(page)).toHaveText(expected);
  const [email] = (await compile(schema)).plan(site.posts[0].body).workflows;
  expect(email).toMatchObject({ subject: expected, html: 'A room for &lt;Jo&gt; {total}' });
});

test('a link fills the fields that ask for it, and the host’s values and a draft win', async ({ page, site }) => {
  const fields = [
    { alias: 'town', fromUrl: true },
    { alias: 'seats', type: 'number', fromUrl: 'n' },
    { alias: 'tags', type: 'checkboxList', options: ['a', 'b'], fromUrl: true },
    { alias: 'plan', type: 'radio', options: ['a'], fromUrl: true },
    { alias: 'user', fromUrl: true },
    'closed',
  ];
  const query = '?town=Leeds+%3Cb%3E&n=3&tags=a&tags=b&plan=none&user=link&closed=x';
  await site.mount(wizard([fields]), { values: { user: 'host' }, persist: 'session' }, { query });
  const start = { town: 'Leeds <b>', seats: 3, tags: ['a', 'b'], plan: null, user: 'host', closed: null };
  expect(await values(page)).toEqual(start);
  await field(page, 'town').fill('York');
  await page.reload();
  await expect(field(page, 'town')).toHaveValue('York');
  await press(page, 'Start again');
  expect(await values(page)).toEqual(start);
});

test('every chosen option of a long list box is printed', async ({ page, site }) => {
  const options = Array.from({ length: 20 }, (_, at) => `o${at}`);
  await site.mount(wizard([[{ alias: 'pick', type: 'dropdown', multiple: true, options }]]), {
    values: { pick: ['o0', 'o19'] },
  });
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.qf-printed')).toHaveText('o0 o19');
  await expect(page.getByRole('listbox')).toBeHidden();
});
