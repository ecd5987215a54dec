// Rankings, sliders, signatures, masks and affixes.

import { compile } from 'quire-form/engine';
import { GIVEN_SIGNATURE } from '../support/field-samples.mjs';
import { SCRIPT, expect, expectAccessible, field, press, test, values, wizard } from '../support/fixtures.mjs';

const RANKING = { alias: 'r', type: 'ranking', options: ['a', 'b', 'c'] };
const SLIDER = { alias: 's', type: 'slider', max: 10, suffix: '%' };
const SIGNATURE = { alias: 'g', type: 'signature' };
const MASKED = { alias: 'm', type: 'tel', mask: '(999) 999-9999' };
const STYLES = '<link rel="stylesheet" href="/pkg/style.css">';
const STRICT_POLICY = { 'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
const EVERYTHING = wizard(
  [
    [
      { type: 'content', label: 'Why', content: '# A\n- *b*\n- ![c](/www/public/icon.svg)', folded: true },
      { ...RANKING, required: true },
      { ...RANKING, alias: 'top', maxItems: 2, default: ['b'] },
      { ...SLIDER, required: true, minLabel: 'None at all', maxLabel: 'Every last one' },
      { ...SIGNATURE, required: true },
      { ...MASKED, required: true, prefix: '+1' },
      { alias: 'p', type: 'radio', options: [{ value: 'x', image: '/www/public/icon.svg' }, 'y'] },
    ],
  ],
  { settings: { title: 'Survey', introduction: 'Five *minutes*.' } },
);

const answer = async (page, alias) => (await values(page))[alias];
const button = (page, name) => page.getByRole('button', { name, exact: true });
const nameBox = (page) => field(page, 'Or type your name');
const inkOn = (page) =>
  page
    .locator('canvas')
    .evaluate((pad) => pad.getContext('2d').getImageData(0, 0, pad.width, pad.height).data.some(Boolean));

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function dragByMouse(page, from, by, beforeRelease) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 5 });
  await beforeRelease?.();
  await page.mouse.up();
}

async function dragByFinger(page, from, by) {
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => device.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  for (const share of [0.3, 0.6, 1]) await touch('touchMove', { x: from.x + by.x * share, y: from.y + by.y * share });
  await touch('touchEnd');
}

test.use({ reducedMotion: 'reduce' });

test('a ranking is moved by its buttons and keys, which keep the focus and say what happened', async ({
  page,
  site,
}) => {
  await site.mount(wizard([[RANKING]]));
  expect(await answer(page, 'r')).toEqual([]);
  await button(page, 'Move a down').press('Enter');
  expect(await answer(page, 'r')).toEqual(['b', 'a', 'c']);
  await expect(page.locator('.qf-control [aria-live]')).toHaveText('a is now number 2.');
  for (const [key, order] of Object.entries({
    ArrowDown: 'bca',
    Space: 'bca',
    ArrowUp: 'bac',
    Home: 'abc',
    End: 'bca',
  })) {
    await page.keyboard.press(key);
    expect(await answer(page, 'r'), key).toEqual([...order]);
    await expect(button(page, 'Move a down')).toBeFocused();
  }
  await press(page, 'Clear r');
  await expect(page.locator('.qf-ranked')).toHaveText(['a', 'b', 'c']);
  await press(page, 'Keep this order');
  await expect(page.locator('.qf-ranked')).toHaveText(['1a', '2b', '3c']);
  await expect(page.locator('.qf-ranking :focus')).toHaveCount(1);
});

test('with maxItems, the visitor picks that many', async ({ page, site }) => {
  await site.mount(wizard([[{ ...RANKING, maxItems: 2, required: true }]]));
  await press(page, 'Submit');
  await page.getByRole('link', { name: 'r: Put your choices in order.' }).click();
  await expect(button(page, 'Add a')).toBeFocused();
  for (const name of ['Add c', 'Add a', 'Move a up']) await press(page, name);
  await button(page, 'Add b').press('Enter');
  expect(await answer(page, 'r')).toEqual(['a', 'c']);
  await press(page, 'Remove a');
  await expect(button(page, 'Add a')).toBeFocused();
  expect(await answer(page, 'r')).toEqual(['c']);
});

test('a ranking takes its options from an earlier answer', async ({ page, site }) => {
  const liked = { alias: 'liked', type: 'checkboxList', options: ['a', 'b', 'c'] };
  await site.mount(wizard([[liked, { alias: 'r', type: 'ranking', optionsFrom: 'liked' }]]));
  for (const name of ['a', 'c']) await field(page, name).check();
  await press(page, 'Move c up');
  await field(page, 'b').check();
  await field(page, 'a').uncheck();
  await expect(page.locator('.qf-ranked')).toHaveText(['1c', 'b']);
  expect(await answer(page, 'r')).toEqual(['c']);
});

test('a row is dragged by the mouse under a strict policy, and Escape puts it back', async ({ page, site }) => {
  const complaints = [];
  page.on('console', (message) => /Content Security/.test(message.text()) && complaints.push(message.text()));
  await site.mount(wizard([[RANKING, SLIDER]]), {}, { headers: STRICT_POLICY });
  const first = await middleOf(page.locator('.qf-ranked').first());
  await dragByMouse(page, first, { x: 0, y: 200 }, () => page.keyboard.press('Escape'));
  expect(await answer(page, 'r')).toEqual([]);
  await dragByMouse(page, first, { x: 0, y: 200 });
  expect(await answer(page, 'r')).toEqual(['b', 'c', 'a']);
  expect(complaints).toEqual([]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 800 } });

  test('a finger drags a row by its handle only, taps a slider and signs', async ({ page, site }) => {
    await site.mount(wizard([[RANKING, SLIDER, SIGNATURE]]));
    await dragByFinger(page, await middleOf(page.locator('.qf-ranked-text').last()), { x: 0, y: -60 });
    expect(await answer(page, 'r')).toEqual([]);
    await dragByFinger(page, await middleOf(page.locator('.qf-rank').last()), { x: 0, y: -60 });
    await expect.poll(() => answer(page, 'r')).toEqual(['a', 'c', 'b']);
    await page.getByRole('slider').tap();
    await dragByFinger(page, await middleOf(page.locator('canvas')), { x: 40, y: 30 });
    await expect.poll(() => values(page)).toMatchObject({ s: 5, g: [{ type: 'image/png' }] });
  });
});

test('a slider has no answer until it is touched, even where its thumb rests', async ({ page, site }) => {
  await site.mount(wizard([[SLIDER], ['next']]));
  const slider = page.getByRole('slider', { name: 's' });
  await expect(slider).toHaveAttribute('aria-valuetext', 'Not answered');
  await slider.press('Tab');
  const thumb = await middleOf(slider);
  await dragByMouse(page, { ...thumb, y: thumb.y + 100 }, { x: 0, y: -100 });
  for (const name of ['Next', 'Previous']) await press(page, name);
  expect(await answer(page, 's')).toBe(null);
  await slider.click();
  await slider.press('ArrowRight');
  await expect(slider).toHaveAttribute('aria-valuetext', '6%');
  await press(page, 'Clear s');
  await expect(slider).toBeFocused();
  expect(await answer(page, 's')).toBe(null);
});

test("a slider's end follows another answer", async ({ page, site }) => {
  await site.mount(
    wizard([
      [
        { alias: 'n', type: 'number' },
        { ...SLIDER, max: { expr: '{n} * 2' } },
      ],
    ]),
  );
  await field(page, 'n').fill('4');
  await page.getByRole('slider').press('End');
  expect(await answer(page, 's')).toBe(8);
});

test("a host's own type wins over a built-in one of its name", async ({ page, site }) => {
  await site.mount(wizard([[RANKING, SLIDER, SIGNATURE]]), () => {
    const own = (container) => container.append('own');
    return { fieldTypes: { ranking: own, slider: own, signature: own } };
  });
  await expect(page.locator('.qf-control')).toHaveText(['own', 'own', 'own']);
  expect(await values(page)).toEqual({ r: null, s: null, g: null });
  expect(site.requests).not.toContain('/pkg/quire-form-controls.js');
});

test('a drawn signature outlasts its page, and is posted as a PNG that verify accepts', async ({ page, site }) => {
  const schema = wizard([[{ ...SIGNATURE, required: true }]], { settings: { review: true } });
  await site.mount(schema, {}, { headers: STRICT_POLICY });
  await dragByMouse(page, await middleOf(page.locator('canvas')), { x: 80, y: 20 });
  await press(page, 'Next');
  await expect(page.locator('.qf-review-answer')).toHaveText('Signed');
  await page.getByRole('link', { name: 'Change g' }).click();
  await expect.poll(() => inkOn(page)).toBe(true);
  for (const name of ['Next', 'Submit']) await press(page, name);
  await page.locator('.qf-thank-you').waitFor();
  const { bytes, headers } = site.posts[0];
  const parts = await new Response(bytes, { headers: { 'Content-Type': headers['content-type'] } }).formData();
  const picture = Buffer.from(await parts.get('g').arrayBuffer());
  expect(picture.toString('latin1', 1, 4)).toBe('PNG');
  const sent = { name: 'signature.png', size: picture.length, type: 'image/png' };
  expect((await compile(schema)).verify(parts)).toMatchObject({ ok: true, values: { g: [sent] } });
});

test('a signature is typed and cleared by keyboard, and no draft keeps it', async ({ page, site }) => {
  const schema = wizard([[{ ...SIGNATURE, as: 'dataUrl' }]]);
  await site.mount(schema, { persist: 'session' });
  await nameBox(page).pressSequentially('Jo');
  expect((await compile(schema)).verify({ values: await values(page) }).values.g).toMatch(/^data:image\/png/);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(nameBox(page)).toBeFocused();
  expect([await answer(page, 'g'), await inkOn(page)]).toEqual([null, false]);
  await nameBox(page).fill('Jo');
  await page.reload();
  await expect(page.locator('.qf-missing')).toHaveText('g: Enter this again. It was not kept.');
  expect(await page.evaluate(() => Object.values(sessionStorage).join())).not.toContain('data:');
});

test('a read-only signature shows what the host gave, and takes no stroke', async ({ page, site }) => {
  await site.mount(wizard([[{ ...SIGNATURE, as: 'dataUrl', readOnly: true }]]), { values: { g: GIVEN_SIGNATURE } });
  await expect.poll(() => inkOn(page)).toBe(true);
  await page.locator('canvas').click();
  expect(await answer(page, 'g')).toBe(GIVEN_SIGNATURE);
  await expect(nameBox(page)).toBeHidden();
});

test('a signature file stays with its row', async ({ page, site }) => {
  const rows = { alias: 'rows', type: 'group', repeat: { max: 2 }, fields: [SIGNATURE] };
  await site.mount(wizard([[rows]]));
  await press(page, 'Add another');
  await nameBox(page).last().fill('Jo');
  await press(page, 'Remove rows 1');
  await nameBox(page).fill('Al');
  await press(page, 'Submit');
  await page.locator('.qf-thank-you').waitFor();
  expect(site.posts[0].bytes.toString().match(/name=".*"; filename/g)).toEqual(['name="rows[0].g"; filename']);
});

test('a mask leaves the text and the caret alone until the visitor leaves', async ({ page, site }) => {
  await site.mount(wizard([[MASKED]]));
  const box = field(page, 'm');
  await box.pressSequentially('55512345');
  for (const key of ['Home', '1', '2']) await page.keyboard.press(key);
  expect(await box.evaluate((input) => [input.value, input.selectionStart])).toEqual(['1255512345', 2]);
  expect(await answer(page, 'm')).toBe('(125) 551-2345');
  await box.blur();
  await expect(box).toHaveValue('(125) 551-2345');
  await box.fill('555.12');
  await press(page, 'Submit');
  await expect(page.locator('.qf-error')).toHaveText('Enter it like (123) 456-7890.');
  await expect(box).toHaveValue('555.12');
  // Autofill may fire no event.
  await box.evaluate((input) => (input.value = '555-123-4567'));
  await press(page, 'Submit');
  await expect.poll(() => site.posts[0]?.body.values).toEqual({ m: '(555) 123-4567' });
});

test('a prefix follows an answer, and describes its input', async ({ page, site }) => {
  await site.mount(wizard([['unit', { alias: 'n', type: 'number', prefix: '{unit}', suffix: 'each', help: 'Net' }]]));
  await field(page, 'unit').fill('€');
  await expect(field(page, 'n')).toHaveAccessibleDescription('€ each Net');
});

const PLAIN = wizard([
  [
    { type: 'content', label: 'Why', content: 'So', folded: true },
    { ...RANKING, default: ['a', 'b', 'c'] },
    SLIDER,
    { ...SIGNATURE, as: 'dataUrl' },
    MASKED,
  ],
]);

async function answerPlainHtml(page) {
  await page.getByText('Why').click();
  await field(page, 'Choice 1').selectOption('b');
  await field(page, 'Choice 2').selectOption('a');
  await field(page, 's').fill('7');
  await field(page, 'Type your name to sign.').fill('Zoë');
  await field(page, 'm').fill('5551234567');
}

const PLAIN_VALUES = { r: ['b', 'a', 'c'], s: 7, g: expect.stringMatching(/^data:image\/svg/), m: '(555) 123-4567' };

test('with no script, each control has a stand-in that posts the same answer', async ({ page, site }) => {
  const form = await compile(PLAIN);
  await site.open(form.renderHtml(), { head: `<meta charset="utf-8">${STYLES}` });
  await answerPlainHtml(page);
  await expectAccessible(page);
  await press(page, 'Submit');
  await expect.poll(() => site.posts.length).toBe(1);
  const verdict = form.verify(new URLSearchParams(site.posts[0].bytes.toString()));
  expect(verdict).toMatchObject({ ok: true, values: PLAIN_VALUES });
  expect(
    await page.evaluate(
      (src) =>
        Object.assign(new Image(), { src })
          .decode()
          .then(() => true),
      verdict.values.g,
    ),
  ).toBe(true);
});

test('the takeover keeps what the stand-ins hold', async ({ page, site }) => {
  await site.open(`<div id="form">${(await compile(PLAIN)).renderHtml()}</div>`, { head: STYLES + SCRIPT });
  await answerPlainHtml(page);
  await page.evaluate(async (schema) => void (window.form = await window.QuireForm.mount('#form', schema)), PLAIN);
  expect(await values(page)).toEqual(PLAIN_VALUES);
  await expect(page.locator('.qf-ranked')).toHaveText(['1b', '2a', '3c']);
  await expect(nameBox(page)).toHaveValue('Zoë');
  await expect(page.getByText('So', { exact: true })).toBeVisible();
});

test('a control that could not be fetched can be asked for again', async ({ page, site }) => {
  await page.route('**/quire-form-controls.js', (route) => route.abort());
  await site.mount(wizard([[SLIDER]]));
  await press(page, 'Try again');
  await expect(page.getByRole('slider')).toBeVisible();
});

for (const [theme, locale] of Object.entries({ modern: 'en', minimal: 'de', dark: 'ar' })) {
  test(`every control is accessible at 320 px, with its errors (${theme}, ${locale})`, async ({ page, site }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await site.mount(EVERYTHING, { theme, locale });
    await page.locator('canvas').waitFor();
    await page.locator('summary').click();
    await page.locator('.qf-forward').click();
    await expect(page.locator('.qf-summary a')).toHaveCount(4);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 500 } });

  test('a finger that scrolls from a slider’s track leaves it as it was, and a tap sets it', async ({ page, site }) => {
    const head = '<meta name="viewport" content="width=device-width"><style>body { height: 3000px }</style>';
    await site.mount(wizard([['a', { alias: 's', type: 'slider' }]]), {}, { head });
    const track = await page.locator('.qf-slider-input').boundingBox();
    const [x, y] = [track.x + track.width * 0.8, track.y + track.height / 2];
    const devtools = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const up of [20, 40, 60, 60]) await touch('touchMove', { x, y: y - up });
    await touch('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect.poll(async () => (await values(page)).s).toBe(null);
    await page.locator('.qf-slider-input').tap();
    await expect.poll(async () => (await values(page)).s).toBe(50);
  });
});

test('Space answers a slider where it stands, and does not scroll the page', async ({ page, site }) => {
  await site.mount(wizard([[SLIDER, ...Array.from({ length: 20 }, (_, at) => `f${at}`)]]));
  await page.getByRole('slider').press(' ');
  expect(await page.evaluate(() => [window.form.values().s !== null, scrollY])).toEqual([true, 0]);
});
