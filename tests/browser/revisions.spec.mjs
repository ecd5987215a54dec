// `setSchema` and `setLocale`.

import { FULL, wasmDownloads } from '../support/builds.mjs';
import { expect, field, press, reply, test, title, values, when, wizard } from '../support/fixtures.mjs';

const setSchema = (page, schema) => page.evaluate((next) => window.form.setSchema(next), schema);
const setLocale = (page, tag) => page.evaluate((next) => window.form.setLocale(next), tag);
const choice = (alias, options, more) => ({ alias, type: 'dropdown', options, ...more });
const CV = { name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('My life') };

test('the answers that fit are kept, with passwords, files and rows, and an untouched one takes its new default', async ({
  page,
  site,
}) => {
  const kept = [
    { alias: 'pin', type: 'password' },
    { alias: 'cv', type: 'file' },
    { alias: 'rows', type: 'group', repeat: { min: 1 }, fields: [{ alias: 'cell', label: 'cell' }] },
  ];
  const first = ['name', 'gone', choice('size', ['S', 'M']), choice('fit', ['a', 'b']), { alias: 'n', default: 'old' }];
  await site.mount(wizard([[...first, ...kept], ['last']]));
  for (const name of ['name', 'gone', 'pin', 'cell']) await field(page, name).fill(`my ${name}`);
  await field(page, 'size').selectOption('M');
  await field(page, 'fit').selectOption('b');
  await page.setInputFiles('[type=file]', CV);
  await press(page, 'Next');
  await page.evaluate(() => {
    window.heard = [];
    for (const name of ['change', 'page']) window.form.on(name, (it) => window.heard.push([name, it.field, it.index]));
  });

  const second = ['name', choice('size', ['S', 'L']), choice('fit', ['b']), { alias: 'n', default: 'new' }];
  const { pages } = wizard([[...second, ...kept], ['last']]);
  await setSchema(page, { alias: 'test', pages: [{ id: 'zero', fields: [{ alias: 'added' }] }, ...pages] });
  await expect(title(page)).toHaveText('two');
  expect(await values(page)).toEqual({
    added: null,
    name: 'my name',
    size: null,
    fit: 'b',
    n: 'new',
    pin: 'my pin',
    cv: [{ name: 'cv.txt', size: 7, type: 'text/plain' }],
    rows: [{ cell: 'my cell' }],
    last: null,
  });
  expect(await page.evaluate(() => window.heard)).toEqual([
    ['change', null, undefined],
    ['page', undefined, 2],
  ]);
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  expect(String(site.posts[0].bytes)).toContain('My life');
});

test('the input in use stays, with its caret and what it hides, however the fields around it move', async ({
  page,
  site,
}) => {
  const note = { type: 'content', content: 'Note' };
  const hidden = { alias: 'more', visibleWhen: when('b', 'ac') };
  await site.mount(wizard([['a', 'b', hidden, 'c', note]]));
  await field(page, 'b').fill('ac');
  await field(page, 'more').fill('kept');
  await field(page, 'b').focus();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('b');
  const input = await field(page, 'b').elementHandle();
  await setSchema(page, wizard([[note, 'c', { alias: 'b', label: 'Bee', help: 'New help' }, hidden, 'a']]));
  await expect(page.locator('.qf-label')).toHaveText(['c', 'Bee', 'a']);
  await page.keyboard.press('Backspace');
  expect([await input.inputValue(), (await values(page)).more]).toEqual(['ac', 'kept']);

  await setSchema(page, wizard([[{ alias: 'b', type: 'textarea' }]]));
  await expect(page.locator('textarea[name=b]')).toBeFocused();
  await expect(page.locator('.qf-help')).toHaveCount(0);
  await setSchema(page, wizard([['z']]));
  await expect(page.locator('.qf-page')).toBeFocused();
});

test('when the page has gone, the visitor gets the one after the last that they passed', async ({ page, site }) => {
  const schema = wizard([['a'], ['b'], ['c'], ['d']]);
  const only = (...ids) => ({ ...schema, pages: schema.pages.filter(({ id }) => ids.includes(id)) });
  await site.mount(schema);
  await page.evaluate(() => window.form.goTo('two'));
  await setSchema(page, only('one', 'three', 'four'));
  await expect(title(page)).toHaveText('three');
  await setSchema(page, only('two', 'four'));
  await expect(title(page)).toHaveText('two');
});

test('a schema that cannot run is refused, and calls apply in their order', async ({ page, site }) => {
  await site.mount(wizard([['a']]));
  await field(page, 'a').fill('kept');
  const outcomes = await page.evaluate(async () => {
    const { form } = window;
    const calls = [
      form.setSchema({ fields: [{ alias: 'a', type: 'rating', max: 0 }] }),
      form.setLocale('de'),
      form.setSchema('{'),
      form.setSchema({ fields: [{ alias: 'a', requierd: true }] }),
    ];
    const settled = await Promise.allSettled(calls);
    return [...settled.map(({ reason }) => reason?.code ?? 'ok'), form.warnings.map(({ code }) => code).join()];
  });
  expect(outcomes).toEqual(['invalidValue', 'ok', 'syntax', 'ok', 'unknownKey']);
  await expect(page.locator('.qf-forward')).toHaveText('Absenden');
  expect(await values(page)).toEqual({ a: 'kept' });
});

test('a language changes the words, the errors, the direction and how a number is written', async ({ page, site }) => {
  const label = { default: 'Name', de: 'Vorname' };
  await site.mount(wizard([[{ alias: 'n', type: 'number' }, { alias: 'a', label, required: true }, 'b']]));
  await field(page, 'n').fill('1,234.5');
  await press(page, 'Submit');
  await setLocale(page, 'de');
  await expect(page.locator('.qf-summary a')).toHaveText('Vorname: Geben Sie eine Antwort ein.');
  await expect(page.locator('.qf-summary')).toBeFocused();
  await expect(field(page, 'n')).toHaveValue('1234,5');

  await field(page, 'Vorname').fill('Jo');
  await page.evaluate(() => window.form.setErrors({ b: 'Taken.' }));
  await setLocale(page, 'fa');
  await expect(page.locator('.qf-root')).toHaveAttribute('dir', 'rtl');
  expect(await page.evaluate(() => window.form.submit())).toBe(false);
  await field(page, 'b').fill('free');
  expect(await page.evaluate(() => window.form.submit())).toBe(true);
  expect(site.posts[0].body).toMatchObject({ locale: 'fa', values: { n: 1234.5 } });
});

test('a change waits for a submission, even one that waits for it, and the thank-you stays until a reset', async ({
  page,
  site,
}) => {
  await site.mount(wizard([['a']]), () => ({
    async onSubmit({ values: { a } }) {
      await window.form.setSchema({ fields: [{ alias: 'a' }, { alias: a }] });
      return a === 'wrong' ? { errors: { a: 'No.' } } : undefined;
    },
  }));
  await field(page, 'a').fill('wrong');
  await press(page, 'Submit');
  await expect(field(page, 'wrong')).toBeVisible();
  await expect(page.locator('.qf-error')).toHaveText('No.');
  await field(page, 'a').fill('right');
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  await setLocale(page, 'de');
  await expect(title(page)).toHaveText('Thank you');
  await page.evaluate(() => window.form.reset());
  await expect(field(page, 'right')).toBeVisible();
  await expect(page.locator('.qf-forward')).toHaveText('Absenden');
});

test('a retry after a change is the same submission, and a press of Next is not lost to one', async ({
  page,
  site,
}) => {
  const schema = wizard([['a'], ['b']]);
  await site.mount(schema);
  const { x, y } = await page.locator('.qf-forward').boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.evaluate((next) => void window.form.setSchema(next), wizard([['x', 'y', 'a'], ['b']]));
  await page.waitForTimeout(100);
  await page.mouse.up();
  await expect(title(page)).toHaveText('two');
  await expect.poll(() => values(page)).toHaveProperty('x');

  site.replies.push(reply(500));
  await press(page, 'Submit');
  await expect(page.locator('.qf-failure')).toBeVisible();
  await setLocale(page, 'de');
  await expect(page.locator('.qf-failure')).toContainText('Ihre Antworten');
  await press(page, 'Absenden');
  await expect.poll(() => site.posts.length).toBe(2);
  expect(site.posts[1].body.submissionId).toBe(site.posts[0].body.submissionId);
});

test('a lean form takes a schema that needs the full build, and keeps its draft, history and link', async ({
  page,
  site,
  servesOnlyFull,
}) => {
  const source = { alias: 'source', type: 'hidden', fromUrl: true };
  await site.mount(wizard([['a', source], ['b']]), { persist: 'session', history: true }, { query: '?source=ad' });
  await field(page, 'a').fill('one');
  await press(page, 'Next');
  await page.evaluate(() => history.replaceState(history.state, '', '/'));
  await setSchema(
    page,
    wizard([
      ['a', source],
      ['b', { alias: 's', type: 'slider' }],
    ]),
  );
  await expect(page.getByRole('slider')).toBeVisible();
  if (!servesOnlyFull) expect(wasmDownloads(site)).toContain(FULL);
  await field(page, 'b').fill('two');
  await page.goBack();
  await expect(title(page)).toHaveText('one');
  await page.goForward();
  await expect(title(page)).toHaveText('two');
  await page.reload();
  await page.evaluate(() => window.mounted);
  expect(await values(page)).toEqual({ a: 'one', source: 'ad', b: 'two' });
});

test('another alias has another address and draft', async ({ page, site }) => {
  await site.mount(wizard([['a', { alias: 'pin', type: 'password' }]]), { persist: 'session', persistKey: 'jo' });
  await field(page, 'a').fill('kept');
  await field(page, 'pin').fill('1');
  await setSchema(page, wizard([['a', { alias: 'pin', type: 'password' }]], { alias: 'other' }));
  await expect.poll(() => page.evaluate(() => sessionStorage['quire-form:other:jo'])).toContain('kept');
  await press(page, 'Submit');
  await expect.poll(() => site.posts[0]?.path).toBe('/api/forms/other/submit');
  await expect.poll(() => page.evaluate(() => sessionStorage.length)).toBe(0);
});

test('a control of the host’s lives on unless its settings change', async ({ page, site }) => {
  const schema = (label, config) => wizard([[{ alias: 'w', type: 'wheel', label, config }]]);
  await site.mount(schema('One', 1), () => ({
    fieldTypes: {
      wheel(container, { config }) {
        container.append(`built ${config}`);
        container.title = 'own';
        return { update: ({ label }) => container.append(`, ${label}`), destroy: () => (window.destroyed = config) };
      },
    },
  }));
  await setSchema(page, schema('Two', 1));
  await expect(page.locator('.qf-control')).toHaveText('built 1, Two');
  await expect(page.locator('.qf-control')).toHaveAttribute('title', 'own');
  await setSchema(page, schema('Two', 2));
  await expect(page.locator('.qf-control')).toHaveText('built 2');
  expect(await page.evaluate(() => window.destroyed)).toBe(1);
});

test('a form that is destroyed meanwhile stays away', async ({ page, site }) => {
  await site.mount(wizard([['a']]));
  await page.evaluate(async () => {
    const changing = window.form.setLocale('de');
    window.form.destroy();
    await Promise.all([changing, window.form.setSchema({ fields: [{ alias: 'b' }] })]);
  });
  await expect(page.locator('#form')).toBeEmpty();
});

test('a secret does not reach a draft or the page when its field goes or becomes text', async ({ page, site }) => {
  const secrets = [
    { alias: 'pw', type: 'password' },
    { alias: 'pin', type: 'password' },
    { alias: 'id', sensitive: true },
  ];
  await site.mount(wizard([['a', ...secrets]]), { persist: 'local' });
  for (const name of ['a', 'pw', 'pin', 'id']) await field(page, name).fill(name === 'a' ? 'kept' : 'hunter');
  site.replies.push(reply(500));
  await press(page, 'Submit');
  await expect(page.locator('.qf-failure')).toBeVisible();
  await setSchema(page, wizard([['a', 'pw']]));
  await setSchema(page, wizard([['a', 'pw', 'pin', 'id']]));
  expect(await values(page)).toEqual({ a: 'kept', pw: null, pin: null, id: null });
  await page.reload();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toMatch(/^(?!.*hunter).*kept/);
});

test('what is half typed into a number, a search or a signature goes on in another language', async ({
  page,
  site,
}) => {
  const search = { alias: 's', type: 'search', options: ['York'], other: true };
  await site.mount(wizard([[{ alias: 'n', type: 'number' }, search, { alias: 'sign', type: 'signature' }]]));
  const signature = page.locator('.qf-signature-typing');
  for (const [input, start, end, locale] of [
    [field(page, 'n'), '12.0', '5', 'en-GB'],
    [page.getByRole('combobox'), 'Leed', 's', 'fr'],
    [signature.locator('input'), 'Jo Bl', 'oggs', 'de'],
  ]) {
    await input.pressSequentially(start);
    await setLocale(page, locale);
    await page.keyboard.type(end);
    await expect(input).toHaveValue(start + end);
    await page.keyboard.press('Tab');
  }
  await field(page, 'n').focus();
  await expect(signature).toContainText('Namen');
  expect(await values(page)).toMatchObject({ n: 12.05, s: 'Leeds', sign: [{ name: 'signature.png' }] });
});

test('the focus stays on its option, and the caret in an input that gains a prefix', async ({ page, site }) => {
  const schema = (options, prefix) =>
    wizard([
      [
        { alias: 'l', type: 'checkboxList', options },
        { alias: 't', prefix },
      ],
    ]);
  await site.mount(schema(['A', 'B']));
  await field(page, 'B').focus();
  await setSchema(page, schema(['New', 'A', 'B']));
  await page.keyboard.press('Space');
  await field(page, 't').fill('13');
  await page.keyboard.press('ArrowLeft');
  await setSchema(page, schema(['B'], '£'));
  await page.keyboard.type('2');
  expect(await values(page)).toEqual({ l: ['B'], t: '123' });
});

test('an answer follows its field to a twin or another type, but not to where only the host may write', async ({
  page,
  site,
}) => {
  const list = { alias: 'l', type: 'checkboxList', options: ['A', 'B'] };
  await site.mount(wizard([['x', list, 'fixed']]));
  await page.evaluate(() => window.form.setValues({ x: 'one', l: ['B'], fixed: 'mine' }));
  const fixed = { alias: 'fixed', readOnly: true, default: 'theirs' };
  await setSchema(page, wizard([['x', { ...list, type: 'radio' }, fixed, { alias: 'y', sameAs: 'x' }]]));
  await expect(field(page, 'y')).toHaveValue('one');
  expect(await values(page)).toEqual({ x: 'one', l: 'B', fixed: 'theirs' });
});

test('an answer, also a draft’s, waits for its option or field and outlasts a default that equals it', async ({
  page,
  site,
}) => {
  const early = wizard([[choice('city', ['Oslo']), { alias: 'd', default: 'B' }]]);
  const late = wizard([[choice('city', ['Oslo', 'Lyon']), { alias: 'd', default: 'A' }, 'more']]);
  const answers = { city: 'Lyon', d: 'B', more: 'kept' };
  await site.mount(early, { persist: 'session' });
  await setSchema(page, late);
  await page.evaluate((given) => window.form.setValues(given), answers);
  await page.reload();
  await page.evaluate(() => window.mounted);
  for (const schema of [early, late, early, late]) await setSchema(page, schema);
  expect(await values(page)).toEqual(answers);

  await setSchema(page, early);
  await field(page, 'city').selectOption('Oslo');
  await field(page, 'city').selectOption('');
  await setSchema(page, late);
  expect((await values(page)).city).toBe(null);
});

test('a change that waits for a button to be let go does not hold up the onSubmit that follows', async ({
  page,
  site,
}) => {
  await site.mount(wizard([['a']]), () => {
    addEventListener('change', () => window.form.setSchema({ fields: [{ alias: 'a' }] }));
    return { onSubmit: () => window.form.setLocale('de') };
  });
  await field(page, 'a').pressSequentially('x');
  await page.locator('.qf-forward').click({ delay: 100 });
  await expect(title(page)).toHaveText('Thank you');
});

test('an answer that is waiting for its option is forgotten with its field, or when its twin is answered', async ({
  page,
  site,
}) => {
  const schema = (options) =>
    wizard([
      [
        'show',
        choice('s', options, { visibleWhen: when('show', 'yes') }),
        choice('t', options),
        choice('u', options, { sameAs: 't' }),
      ],
    ]);
  await site.mount(schema(['S', 'M']));
  await page.evaluate(() => window.form.setValues({ show: 'yes', s: 'M', t: 'M' }));
  await setSchema(page, schema(['S']));
  for (const show of ['no', 'yes']) await page.evaluate((given) => window.form.setValues(given), { show });
  for (const option of ['S', '']) await field(page, 'u').selectOption(option);
  await setSchema(page, schema(['S', 'M']));
  expect(await values(page)).toEqual({ show: 'yes', s: null, t: null });
});
