// The search box chooses what the visitor meant.

import { SCRIPT, expect, field, press, test, title, values, wizard } from '../support/fixtures.mjs';

const PLACES = [
  'British Indian Ocean Territory',
  'Indiana',
  'India',
  'Łódź',
  'AYDIN',
  'İzmir',
  'Tromsø',
  'Straße',
  'Côte d’Ivoire',
  'Peru',
  'Perú',
];
const box = (page) => page.getByRole('combobox');
const place = (rest = {}) => wizard([[{ alias: 's', type: 'search', options: PLACES, ...rest }], ['b']]);
const remote = (rest = {}) => place({ options: null, source: 'towns', ...rest });
/** Answers when the test lets it, if `window.gate` is set. */
const towns = () => ({
  values: window.start,
  optionSources: {
    async towns({ query, skip, take }) {
      await window.gate;
      const all = ['New York', 'York', ...Array.from({ length: 300 }, (_, at) => `Town ${at}`)];
      const found = all.map((label, at) => ({ value: `id${at}`, label })).filter(({ label }) => label.includes(query));
      return { options: found.slice(skip, skip + take), total: found.length };
    },
  },
});

test('exact matches come first, then beginnings, whatever the accents', async ({ page, site }) => {
  await site.mount(place());
  await box(page).fill('India');
  await expect(page.getByRole('option')).toHaveText(['India', 'Indiana', 'British Indian Ocean Territory']);
  const meant = {
    India: 'India',
    lodz: 'Łódź',
    aydın: 'AYDIN',
    izmir: 'İzmir',
    tromso: 'Tromsø',
    strasse: 'Straße',
    "cote d'iv": 'Côte d’Ivoire',
    perú: 'Perú',
    'ocean british': 'British Indian Ocean Territory',
  };
  for (const [typed, option] of Object.entries(meant)) {
    await box(page).fill(typed);
    await box(page).press('Enter');
    expect((await values(page)).s).toBe(option);
  }
});

test('Tab takes an option that was arrowed to, and no other', async ({ page, site }) => {
  await site.mount(place());
  await box(page).fill('Ind');
  await page.keyboard.press('Tab');
  expect((await values(page)).s).toBe(null);
  await box(page).fill('Ind');
  for (const key of ['ArrowDown', 'Tab']) await page.keyboard.press(key);
  expect((await values(page)).s).toBe('India');
  await expect(page.getByRole('button', { name: 'Next' })).toBeFocused();
});

for (const keys of [['Tab', 'Enter'], ['Enter']]) {
  test(`a remote option typed in full is chosen by ${keys[0]}, before its list has come`, async ({ page, site }) => {
    await site.mount(remote({ required: true }), towns);
    await page.evaluate(() => void (window.gate = new Promise((resolve) => (window.open = resolve))));
    await box(page).fill('York');
    for (const key of keys) await page.keyboard.press(key);
    await page.evaluate(() => window.open());
    await expect.poll(async () => (await values(page)).s).toBe('id1');
    await expect(title(page)).toHaveText(keys.length > 1 ? 'two' : 'one');
  });
}

test('with an error showing, one click on Next is enough', async ({ page, site }) => {
  await site.mount(place({ required: true }));
  await press(page, 'Next');
  await box(page).fill('Tromsø');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Next' }).click({ delay: 30 });
  await expect(title(page)).toHaveText('two');
});

test('Escape closes the list and not a Bootstrap modal', async ({ page, site }) => {
  const bootstrap = '/node_modules/bootstrap/dist';
  await site.mount(
    place(),
    {},
    {
      head: `<link rel="stylesheet" href="${bootstrap}/css/bootstrap.css"><script src="${bootstrap}/js/bootstrap.js"></script>`,
      body: '<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content" id="form"></div></div></div>',
    },
  );
  await page.evaluate(() => new window.bootstrap.Modal('.modal').show());
  await box(page).fill('Ind');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expect(box(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(box(page)).toBeHidden();
});

test('the list is seen whole in a short dialog, and above a box at the foot of the screen', async ({ page, site }) => {
  for (const style of ['', 'margin-bottom: 0']) {
    await site.mount(place(), {}, { body: `<dialog style="${style}"><div id="form"></div></dialog>` });
    await page.evaluate(() => document.querySelector('dialog').showModal());
    await box(page).click();
    const corners = await page.getByRole('listbox').evaluate((list) => {
      const { left, top, bottom } = list.getBoundingClientRect();
      return [top + 5, bottom - 5].map((y) => list.contains(document.elementFromPoint(left + 9, y)));
    });
    expect(corners).toEqual([true, true]);
    await page.getByRole('option', { name: 'Indiana' }).click();
    expect((await values(page)).s).toBe('Indiana');
  }
});

test('autocomplete is passed on, and what autofill writes is chosen', async ({ page, site }) => {
  await site.mount(place({ autocomplete: 'country', options: [{ value: 'IN', label: 'India' }] }));
  await expect(box(page)).toHaveAttribute('autocomplete', 'country');
  await box(page).evaluate((input) => Object.assign(input, { value: 'IN' }).dispatchEvent(new Event('input')));
  await expect(box(page)).toHaveValue('India');
});

test('a remote starting value shows its label, in the box and on the review', async ({ page, site }) => {
  await page.addInitScript(() => (window.start = { s: 'id252' }));
  await site.mount({ ...remote(), settings: { review: true } }, towns, { head: SCRIPT });
  await expect(box(page)).toHaveValue('Town 250');
  await page.evaluate(async () => {
    await window.form.goTo('qf-review');
    window.form.setValues({ s: 'id1' });
  });
  await expect(page.locator('.qf-review-answer').first()).toHaveText('York');
  await page.getByRole('link', { name: 'Change s' }).click();
  await expect(field(page, 's').first()).toBeFocused();
});

test('text that is no option stops a visitor who is already pressing Next, once', async ({ page, site }) => {
  await site.mount(place(), { values: { s: 'India' } });
  await box(page).fill('Nowhere');
  await press(page, 'Next');
  await expect(page.locator('.qf-error')).toHaveText('Choose one of the options.');
  await expect(box(page)).toHaveValue('India');
  await press(page, 'Next');
  await expect(title(page)).toHaveText('two');
});

test('retyping a label that two options share keeps the one that was chosen', async ({ page, site }) => {
  const options = ['il', 'ma'].map((value) => ({ value, label: 'Springfield' }));
  await site.mount(place({ options }), { values: { s: 'ma' } });
  for (const key of ['End', 'x', 'Backspace', 'Tab']) await box(page).press(key);
  expect((await values(page)).s).toBe('ma');
});
